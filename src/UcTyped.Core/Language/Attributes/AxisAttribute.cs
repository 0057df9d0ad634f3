namespace UcTyped;

/// <summary>
/// Declares a partial property as the one <see cref="Axis{T}"/> of its index type, with an element for each row of a
/// table or with ids made in code; or as a <see cref="Subset{T, TParent}"/> or <see cref="Pairs{T, TFirst, TSecond}"/>
/// of other axes.
/// </summary>
/// <param name="table">The table. An absent table gives an empty axis.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class AxisAttribute(string? table = null) : RoutineMemberAttribute
{
    /// <summary>The table whose rows are the elements.</summary>
    public string? Table { get; } = table;

    /// <summary>
    /// The column that holds the ids, or several separated by commas. By default <c>idx</c>, or row numbers if there is
    /// no such column.
    /// </summary>
    public string? Id { get; set; }

    /// <summary>
    /// The column by which other tables refer to this axis. By default the index type's name in lower case.
    /// </summary>
    public string? Key { get; set; }

    /// <summary>Columns to sort the elements by, separated by commas. By default they keep the table's order.</summary>
    public string? OrderBy { get; set; }

    /// <summary>
    /// For a subset or for pairs, the name of a method from the parent's index to <see cref="bool"/>. It sees the
    /// parameters as loaded, never their edits.
    /// </summary>
    public string? Where { get; set; }

    /// <summary>For an axis with no table, the number of its elements. Their ids are 1, 2 and so on.</summary>
    public int Count { get; set; }

    /// <summary>
    /// For an axis with no table, the name of a method that returns its ids, or their number. It sees the parameters as
    /// loaded.
    /// </summary>
    public string? From { get; set; }

    /// <summary>
    /// Whether the elements are time, owners or neither. An override that does not say keeps its base's.
    /// </summary>
    public AxisRole Role { get; set; }

    /// <summary>
    /// The name of a <see cref="Ref{TFrom, TTo}"/> from this axis, or of an axis that its pairs are of. Each element
    /// then belongs to the owner of the element that it names.
    /// </summary>
    public string? BelongsTo { get; set; }

    internal override MemberKind Kind => MemberKind.Axis;
}
