using UcTyped.CompilerServices;
using UcTyped.Solving;

namespace UcTyped.Rolling;

/// <summary>
/// Moves numbers between a routine over some slots and the same routine over all of them, matching by name and id.
/// </summary>
internal sealed class WindowMap(UC part, UC whole)
{
    private readonly Dictionary<Axis, int[]> _positions = [];

    /// <summary>The window's constraints of which both routines write every row.</summary>
    public RowFamily[] StoredConstraints =>
        Array.FindAll(part.Model.Stored, constraint => ((RowFamily)Twin(constraint)).Pool is null);

    private IndexedMember[] Carried => [.. part.Model.Variables, .. PricesBySlot(part)];

    /// <summary>A window's prices are kept as they are, since its one set of duals may not hold them all.</summary>
    public static OutputFamily[] PricesBySlot(UC routine) =>
        Array.FindAll(PricedConstraints.PricesOf(routine.Model), routine.Model.IsOverTime);

    public void FillParameters()
    {
        foreach (Parameter parameter in part.Model.Parameters)
        {
            double[] values = [.. parameter.Data];
            double[] source = ((Parameter)Twin(parameter)).Data;
            Match(parameter, (inPart, inWhole) => values[inPart] = source[inWhole]);
            parameter.SetAll(values);
        }
    }

    public void Stitch(ResultStore window, ResultStore schedule)
    {
        MatchAll(Carried, (inPart, inWhole) => schedule.Values[inWhole] = window.Values[inPart]);
        foreach (RowFamily constraint in part.Model.Constraints.Except(StoredConstraints))
            CopyDuals(window, constraint, schedule, (RowFamily)Twin(constraint));
        foreach (RowFamily constraint in StoredConstraints)
        {
            // The dual of a row that spans a window is no dual of the row that spans the horizon.
            bool isBySlot = part.Model.IsOverTime(constraint);
            MatchAll([constraint], (inPart, inWhole) =>
                schedule.Duals[inWhole] = isBySlot ? window.Duals[inPart] : double.NaN
            );
        }
    }

    public void Extract(ResultStore schedule, ResultStore prefix)
    {
        MatchAll(Carried, (inPart, inWhole) => prefix.Values[inPart] = schedule.Values[inWhole]);
        MatchAll(StoredConstraints, (inPart, inWhole) => prefix.Duals[inPart] = schedule.Duals[inWhole]);
        foreach (RowFamily constraint in part.Model.Constraints.Except(StoredConstraints))
            CopyDuals(schedule, (RowFamily)Twin(constraint), prefix, constraint);
    }

    public IndexedMember Twin(IndexedMember member) => whole.Model.Members[member.Info.MemberName];

    public void MatchAll(IndexedMember[] members, Action<int, int> move)
    {
        foreach (IndexedMember member in members)
        {
            int offset = Twin(member).Offset;
            Match(member, (inPart, inWhole) => move(member.Offset + inPart, offset + inWhole));
        }
    }

    /// <summary>
    /// Calls <paramref name="move"/> with the two flat positions of each value that both routines have.
    /// </summary>
    public void Match(IndexedMember member, Action<int, int> move)
    {
        Axis[] axes = Twin(member).AxisArray;
        int[][] positions = [.. member.AxisArray.Zip(axes, Positions)];
        for (int flat = 0; flat < member.Size; flat++)
        {
            int at = 0;
            for (int i = 0; i < axes.Length && at >= 0; i++)
            {
                at = positions[i][member.PositionOn(i, flat)] is >= 0 and int position
                    ? (at * axes[i].Count) + position
                    : -1;
            }
            if (at >= 0)
                move(flat, at);
        }
    }

    /// <summary>
    /// Replaces the duals of the rows that two constraints share, where either keeps only those that are not zero.
    /// </summary>
    private static void CopyDuals(ResultStore from, RowFamily source, ResultStore to, RowFamily target)
    {
        foreach (
            (int[] at, _) in to.NonZeroDuals(target).Where(row => !Moved(row.At, target, source).Contains(-1)).ToArray()
        )
        {
            to.SetDual(target, at, 0);
        }
        foreach ((int[] at, double dual) in from.NonZeroDuals(source))
        {
            if (Moved(at, source, target) is var moved && !moved.Contains(-1))
                to.SetDual(target, moved, dual);
        }

        static int[] Moved(int[] at, RowFamily source, RowFamily target) =>
            [.. source.IdsAt(at).Zip(target.AxisArray, (id, axis) => axis.IndexOf(id))];
    }

    private int[] Positions(Axis ofPart, Axis ofWhole) =>
        _positions.TryGetValue(ofPart, out int[]? known)
            ? known
            : _positions[ofPart] = [.. ofPart.Ids.Select(ofWhole.IndexOf)];
}
