namespace UcTyped.Cases;

/// <summary>The files of an RTS-GMLC source folder, and the numbers in them.</summary>
internal sealed class RtsFiles(string folder, FileFindings findings)
{
    // What pandas, and so Egret, takes for a blank.
    private static readonly HashSet<string> Blanks = new(StringComparer.OrdinalIgnoreCase)
    {
        "",
        "NA",
        "N/A",
        "#N/A",
        "<NA>",
        "NaN",
        "null",
        "None",
    };

    private readonly List<WrittenTable> _opened = [];
    private readonly HashSet<string> _accountedFor = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<(Table Table, string Column)> _missed = [];

    public Table? Find(string file, RtsHeadings headings) =>
        Locate(file) is { } path ? Read(path, headings.Shape(file), headings.Respell) : null;

    public Table Require(string file, RtsHeadings headings) =>
        Find(file, headings) switch
        {
            null => throw findings.Fatal($"the folder has no {file}"),
            { Columns.Count: 0 } => throw findings.Fatal($"{file} is empty"),
            Table table => table,
        };

    /// <summary>The full path of a file, which then needs no warning; null if there is none.</summary>
    public string? Locate(string relative)
    {
        string? path = FolderFiles.Find(folder, relative);
        if (path is not null)
            _accountedFor.Add(path);
        return path;
    }

    public Table Read(string path, TableShape shape, Func<string, string>? respell = null)
    {
        WrittenTable written = FolderFiles.Open(path, shape, findings);
        _opened.Add(written);
        Table table = written.ToTable(_opened, respell);
        findings.ThrowIfErrors();
        return SummaryRows.LeaveOut([table], findings)[0];
    }

    /// <summary>Call once all is read.</summary>
    public void WarnOfUnread()
    {
        // The warning of the units that are left out stands for this file.
        Locate("storage.csv");
        FolderFiles.WarnOfUnread(
            folder,
            file => _accountedFor.Contains(Path.GetFullPath(file)),
            "only RTS-GMLC's own tables are, and the files that timeseries_pointers.csv names",
            findings
        );
    }

    /// <summary>An id or a word that must have a column.</summary>
    public string Text(Table table, int row, string column) =>
        table.IndexOf(column) >= 0 ? table[row, column].Id : throw Lacks(table, column);

    /// <summary>A number that must be there.</summary>
    public double Number(Table table, int row, string column) =>
        Text(table, row, column) switch
        {
            _ when table[row, column].TryGetNumber(out double number) => number,
            "" => throw Fatal(table, row, column, "a number is required"),
            string text => throw Fatal(table, row, column, $"{FileFindings.Quote(text)} is not a number"),
        };

    /// <summary>A number, or NaN for a cell that is blank or says NA. A missing column gets a warning.</summary>
    public double Optional(Table table, int row, string column)
    {
        if (table.IndexOf(column) < 0 && _missed.Add((table, column)))
            findings.WarnOfTable(table.OriginOf(row), $"{NoColumn(column)}, so it counts as blank");
        return IsBlank(table[row, column]) ? double.NaN : Number(table, row, column);
    }

    public static bool IsBlank(Cell cell) => Blanks.Contains(cell.Id);

    public CaseException Fatal(Table table, int row, string column, string cause)
    {
        findings.Error(table.OriginOf(row), column, cause);
        return new CaseException([.. findings.Problems]);
    }

    /// <summary>The error for a table with rows that lacks a column.</summary>
    public CaseException Lacks(Table table, string column)
    {
        string cause = NoColumn(column) + Spelling.Suggest(column, table.Columns);
        return findings.About(table.OriginOf(0).File!).Fatal(cause, table.Name);
    }

    private static string NoColumn(string column) => $"there is no column {FileFindings.Quote(column)}";
}
