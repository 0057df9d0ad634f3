namespace UcTyped;

/// <summary>
/// Declares a partial property as data: a <c>Param</c>, a <see cref="Ref{TFrom, TTo}"/> or a
/// <see cref="TextParam{T}"/>.
/// </summary>
/// <param name="source">
/// The column, as <c>Table.column</c>. Without one, the values start at <see cref="Default"/> and are set in code.
/// </param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class ParamAttribute(string? source = null) : RoutineMemberAttribute
{
    /// <summary>The column, as <c>Table.column</c>.</summary>
    public string? Source { get; } = source;

    /// <summary>
    /// The value where the data gives none; <see cref="double.NaN"/> stands for "not given". Without a default the data
    /// must give every value.
    /// </summary>
    public double Default
    {
        get;
        set
        {
            field = value;
            HasDefault = true;
        }
    }

    /// <summary>
    /// The columns that hold the ids, one for each axis, separated by commas. By default each axis's
    /// <see cref="AxisAttribute.Key"/>.
    /// </summary>
    public string? Keys { get; set; }

    internal bool HasDefault { get; private set; }

    internal override MemberKind Kind => MemberKind.Parameter;
}
