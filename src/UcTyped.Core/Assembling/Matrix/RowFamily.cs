using System.ComponentModel;
using UcTyped.Matrix;

namespace UcTyped.CompilerServices;

/// <summary>
/// Writes a member's rows: one <see cref="RowWriter.End"/> for each combination of indices, the last running fastest.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate void RowLoop(ref RowWriter row);

/// <summary>Runs a member's method as it was written, at one position on each of its axes.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate T WrittenBody<out T>(ReadOnlySpan<int> at);

/// <summary>Writes the row at one position on each axis, without ending it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate Sense SingleRow(ref RowWriter row, scoped ReadOnlySpan<int> at);

/// <summary>The rows of one constraint, cut, expression or objective.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RowFamily : IndexedMember
{
    internal RowFamily(RoutineMember info, Axis[] axes, RowLoop loop, WrittenBody<Relation> asWritten)
        : base(info, axes)
    {
        Loop = loop;
        AsWrittenAt = asWritten;
        AsWritten = flat =>
        {
            Span<int> at = stackalloc int[AxisArray.Length];
            for (int axis = 0; axis < at.Length; axis++)
                at[axis] = PositionOn(axis, flat);
            return asWritten(at);
        };
    }

    /// <summary>For an output: the dual of a constraint with no index.</summary>
    public double Dual() => DualAt([]);

    /// <summary>For an output: a dual by position.</summary>
    public double Dual(int index) => DualAt([index]);

    /// <summary>For an output: a dual by positions.</summary>
    public double Dual(int first, int second) =>
        Pool is null && DualSource is null ? Duals.Span[Flat(first, second)] : DualAt([first, second]);

    /// <summary>For an output: a dual by positions.</summary>
    public double Dual(int first, int second, int third) => DualAt([first, second, third]);

    /// <summary>For an output: a dual by positions.</summary>
    public double Dual(int first, int second, int third, int fourth) => DualAt([first, second, third, fourth]);

    /// <summary>For an output: a dual by positions.</summary>
    public double Dual(int first, int second, int third, int fourth, int fifth) =>
        DualAt([first, second, third, fourth, fifth]);

    internal RowLoop Loop { get; private set; }

    internal Combinations Combinations => new(AxisArray);

    /// <summary>For a lazy constraint, what writes any one row.</summary>
    internal SingleRow? WriteRow { get; set; }

    internal Action<Screening>? Screen { get; set; }

    /// <summary>The rows that are written, if not all are. A flat index is then a place in it.</summary>
    internal RowPool? Pool { get; private set; }

    internal WrittenBody<Relation> AsWrittenAt { get; }

    /// <summary>With a pool, the duals that are not zero, by the number of their combination.</summary>
    internal Dictionary<long, double>? SparseDuals { get; set; }

    /// <summary>Runs the user's method for a flat index. An expression's value is the relation's left side.</summary>
    internal Func<int, Relation> AsWritten { get; set; }

    internal ReadOnlyMemory<double> Duals { get; set; }

    /// <summary>Writes the rows into new buffers, for a reader that must not disturb those that are solved.</summary>
    internal RowSet WriteApart(int columnCount, CostTrial? trial = null)
    {
        var rows = new RowSet { Trial = trial };
        var writer = new RowWriter(rows, this, new ColumnMarks(columnCount));
        Loop(ref writer);
        writer.Finish();
        return rows;
    }

    /// <summary>While it is set, outputs get their duals from this, by row key.</summary>
    internal Func<int, double>? DualSource { get; set; }

    internal override int PositionOn(int axis, int flat)
    {
        if (Pool is null)
            return base.PositionOn(axis, flat);

        Span<int> at = stackalloc int[AxisArray.Length];
        Combinations.Locate(Pool.Rows.ElementAtOrDefault(flat), at);
        return at[axis];
    }

    private protected override double PlacesFor(double combinations)
    {
        bool isLazy = Info.Declaration is ConstraintAttribute { Lazy: true } && WriteRow is not null;
        if (!isLazy || combinations <= (Screen is null ? RowPool.MostStored : 0))
            return combinations;

        Pool = new RowPool(Combinations, WriteRow!);
        Loop = Pool.Write;
        return Pool.Capacity;
    }

    private double DualAt(ReadOnlySpan<int> at)
    {
        long row = Combinations.NumberOf(at);
        if (DualSource is not null)
            return (Pool?.PlaceOf(row) ?? (int)row) is >= 0 and int flat ? DualSource(Offset + flat) : 0;
        return Pool is null ? Duals.Span[(int)row] : SparseDuals?.GetValueOrDefault(row) ?? double.NaN;
    }
}
