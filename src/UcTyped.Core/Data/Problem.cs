namespace UcTyped;

/// <summary>Something wrong or suspicious in the data, and where it is.</summary>
/// <param name="Cause">What is wrong, in words.</param>
public sealed record Problem(string Cause)
{
    /// <summary>True when the data is suspicious but can be solved.</summary>
    public bool IsWarning { get; init; }

    /// <summary>The file, when the data came from one.</summary>
    public string? File { get; init; }

    /// <summary>The table, by its name in the file.</summary>
    public string? Table { get; init; }

    /// <summary>The 1-based row: the sheet's row, the line of a text file, or the place in a JSON list.</summary>
    public int? Row { get; init; }

    /// <summary>The column.</summary>
    public string? Column { get; init; }

    /// <summary>The place and the cause on one line.</summary>
    public override string ToString()
    {
        string?[] parts =
        [
            File,
            Table is null ? null : $"table {Table}",
            Row is null ? null : $"row {Row}",
            Column is null ? null : $"column {Column}",
        ];
        string place = string.Join(", ", parts.OfType<string>());
        return place.Length == 0 ? Cause : $"{place}: {Cause}";
    }

    internal static Problem Warning(string cause) => new(cause) { IsWarning = true };

    internal static Problem At(string? file, RowOrigin origin, string? column, string cause) =>
        new(cause)
        {
            File = origin.File ?? file,
            Table = origin.Table,
            Row = origin.Row,
            Column = column,
        };
}
