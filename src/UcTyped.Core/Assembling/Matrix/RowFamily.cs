using System.ComponentModel;

namespace UcTyped.CompilerServices;

/// <summary>
/// Writes a member's rows: one <see cref="RowWriter.End"/> for each combination of indices, the last running fastest.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate void RowLoop(ref RowWriter row);

/// <summary>Runs a member's method as it was written, at one position on each of its axes.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate T WrittenBody<out T>(ReadOnlySpan<int> at);

/// <summary>The rows of one constraint, cut, expression or objective.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RowFamily : IndexedMember
{
    internal RowFamily(RoutineMember info, Axis[] axes, RowLoop loop, WrittenBody<Relation> asWritten)
        : base(info, axes)
    {
        Loop = loop;
        AsWritten = flat =>
        {
            Span<int> at = stackalloc int[AxisArray.Length];
            for (int axis = 0; axis < at.Length; axis++)
                at[axis] = PositionOn(axis, flat);
            return asWritten(at);
        };
    }

    /// <summary>For an output: the dual of a constraint with no index.</summary>
    public double Dual() => Dual(0);

    /// <summary>For an output: a dual by position.</summary>
    public double Dual(int index) => Duals.Span[index];

    /// <summary>For an output: a dual by positions.</summary>
    public double Dual(int first, int second) => Dual(Flat(first, second));

    /// <summary>For an output: a dual by positions.</summary>
    public double Dual(int first, int second, int third) => Dual(Flat(first, second, third));

    /// <summary>For an output: a dual by positions.</summary>
    public double Dual(int first, int second, int third, int fourth) => Dual(Flat(first, second, third, fourth));

    /// <summary>For an output: a dual by positions.</summary>
    public double Dual(int first, int second, int third, int fourth, int fifth) =>
        Dual(Flat(first, second, third, fourth, fifth));

    internal RowLoop Loop { get; }

    /// <summary>Runs the user's method for a flat index. An expression's value is the relation's left side.</summary>
    internal Func<int, Relation> AsWritten { get; set; }

    internal ReadOnlyMemory<double> Duals { get; set; }
}
