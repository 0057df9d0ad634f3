using UcTyped.Highs;
using UcTyped.Solving.Reduction;
using UcTyped.Solving.Relaxing;
using UcTyped.Structure;

namespace UcTyped.Solving.Search;

/// <summary>
/// The integer columns that are in doubt around the relaxation's solution. Fixing the others leaves a small problem
/// that is likely to hold a good solution.
/// </summary>
internal sealed class Neighbourhood(FullModel full, Relaxation relaxation)
{
    private readonly double[] _relaxed = [.. relaxation.Point];
    private readonly bool[] _hasMoved = new bool[full.ColumnCount];

    /// <summary>
    /// Pushes fractional columns to a whole number and puts in doubt whatever moves in their place. Rounding alone
    /// never learns that three small units may be cheaper than a large one that is a tenth on.
    /// </summary>
    /// <param name="downBelow">The fraction below which a column is pushed down.</param>
    /// <param name="upAbove">The fraction above which a column is pushed up.</param>
    public void Probe(double downBelow = 0, double upAbove = 1)
    {
        using BoundTrial trial = relaxation.TryBounds(restoresBasis: true);
        double[] point = _relaxed;
        for (int round = 0; round < SearchTuning.Neighbourhood.ProbeRounds; round++)
        {
            foreach (int column in relaxation.Decisions)
            {
                double value = point[relaxation.FullColumnOf(column)];
                if (Tolerance.IsWhole(value))
                    continue;
                double fraction = value - Math.Floor(value);
                if (fraction < downBelow)
                    trial.SetUpper(column, Math.Floor(value));
                else if (fraction > upAbove)
                    trial.SetLower(column, Math.Ceiling(value));
            }
            if (relaxation.Run(confirm: false) != RunStatus.Optimal)
                break;
            point = relaxation.Point;
            MarkMoves();
        }
    }

    public void ProbeBothWays()
    {
        Probe(downBelow: SearchTuning.Neighbourhood.PushDownBelow);
        Probe(upAbove: SearchTuning.Neighbourhood.PushUpAbove);
    }

    /// <summary>Puts in doubt the columns in which the relaxation's last solution differs from its first.</summary>
    private void MarkMoves()
    {
        foreach (int column in full.IntegerColumns)
            _hasMoved[column] |= Math.Abs(relaxation.Point[column] - _relaxed[column]) > Tolerance.Feasibility;
    }

    /// <summary>
    /// Fixes the columns that are not in doubt. In doubt are those that are fractional, have moved or differ from the
    /// best solution, their neighbours in time, and those beside a change of value, so that a start or a stop can
    /// shift.
    /// </summary>
    /// <param name="reach">How many slots on either side are neighbours.</param>
    /// <param name="best">The best solution, if it is to stay within reach.</param>
    public List<Fixing> Fixings(int reach, double[]? best)
    {
        ModelStructure structure = full.Model.Structure;
        List<Fixing> fixings = [];
        foreach (Variable variable in full.Model.Variables.Where(IsDecision))
        {
            int step = structure.StepOf(variable);
            for (int column = variable.Offset; column < variable.Offset + variable.Size; column++)
            {
                int before = step == 0 ? 0 : structure.SlotOf(column);
                int after = step == 0 ? 0 : structure.SlotCount - 1 - before;
                bool isSettled =
                    (before == 0 || AreAlike(column - step, column)) && (after == 0 || AreAlike(column, column + step));
                for (int near = -Math.Min(reach, before); isSettled && near <= Math.Min(reach, after); near++)
                    isSettled = IsSettled(column + (near * step));
                if (isSettled)
                    fixings.Add(new Fixing(column, Tolerance.Whole(_relaxed[column])));
            }
        }
        return fixings;

        static bool IsDecision(Variable variable) => variable.IsInteger && !variable.Declaration.Implied;

        bool IsSettled(int column) =>
            !_hasMoved[column]
            && Tolerance.IsWhole(_relaxed[column])
            && (best is null || best[column] == Math.Round(_relaxed[column]));

        bool AreAlike(int one, int other) => Math.Round(_relaxed[one]) == Math.Round(_relaxed[other]);
    }
}
