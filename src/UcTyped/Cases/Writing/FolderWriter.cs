using System.Buffers;
using System.Text;
using UcTyped.Export;

namespace UcTyped.Cases;

/// <summary>Writes a CSV file for each table, and for each column of a table by slot.</summary>
internal static class FolderWriter
{
    private static readonly SearchValues<char> NotInNames = SearchValues.Create("./\\:*?\"<>|");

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
