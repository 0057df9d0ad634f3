using System.ComponentModel;
using UcTyped.CompilerServices;

namespace UcTyped;

/// <summary>
/// One row of a constraint, made by comparing linear formulas with <c>&lt;=</c>, <c>&gt;=</c> or <c>==</c>.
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

    internal double Left { get; }

    internal Sense Sense { get; }

    internal double Right { get; }

    /// <summary>A variable in a condition: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static implicit operator bool(Relation relation) => throw NotLinear();

    // These operators exist so that a wrong body binds and gets an error that says how to fix it.
    internal static NotSupportedException NotLinear() => new("This is not a linear relation between variables.");
}
