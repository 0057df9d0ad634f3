using System.Buffers;
using System.Text;
using UcTyped.Export;

namespace UcTyped.Cases;

/// <summary>A case as a folder with a CSV file for each table, and for each column of a table by slot.</summary>
internal static class CsvFolder
{
    private const char Joint = '.';

    private static readonly SearchValues<char> NotInNames = SearchValues.Create("./\\:*?\"<>|");

    public static List<Table> Read(string folder, FileFindings findings)
    {
        string[] files = [.. FilesIn(folder)];
        if (files.Length is 0 or > CaseLimits.Tables)
        {
            throw findings.Fatal(
                $"this is a folder, so it must hold a CSV file for each table: "
                    + $"at least one, and at most {CaseLimits.Tables}"
            );
        }
        List<Table> tables = [];
        List<(string Table, string Key, string Column, Table Wide)> series = [];
        foreach (string file in files)
        {
            string[] parts = CsvFile.Stem(file).Split(Joint, StringSplitOptions.TrimEntries);
            string name = Schema.TableName(parts[0]);
            string? key =
                parts.Length == 3 ? parts[1]
                : parts.Length == 2 ? WideSeries.KeysOf(name).FirstOrDefault()
                : null;
            if (key is null)
                tables.Add(CsvFile.Read(file, Schema.TableName(CsvFile.Stem(file)), findings));
            else
                series.Add((name, key, parts[^1], CsvFile.Read(file, CsvFile.Stem(file), findings)));
            if (key is null && parts.Length > 1 && Schema.IsKnown(name))
            {
                findings.Warn(
                    $"no routine reads this file: a series is named Table.key.column.csv, and {name} has no usual key",
                    CsvFile.Stem(file)
                );
            }
        }

        if (series.Count > 0 && !tables.Exists(table => table.IsNamed("UCSlot") || table.IsNamed("UCTSlot")))
            tables.Add(SlotsOf(series.MaxBy(file => file.Wide.RowCount).Wide));
        foreach (
            IGrouping<string, (string Table, string Key, string Column, Table Wide)> group in series.GroupBy(
                file => file.Table,
                StringComparer.OrdinalIgnoreCase
            )
        )
        {
            Table[] parts =
            [
                .. tables.Where(table => table.IsNamed(group.Key)),
                WideSeries.Join(group.Key, group.Select(file => (file.Key, file.Column, file.Wide)), findings),
            ];
            tables.RemoveAll(parts.Contains);
            tables.Add(parts.Length == 1 ? parts[0] : TableOperations.Stack(group.Key, parts, findings));
        }
        return tables;
    }

    /// <summary>Writes beside the folder and then moves, so that it appears whole or not at all.</summary>
    public static void Write(TableSet tables, string folder)
    {
        folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        if (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any())
            throw new IOException($"The folder '{folder}' is not empty, and its files would mix with the case's.");
        if (
            tables.FirstOrDefault(table =>
                table.Name.AsSpan().ContainsAny(NotInNames) || table.Name.Any(char.IsControl)
            ) is
            { } unfit
        )
        {
            throw new FileFindings(folder).Fatal("a file cannot have this table's name", unfit.Name);
        }

        string[] slots = tables.Find("UCSlot")?.Ids("idx") ?? [];
        string draft = $"{folder}.{Guid.NewGuid():N}.tmp";
        Directory.CreateDirectory(draft);
        try
        {
            foreach (Table table in tables.SelectMany(table => WideSeries.Split(table, slots) ?? [table]))
                WriteTable(table, Path.Combine(draft, $"{table.Name}.csv"));
            if (Directory.Exists(folder))
                Directory.Delete(folder);
            Directory.Move(draft, folder);
        }
        finally
        {
            if (Directory.Exists(draft))
                Directory.Delete(draft, recursive: true);
        }
    }

    // Spreadsheets and file managers leave locks and forks whose names begin so.
    private static IEnumerable<string> FilesIn(string folder) =>
        Directory
            .EnumerateFiles(folder)
            .Where(file => CsvFile.IsCsv(file) && Path.GetFileName(file)[0] is not ('.' or '~'))
            .Order(StringComparer.Ordinal);

    private static Table SlotsOf(Table wide) =>
        new(
            "UCSlot",
            ["idx"],
            [.. wide.Rows().Select(row => new[] { wide[row, 0] })],
            [.. wide.Rows().Select(wide.OriginOf)]
        );

    private static void WriteTable(Table table, string path)
    {
        IEnumerable<IEnumerable<string>> rows = table
            .Rows()
            .Select(row => table.CopyRow(row, table.Columns.Count).Select(cell => cell.ToString()))
            .Prepend(table.Columns);
        using FileStream stream = File.Create(path);
        using var csv = new CsvWriter(stream, isAscii: rows.All(row => row.All(text => Ascii.IsValid(text))));
        foreach (IEnumerable<string> row in rows)
            csv.WriteRow(row);
    }
}
