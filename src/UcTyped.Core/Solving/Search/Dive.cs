using UcTyped.Highs;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Search;

/// <summary>Looks for a solution by rounding a few fractional columns of the relaxation at a time and solving it again.</summary>
internal sealed class Dive(FullModel full, Relaxation relaxation, SolveRun run)
{
    private const int MostRounds = 400;

    private LinearProgram Model => relaxation.Model;

    /// <summary>Starts from the relaxation's solution. Returns a full point with whole integers, or null; the bounds and the basis are put back.</summary>
    public double[]? Run()
    {
        (double[] lower, double[] upper) = ([.. Model.ColumnLower], [.. Model.ColumnUpper]);
        WarmLp.Basis? basis = relaxation.Lp.SaveBasis();
        try
        {
            return Descend() ? [.. relaxation.Reduced.Point] : null;
        }
        finally
        {
            lower.CopyTo(Model.ColumnLower, 0);
            upper.CopyTo(Model.ColumnUpper, 0);
            relaxation.Lp.Restore(basis);
        }
    }

    private bool Descend()
    {
        double share = Tune.Get("DSHARE", 0.1);
        for (int round = 0; round < MostRounds; round++)
        {
            List<(int Column, double Value)> fractional = Fractional();
            Tune.Log($"  dive {round} frac {fractional.Count} obj {relaxation.Lp.Objective:F2} t {run.Elapsed.TotalSeconds:F3}", 2);
            if (fractional.Count == 0)
                return true;
            if (relaxation.Lp.Objective >= run.Objective)
                return false;
            int count = (int)Math.Ceiling(share * fractional.Count);
            while (!TryRound(fractional[..count], up: true))
            {
                if (run.IsStopped || (count == 1 && !TryRound(fractional[..1], up: false)))
                    return false;
                if (count == 1)
                    break;
                count = (count + 3) / 4;
            }
        }
        return false;
    }

    /// <summary>Nearest to the next whole number first, since switching something on rarely makes a model infeasible. Implied columns wait for the rest.</summary>
    private List<(int Column, double Value)> Fractional()
    {
        double[] solution = relaxation.Lp.Solution;
        List<int> columns = [.. relaxation.Integers.Where(column => !Tolerance.IsWhole(solution[column]))];
        if (!columns.TrueForAll(IsImplied))
            columns.RemoveAll(IsImplied);
        return [.. columns.OrderBy(column => Math.Ceiling(solution[column]) - solution[column]).Select(column => (column, solution[column]))];

        bool IsImplied(int column) => full.IsImplied[relaxation.Reduced.Kept[column]];
    }

    private bool TryRound(List<(int Column, double Value)> columns, bool up)
    {
        double[] limits = up ? Model.ColumnLower : Model.ColumnUpper;
        double[] before = [.. columns.Select(item => limits[item.Column])];
        foreach ((int column, double value) in columns)
            limits[column] = up ? Math.Ceiling(value) : Math.Floor(value);
        if (relaxation.Solve(Math.Max(run.Gap, 1e-3), isRoot: false) == RunStatus.Optimal)
            return true;
        for (int i = 0; i < before.Length; i++)
            limits[columns[i].Column] = before[i];
        return false;
    }
}
