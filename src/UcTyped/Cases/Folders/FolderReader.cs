namespace UcTyped.Cases;

/// <summary>Reads a folder with a file for each table, and for each column of a table by slot.</summary>
internal sealed class FolderReader(string folder, FileFindings findings)
{
    private const char Joint = '.';

    private const string Rule =
        "a table is a .csv file in the folder itself or, "
        + "if the library knows its name and it has no such file, a .tsv, .txt or .xlsx file";

    private static readonly string[] IdColumns = ["idx", "area", "zone"];

    private readonly List<WrittenTable> _tables = [];
    private readonly List<(SeriesName Name, WrittenTable Written)> _series = [];

    public List<Table> Read()
    {
        List<string> files = ChooseFiles();
        FolderFiles.WarnOfUnread(folder, files.ToHashSet().Contains, Rule, findings);
        if (files.Count is 0 or > CaseLimits.Tables)
        {
            throw findings.Fatal(
                $"this is a folder, so it must hold a CSV file for each table: "
                    + $"at least one, and at most {CaseLimits.Tables}"
            );
        }
        files.ForEach(Open);
        WrittenTable[] all = [.. _tables, .. _series.Select(file => file.Written)];
        List<Table> tables = SummaryRows.LeaveOut(_tables.ConvertAll(table => table.ToTable(all)), findings);
        if (_series.Count == 0)
            return tables;
        ILookup<string, string> ids = tables
            .SelectMany(table => IdColumns.SelectMany(table.Ids))
            .Distinct()
            .ToLookup(id => id, StringComparer.OrdinalIgnoreCase);
        return WithSeries(tables, [.. _series.Select(file => new SeriesFile(file.Written, ids, all))]);
    }

    private static string[] PartsOf(string file) => FolderFiles.Stem(file).Split(Joint, StringSplitOptions.TrimEntries);

    /// <summary>A file in another format may be the source of a CSV file, or no table at all.</summary>
    private List<string> ChooseFiles()
    {
        HashSet<string> stems = new(StringComparer.OrdinalIgnoreCase);
        List<string> files = [];
        foreach (string file in FolderFiles.In(folder).Where(FolderFiles.MayHoldTable))
        {
            bool isNew = stems.Add(FolderFiles.Stem(file));
            if (FolderFiles.IsCsv(file) || (isNew && Schema.IsKnown(Schema.TableName(PartsOf(file)[0]))))
                files.Add(file);
        }
        files.Sort(StringComparer.Ordinal);
        return files;
    }

    private void Open(string file)
    {
        string stem = FolderFiles.Stem(file);
        string[] parts = PartsOf(file);
        string table = Schema.TableName(parts[0]);
        string? key = parts.Length switch
        {
            3 => parts[1],
            2 => WideSeries.KeysOf(table).FirstOrDefault(),
            _ => null,
        };
        if (key is not null)
        {
            _series.Add(
                (new SeriesName(table, key, parts[^1]), FolderFiles.Open(file, SeriesFile.Shape(stem), findings))
            );
            return;
        }
        _tables.Add(FolderFiles.Open(file, TableShape.Of(Schema.TableName(stem)), findings));
        if (parts.Length > 1 && Schema.IsKnown(table))
        {
            findings.Warn(
                $"no routine reads this file: a series is named Table.key.column.csv, and {table} has no usual key",
                stem
            );
        }
    }

    private List<Table> WithSeries(List<Table> tables, SeriesFile[] series)
    {
        if (SlotReferences.SlotsIn(tables) is null)
            AddSlots(tables, series);
        Table[] unified = SlotReferences.Unify([.. tables, .. series.Select(file => file.Values)], findings);
        Table[] values = unified[tables.Count..];
        tables = [.. unified[..tables.Count]];
        string[] slots = SlotReferences.SlotsIn(tables)?.Ids("idx") ?? [];
        foreach ((SeriesFile file, Table wide) in series.Zip(values))
            file.Check(wide, slots);
        findings.ThrowIfErrors();

        IEnumerable<(SeriesName Name, Table Wide)> named = _series.Select(file => file.Name).Zip(values);
        foreach (
            IGrouping<string, (SeriesName, Table)> files in named.GroupBy(
                file => file.Name.Table,
                StringComparer.OrdinalIgnoreCase
            )
        )
        {
            Table? listed = tables.Find(table => table.IsNamed(files.Key));
            if (listed is not null)
                tables.Remove(listed);
            tables.Add(WideSeries.Join(files.Key, listed, files, findings));
        }
        return tables;
    }

    /// <summary>The slots are those of the longest series and, among equals, of one that has the year first.</summary>
    private static void AddSlots(List<Table> tables, SeriesFile[] series)
    {
        SeriesFile longest = series.MaxBy(file =>
            (file.Slots.RowCount, file.Slots.RowCount > 0 && file.Slots[0, "idx"].Id is [_, _, _, _, '-', ..])
        )!;
        if (longest.Slots.RowCount == 0)
            return;
        if (!tables.Exists(table => table.IsNamed("Config") && table.HasValues("t")))
            longest.WarnOfUnreadTimes();
        tables.RemoveAll(table => table.IsNamed("UCSlot"));
        tables.Add(longest.Slots);
    }
}
