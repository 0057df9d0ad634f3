namespace UcTyped.Cases;

/// <summary>Gathers the errors and warnings of one file, and holds it to the limit on cells.</summary>
internal sealed class FileFindings(string? file)
{
    private const int LongestQuote = 60;

    private Tally _tally = new();

    public string? File => file;

    public IReadOnlyList<Problem> Problems => _tally.Problems;

    /// <summary>True once further errors go unlisted, so that a caller can spare the work of wording them.</summary>
    public bool IsFull => _tally.Errors > CaseLimits.Problems;

    /// <summary>
    /// The findings of a file in this folder. They go to the same list, and count towards the same limits.
    /// </summary>
    public FileFindings About(string path) => new(path) { _tally = _tally };

    /// <summary>The user's text as a message shows it: short, and on one line.</summary>
    public static string Quote(ReadOnlySpan<char> text) => $"'{Shorten(text.Trim(), LongestQuote)}'";

    public static string Shorten(ReadOnlySpan<char> text, int length)
    {
        string shown = text.Length > length ? $"{text[..length]}..." : text.ToString();
        return string.Concat(shown.Select(letter => char.IsControl(letter) ? ' ' : letter));
    }

    public void Error(string cause, string? table = null, string? column = null) =>
        Add(
            new Problem(cause)
            {
                File = file,
                Table = table,
                Column = column,
            }
        );

    public void Error(RowOrigin origin, string? column, string cause) => Add(Problem.At(file, origin, column, cause));

    public void Warn(string cause, string? table = null, string? column = null) =>
        Add(
            new Problem(cause)
            {
                File = file,
                Table = table,
                Column = column,
                IsWarning = true,
            }
        );

    public void Warn(RowOrigin origin, string? column, string cause) =>
        Add(Problem.At(file, origin, column, cause) with { IsWarning = true });

    /// <summary>Warns of the whole table that a row came from.</summary>
    public void WarnOfTable(RowOrigin origin, string cause) =>
        Add(Problem.At(file, origin, column: null, cause) with { IsWarning = true, Row = null });

    public void Add(Problem problem)
    {
        int count = problem.IsWarning ? ++_tally.Warnings : ++_tally.Errors;
        if (count <= CaseLimits.Problems)
        {
            _tally.Problems.Add(problem);
        }
        else if (count == CaseLimits.Problems + 1)
        {
            _tally.Problems.Add(
                new Problem($"further {(problem.IsWarning ? "warnings" : "errors")} are not listed")
                {
                    File = file,
                    IsWarning = problem.IsWarning,
                }
            );
        }
    }

    /// <summary>The exception for an error that reading cannot go on from, with all that was found before it.</summary>
    public CaseException Fatal(string cause, string? table = null, int? row = null) =>
        new([
            .. _tally.Problems,
            new Problem(cause)
            {
                File = file,
                Table = table,
                Row = row,
            },
        ]);

    public void ThrowIfErrors()
    {
        if (_tally.Errors > 0)
            throw new CaseException([.. _tally.Problems]);
    }

    /// <summary>Call before allocating a table, or more rows of one.</summary>
    public void Reserve(string table, long rows, long columns)
    {
        if (columns > CaseLimits.Columns)
            throw Fatal($"the table has more than the limit of {CaseLimits.Columns} columns", table);
        _tally.Cells += rows * columns;
        if (_tally.Cells > CaseLimits.Cells)
        {
            throw Fatal(
                $"the case has more than the limit of {CaseLimits.Cells / 1_000_000} "
                    + $"million cells (rows times columns, over all tables)",
                table
            );
        }
    }

    private sealed class Tally
    {
        public List<Problem> Problems { get; } = [];

        public int Errors { get; set; }

        public int Warnings { get; set; }

        public long Cells { get; set; }
    }
}
