namespace UcTyped.Cases;

/// <summary>What the reader expects of a table. This is all in which one kind of table differs from another.</summary>
/// <param name="Name">What errors call the table.</param>
/// <param name="Score">How much a row, given with the next, looks like the header; 0 if nothing says so.</param>
/// <param name="KindOf">What stands under a heading.</param>
internal sealed record TableShape(string Name, Func<string[], string[], int> Score, Func<string, ColumnKind> KindOf)
{
    // The columns of the known tables that hold no quantity.
    private static readonly HashSet<string> TextColumns =
    [
        .. "idx bus bus1 bus2 area zone gen pq slot timestamp storage line bid link".Split(' '),
        .. "interface group reserve need parent includes direction model".Split(' '),
    ];

    /// <summary>Whether the library reads the table, so that values which are left out deserve a warning.</summary>
    public bool IsKnown { get; init; } = true;

    /// <summary>The error for a file in which no row scores. Without one, the first full row is the header.</summary>
    public string? NoHeader { get; init; }

    /// <summary>Whether a row of a text file may end before this column. Otherwise it may have been cut off.</summary>
    public Func<string, bool> MayBeLeftOff { get; init; } = Headings.IsNote;

    /// <summary>The shape of a case's table of this name.</summary>
    public static TableShape Of(string table) =>
        new(table, (names, _) => KnownNames(table, names), heading => KindIn(table, heading))
        {
            IsKnown = Schema.IsKnown(table),
        };

    private static int KnownNames(string table, string[] names)
    {
        string[] known = [.. names.Select(name => Schema.KnownColumn(table, name)).OfType<string>().Distinct()];
        // One such word among others, unless it is the key, may as well be a value.
        bool isStray =
            known is [string only] && only != Schema.ColumnsOf(table)[0] && names.Count(name => name.Length > 0) > 1;
        return isStray ? 0 : known.Length;
    }

    private static ColumnKind KindIn(string table, string heading) =>
        Schema.KnownColumn(table, heading) switch
        {
            null => ColumnKind.Unknown,
            // AMS 1.0 lists several factors in this cell.
            "sd" when table.Equals("UCTSlot", StringComparison.OrdinalIgnoreCase) => ColumnKind.Text,
            string column => TextColumns.Contains(column) ? ColumnKind.Text : ColumnKind.Numbers,
        };
}
