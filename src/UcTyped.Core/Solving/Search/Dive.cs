using UcTyped.Highs;
using UcTyped.Solving.Relaxing;
using Tuning = UcTyped.Solving.Search.SearchTuning.Dive;

namespace UcTyped.Solving.Search;

/// <summary>
/// Looks for a solution by rounding half of a relaxation's fractional columns at a time and solving it again. It rounds
/// up, since switching something on rarely makes a model infeasible; once that has happened, it rounds to the nearest.
/// </summary>
internal sealed class Dive(Relaxation relaxation, SolveRun run)
{
    private int _setbacks;

    private bool IsWithinGap =>
        SolveProgress.RelativeGap(relaxation.Objective, run.Bound) <= Tuning.RoundAllShare * run.Gap;

    private bool IsDearerThanBest => relaxation.Objective >= run.Objective;

    /// <summary>
    /// True if it leaves the relaxation at a feasible point with whole integers. The relaxation is used up.
    /// </summary>
    public bool Run()
    {
        bool isSolved = Solve();
        int nextTryAtAll = 0;
        for (int round = 0; isSolved && round < Tuning.MostRounds && !IsDearerThanBest; round++)
        {
            // Rows found violated wait for the next solve, which rounding needs anyway.
            bool isFeasible = !relaxation.AddViolatedConstraints();
            List<Rounding> roundings = Roundings();
            if (roundings.Count == 0 && isFeasible)
                return true;
            relaxation.AddViolatedCuts();
            if (round >= nextTryAtAll && IsWithinGap && _setbacks == 0)
            {
                if (TryRoundingAllUp())
                    continue;
                // Waiting twice as long each time keeps the failed tries few.
                nextTryAtAll = (2 * round) + 2;
            }
            isSolved = RoundSome(roundings);
        }
        return false;
    }

    /// <summary>
    /// Rounds everything up and holds it there, if that stays within the gap; the last few columns would take many
    /// rounds.
    /// </summary>
    private bool TryRoundingAllUp()
    {
        using BoundTrial trial = relaxation.TryBounds(restoresBasis: true);
        foreach (int column in relaxation.Decisions)
            trial.SetLower(column, Math.Ceiling(relaxation.Solution[column] - Tolerance.Feasibility));
        return trial.KeepIf(Solve() && IsWithinGap);
    }

    /// <summary>
    /// Makes the first half of the roundings; if that is infeasible, a quarter as many; and at last the opposite of the
    /// first.
    /// </summary>
    private bool RoundSome(List<Rounding> roundings)
    {
        for (int count = (roundings.Count + 1) / 2; !TryRoundings(roundings[..count]); count = (count + 3) / 4)
        {
            _setbacks++;
            if (_setbacks > Tuning.MostSetbacks || run.IsStopped || count == 0)
                return false;
            if (count == 1)
                return TryRoundings([roundings[0] with { IsUp = !roundings[0].IsUp }]);
        }
        return true;
    }

    /// <summary>Implied columns wait for the rest.</summary>
    private List<Rounding> Roundings()
    {
        List<Rounding> roundings = ShortestFirst(relaxation.Decisions);
        return roundings.Count > 0 ? roundings : ShortestFirst(relaxation.Integers);
    }

    private List<Rounding> ShortestFirst(int[] columns) =>
        [
            .. from column in columns
            let value = relaxation.Solution[column]
            where !Tolerance.IsWhole(value)
            let rounding = new Rounding(column, value, IsUp: _setbacks == 0 || Math.Round(value) > value)
            orderby Math.Abs(rounding.Whole - value)
            select rounding,
        ];

    private bool TryRoundings(List<Rounding> roundings)
    {
        using BoundTrial trial = relaxation.TryBounds(restoresBasis: false);
        foreach (Rounding rounding in roundings)
        {
            if (rounding.IsUp)
                trial.SetLower(rounding.Column, rounding.Whole);
            else
                trial.SetUpper(rounding.Column, rounding.Whole);
        }
        return trial.KeepIf(Solve());
    }

    private bool Solve() => relaxation.Run(confirm: false) == RunStatus.Optimal;

    private readonly record struct Rounding(int Column, double Value, bool IsUp)
    {
        public double Whole => IsUp ? Math.Ceiling(Value) : Math.Floor(Value);
    }
}
