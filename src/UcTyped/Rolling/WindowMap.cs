using UcTyped.CompilerServices;

namespace UcTyped.Rolling;

/// <summary>
/// Moves numbers between a routine over some slots and the same routine over all of them, matching by name and id.
/// </summary>
internal sealed class WindowMap(UC part, UC whole)
{
    private readonly Dictionary<Axis, int[]> _positions = [];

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
        MatchAll(part.Model.Variables, (inPart, inWhole) => schedule.Values[inWhole] = window.Values[inPart]);
        foreach (RowFamily constraint in part.Model.Constraints)
        {
            // The dual of a row that spans a window is no dual of the row that spans the horizon.
            bool isBySlot = IsBySlot(constraint);
            MatchAll([constraint], (inPart, inWhole) =>
                schedule.Duals[inWhole] = isBySlot ? window.Duals[inPart] : double.NaN
            );
        }
    }

    public void Extract(ResultStore schedule, ResultStore prefix)
    {
        MatchAll(part.Model.Variables, (inPart, inWhole) => prefix.Values[inPart] = schedule.Values[inWhole]);
        MatchAll(part.Model.Constraints, (inPart, inWhole) => prefix.Duals[inPart] = schedule.Duals[inWhole]);
    }

    public static bool IsBySlot(UC routine, IndexedMember member) =>
        member.Axes.SelectMany(axis => axis.Leaves).Any(axis => axis.Table == routine.Slots.Table);

    public bool IsBySlot(IndexedMember member) => IsBySlot(part, member);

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

    private int[] Positions(Axis ofPart, Axis ofWhole) =>
        _positions.TryGetValue(ofPart, out int[]? known)
            ? known
            : _positions[ofPart] = [.. ofPart.Ids.Select(ofWhole.IndexOf)];
}
