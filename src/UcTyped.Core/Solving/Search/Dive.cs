using UcTyped.Highs;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Search;

/// <summary>Looks for a solution by rounding a share of a relaxation's fractional columns at a time and solving it again.</summary>
internal sealed class Dive(FullModel full, Relaxation relaxation, SolveRun run)
{
    private const int MostRounds = 200;

    private LinearProgram Model => relaxation.Model;

    /// <summary>Returns a full point with whole integers, or null. The relaxation's bounds and basis are put back.</summary>
    public double[]? Run(double share)
    {
        if (!Solve())
            return null;
        (double[] lower, double[] upper) = ([.. Model.ColumnLower], [.. Model.ColumnUpper]);
        WarmLp.Basis? basis = relaxation.Lp.SaveBasis();
        double[]? point = Descend(share) ? [.. relaxation.Point] : null;
        lower.CopyTo(Model.ColumnLower, 0);
        upper.CopyTo(Model.ColumnUpper, 0);
        relaxation.Lp.Restore(basis);
        return point;
    }

    private bool Descend(double share)
    {
        int nextLeap = (int)Tune.Get("LEAP", 0);
        for (int round = 0; round < MostRounds && !(relaxation.Lp.Objective >= run.Objective); round++)
        {
            List<(int Column, double Value)> fractional = Fractional();
            Tune.Log($"  dive {round} frac {fractional.Count} obj {relaxation.Lp.Objective:F2} t {run.Elapsed.TotalSeconds:F3}", 2);
            // Rows found violated wait for the next solve, which rounding needs anyway.
            bool isFeasible = !relaxation.AddViolatedRows();
            if (fractional.Count == 0 && isFeasible)
                return true;
            if (round >= nextLeap && TryLeap())
                continue;
            nextLeap = round >= nextLeap ? (2 * round) + 2 : nextLeap;
            if (Tune.Get("DIVECUTS", 1) == 1)
                relaxation.Rows.AddViolatedCuts(relaxation.Point);
            if (!Round(fractional, Math.Min(fractional.Count, (int)Math.Ceiling(share * fractional.Count) + (int)Tune.Get("DMIN", 0))))
                return false;
        }
        return false;
    }

    /// <summary>Rounds everything up and holds it there, if that stays within the gap; the last few columns would take many rounds.</summary>
    private bool TryLeap()
    {
        if (!IsWithinGap())
            return false;
        (double[] lower, double[] solution, WarmLp.Basis? basis) = ([.. Model.ColumnLower], relaxation.Lp.Solution, relaxation.Lp.SaveBasis());
        foreach (int column in relaxation.Rows.Integers.Where(column => !IsImplied(column)))
            Model.ColumnLower[column] = Math.Ceiling(solution[column] - Tolerance.Feasibility);
        if (Solve() && IsWithinGap())
            return true;
        lower.CopyTo(Model.ColumnLower, 0);
        relaxation.Lp.Restore(basis);
        Solve();
        return false;
    }

    private bool IsWithinGap() => SolveProgress.RelativeGap(relaxation.Lp.Objective, run.Bound) <= 0.8 * run.Gap;

    private bool IsImplied(int column) => full.IsImplied[relaxation.Rows.Columns.Kept[column]];

    /// <summary>Rounds up the first few columns; if that is infeasible, fewer; and at last the first one down.</summary>
    private bool Round(List<(int Column, double Value)> fractional, int count)
    {
        while (!TryRound(fractional[..count], up: true))
        {
            if (count <= 1 || run.IsStopped)
                return count == 1 && TryRound(fractional[..1], up: false);
            count = (count + 3) / 4;
        }
        return true;
    }

    /// <summary>Nearest to the next whole number first, since switching something on rarely makes a model infeasible. Implied columns wait for the rest.</summary>
    private List<(int Column, double Value)> Fractional()
    {
        double[] solution = relaxation.Lp.Solution;
        List<int> columns = [.. relaxation.Rows.Integers.Where(column => !Tolerance.IsWhole(solution[column]))];
        if (!columns.TrueForAll(IsImplied))
            columns.RemoveAll(IsImplied);
        return [.. columns.OrderBy(column => Math.Ceiling(solution[column]) - solution[column]).Select(column => (column, solution[column]))];
    }

    private bool TryRound(List<(int Column, double Value)> columns, bool up)
    {
        double[] limits = up ? Model.ColumnLower : Model.ColumnUpper;
        double[] before = [.. columns.Select(item => limits[item.Column])];
        foreach ((int column, double value) in columns)
            limits[column] = up ? Math.Ceiling(value) : Math.Floor(value);
        if (Solve())
            return true;
        for (int i = 0; i < before.Length; i++)
            limits[columns[i].Column] = before[i];
        return false;
    }

    private bool Solve() => relaxation.Run(confirm: false) == RunStatus.Optimal;
}
