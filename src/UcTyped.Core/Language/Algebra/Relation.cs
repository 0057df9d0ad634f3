using System.ComponentModel;
using UcTyped.CompilerServices;

namespace UcTyped;

/// <summary>
/// One row of a constraint, made by comparing linear formulas with <c>&lt;=</c>, <c>&gt;=</c> or <c>==</c>, or by
/// putting one between two numbers.
/// </summary>
public readonly struct Relation
{
    internal Relation(double left, Sense sense, double right)
    {
        Left = left;
        Sense = sense;
        Right = right;
    }

    /// <summary>No row for these indices.</summary>
    public static Relation None => default;

    /// <summary>Of a range, the formula in the middle.</summary>
    internal double Left { get; private init; }

    internal Sense Sense { get; }

    /// <summary>Of a range, the lower end.</summary>
    internal double Right { get; private init; }

    /// <summary>The upper end of a range.</summary>
    internal double Top { get; private init; }

    /// <summary>Where two <c>Var</c> objects were compared, whether the test holds of the objects.</summary>
    internal bool? Truth { get; init; }

    /// <summary>A variable in a condition: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static implicit operator bool(Relation relation) => relation.Truth ?? throw NotLinear();

    /// <summary>A range, <c>low &lt;= formula &lt;= high</c>: one row with one dual.</summary>
    public static Relation operator <=(Relation above, double high) =>
        above.Sense == Sense.AtMost ? new(above.Right, Sense.Between, above.Left) { Top = high } : throw NotLinear();

    /// <summary>A range, <c>high &gt;= formula &gt;= low</c>: one row with one dual.</summary>
    public static Relation operator >=(Relation below, double low) =>
        below.Sense == Sense.AtLeast ? new(below.Right, Sense.Between, low) { Top = below.Left } : throw NotLinear();

    /// <summary>Not one row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator <=(Relation left, Linear right) => throw NotLinear();

    /// <summary>Not one row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator >=(Relation left, Linear right) => throw NotLinear();

    /// <summary>Not one row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator <(Relation left, double right) => throw NotLinear();

    /// <summary>Not one row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator >(Relation left, double right) => throw NotLinear();

    /// <summary>
    /// The same row with a term added to its left side, or to the middle of a range. No row stays no row.
    /// </summary>
    public Relation AddLeft(Linear term) => AddLeft(term.Value);

    /// <inheritdoc cref="AddLeft(Linear)"/>
    public Relation AddLeft(double term) => this with { Left = Left + term };

    /// <summary>
    /// The same row with a term added to its right side, or to both ends of a range. No row stays no row.
    /// </summary>
    public Relation AddRight(Linear term) => AddRight(term.Value);

    /// <inheritdoc cref="AddRight(Linear)"/>
    public Relation AddRight(double term) => this with { Right = Right + term, Top = Top + term };

    /// <summary>
    /// A row that holds only while a binary variable is 1. The big M comes from the bounds of the row's variables.
    /// </summary>
    /// <param name="condition">
    /// A binary variable <c>u</c>, or a sum of them that is at most 1, such as <c>1 - u</c> or <c>u + v - 1</c>.
    /// </param>
    public Relation When(Linear condition) => condition.Value > 0.5 ? this : None;

    // These operators exist so that a wrong body binds and gets an error that says how to fix it.
    internal static NotSupportedException NotLinear() => new("This is not a linear relation between variables.");
}
