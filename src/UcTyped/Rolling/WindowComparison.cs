using UcTyped.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped.Rolling;

/// <summary>
/// Finds the members of a subclass that say something else in a window than over the whole horizon, as a rule on a
/// slot's position does. Both routines run their bodies at one arbitrary point. Outside the window it is NaN, which
/// skips the rows that reach there.
/// </summary>
internal sealed class WindowComparison
{
    // Both sides do the same arithmetic, so anything above rounding is a difference.
    private const double Tolerance = 1e-9;

    // The built-in rows that take the state before the first slot, or stop short at the last, as a window must.
    private static readonly string[] RowsAtTheEdges =
    [
        "Actw",
        "History",
        "Held",
        "Rgu",
        "Rgd",
        "BeforeStop",
        "TierWindow",
        "Restub",
        "Restlb",
    ];

    private readonly UC _whole;
    private readonly double[] _wholePoint;
    private readonly double[] _wholeCosts;
    private readonly OrderedDictionary<string, string> _differences = [];

    public WindowComparison(UCResult schedule)
    {
        _whole = schedule.AsSolved<UC>();
        _wholePoint = new double[_whole.Model.ColumnCount];
        Array.Fill(_wholePoint, double.NaN);
        _whole.Model.SetPoint(_wholePoint);
        _wholeCosts = CostsOf(_whole);
    }

    /// <summary>For each member that differs, the first place where it does.</summary>
    public IReadOnlyCollection<string> Differences => _differences.Values;

    public void Compare(UCResult window)
    {
        var part = window.AsSolved<UC>();
        var map = new WindowMap(part, _whole);
        double[] point = [.. Enumerable.Range(1, part.Model.ColumnCount).Select(column => Math.Sin(column))];
        part.Model.SetPoint(point);
        map.MatchAll(part.Model.Variables, (inPart, inWhole) => _wholePoint[inWhole] = point[inPart]);
        foreach (RowFamily family in map.StoredConstraints.Concat(part.Model.Expressions))
        {
            if (part.Model.IsOverTime(family) && !RowsAtTheEdges.Contains(family.Info.MemberName))
                CompareRows(map, family);
        }
        CompareCosts(map, part);
        map.MatchAll(part.Model.Variables, (_, inWhole) => _wholePoint[inWhole] = double.NaN);
    }

    private static double[] CostsOf(UC routine)
    {
        RowSet objective = routine.Assembler.Objective;
        double[] costs = new double[routine.Model.ColumnCount + objective.Inner.Count];
        for (int entry = 0; entry < objective.EntryCount; entry++)
            costs[objective.Columns[entry]] += objective.Values[entry];
        return costs;
    }

    private static bool Differ(double one, double other) =>
        Math.Abs(one - other) > Tolerance * Math.Max(Math.Abs(one), Math.Abs(other));

    private void CompareRows(WindowMap map, RowFamily family)
    {
        var twin = (RowFamily)map.Twin(family);
        map.Match(family, (inPart, inWhole) =>
        {
            Relation wanted = twin.AsWritten(inWhole);
            if (double.IsNaN(wanted.Left) || double.IsNaN(wanted.Right))
                return;
            Relation seen = family.AsWritten(inPart);
            if (
                seen.Sense != wanted.Sense
                || Differ(seen.Left, wanted.Left)
                || Differ(seen.Right, wanted.Right)
                || Differ(seen.Top, wanted.Top)
            )
            {
                _differences.TryAdd(family.Info.Name, twin.Label(inWhole));
            }
        });
    }

    private void CompareCosts(WindowMap map, UC part)
    {
        double[] costs = CostsOf(part);
        string objective = part.Model.Objectives[0].Info.Name;
        map.MatchAll([.. part.Model.Variables.Where(part.Model.IsOverTime)], (inPart, inWhole) =>
        {
            if (Differ(costs[inPart], _wholeCosts[inWhole]))
                _differences.TryAdd(objective, $"the cost of {_whole.Model.ColumnLabel(inWhole)}");
        });
    }
}
