using UcTyped.Highs;

namespace UcTyped.Solving.Search;

/// <summary>
/// Looks for a solution by rounding half of a relaxation's fractional columns at a time and solving it again. It rounds up, since
/// switching something on rarely makes a model infeasible; once that has happened, it rounds to the nearest.
/// </summary>
internal sealed class Dive(Relaxation relaxation, SolveRun run)
{
    private const int MostRounds = 100;
    private const int MostSetbacks = 40;

    private int _setbacks;

    private LinearProgram Model => relaxation.Model;

    private double[] Solution => relaxation.Lp.Solution;

    private bool IsWithinGap => SolveProgress.RelativeGap(relaxation.Lp.Objective, run.Bound) <= 0.8 * run.Gap;

    /// <summary>True if it leaves the relaxation at a feasible point with whole integers. The relaxation is used up.</summary>
    public bool Run()
    {
        bool isSolved = Solve();
        for (int round = 0, nextLeap = 0; isSolved && round < MostRounds && !(relaxation.Lp.Objective >= run.Objective); round++)
        {
            // Rows found violated wait for the next solve, which rounding needs anyway.
            bool isFeasible = !relaxation.AddViolatedRows();
            List<Rounding> roundings = Roundings();
            if (roundings.Count == 0 && isFeasible)
                return true;
            relaxation.Rows.AddViolatedCuts(relaxation.Point);
            if (round >= nextLeap && IsWithinGap && _setbacks == 0)
            {
                if (TryLeap())
                    continue;
                nextLeap = (2 * round) + 2;
            }
            isSolved = Round(roundings);
        }
        return false;
    }

    /// <summary>Rounds everything up and holds it there, if that stays within the gap; the last few columns would take many rounds.</summary>
    private bool TryLeap()
    {
        Relaxation.Checkpoint before = relaxation.Save();
        foreach (int column in relaxation.Rows.Decisions)
            Model.ColumnLower[column] = Math.Ceiling(Solution[column] - Tolerance.Feasibility);
        if (Solve() && IsWithinGap)
            return true;
        relaxation.Restore(before);
        return false;
    }

    /// <summary>Makes the first half of the roundings; if that is infeasible, fewer; and at last the opposite of the first.</summary>
    private bool Round(List<Rounding> roundings)
    {
        for (int count = (roundings.Count + 1) / 2; !Try(roundings[..count]); count = (count + 3) / 4)
        {
            if (++_setbacks > MostSetbacks || run.IsStopped || count == 0)
                return false;
            if (count == 1)
                return Try([roundings[0] with { IsUp = !roundings[0].IsUp }]);
        }
        return true;
    }

    /// <summary>The shortest first. Implied columns wait for the rest.</summary>
    private List<Rounding> Roundings()
    {
        List<Rounding> roundings = Among(relaxation.Rows.Decisions);
        return roundings.Count > 0 ? roundings : Among(relaxation.Rows.Integers);

        List<Rounding> Among(int[] columns) =>
        [
            .. from column in columns
               where !Tolerance.IsWhole(Solution[column])
               let rounding = new Rounding(column, Solution[column], IsUp: _setbacks == 0 || Math.Round(Solution[column]) > Solution[column])
               orderby Math.Abs(rounding.Whole - rounding.Value)
               select rounding,
        ];
    }

    private bool Try(List<Rounding> roundings)
    {
        double[] before = [.. roundings.Select(rounding => Limits(rounding)[rounding.Column])];
        roundings.ForEach(rounding => Limits(rounding)[rounding.Column] = rounding.Whole);
        if (Solve())
            return true;
        for (int i = 0; i < before.Length; i++)
            Limits(roundings[i])[roundings[i].Column] = before[i];
        return false;

        double[] Limits(Rounding rounding) => rounding.IsUp ? Model.ColumnLower : Model.ColumnUpper;
    }

    private bool Solve() => relaxation.Run(confirm: false) == RunStatus.Optimal;

    private readonly record struct Rounding(int Column, double Value, bool IsUp)
    {
        public double Whole => IsUp ? Math.Ceiling(Value) : Math.Floor(Value);
    }
}
