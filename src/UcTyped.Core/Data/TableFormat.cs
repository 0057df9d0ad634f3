namespace UcTyped.Binding;

/// <summary>What the maker of a set of tables knows about them and the binder cannot. This one knows nothing.</summary>
internal class TableFormat
{
    public static TableFormat Plain { get; } = new();

    /// <summary>Whether it is ordinary for the table that a routine class names to be absent.</summary>
    public virtual bool IsOptional(string table, Type reader) => false;

    /// <summary>
    /// A key that only some of a table's rows have. Those rows are for the members that have the key, and the other
    /// rows for the members that do not.
    /// </summary>
    public virtual string? OptionalKey(string table) => null;

    /// <summary>Warnings that depend on what a routine has read.</summary>
    public virtual IEnumerable<Problem> Review(TableSet tables, ColumnReads reads, IReadOnlyList<Problem> known) => [];
}
