using UcTyped.Highs;
using UcTyped.Solving.Relaxing;
using Tuning = UcTyped.Solving.Search.SearchTuning.Tree;

namespace UcTyped.Solving.Search;

/// <summary>
/// Branches on a part's largest undecided column, looks at both sides, and follows the cheaper. After each descent it
/// takes up the cheapest side that it has left. It finds solutions and proves nothing.
/// </summary>
internal sealed class Tree(Relaxation part, SearchState search)
{
    private readonly PriorityQueue<Branch, double> _open = new();
    private readonly double[] _sizes = SizesIn(part.Model);
    private int _solves;

    private double Cutoff =>
        search.Run.HasSolution ? search.Run.Objective - search.NegligibleCost : double.PositiveInfinity;

    /// <param name="solves">The LPs after which no new descent is begun.</param>
    public void Run(int solves)
    {
        Descend(from: null);
        while (_solves < solves && !search.IsOver && _open.TryDequeue(out Branch? branch, out _))
        {
            if (branch.Cost < Cutoff)
                Descend(branch);
        }
    }

    /// <summary>The size of what each column switches: how far it moves the other column of a row of two.</summary>
    private static double[] SizesIn(LinearProgram model)
    {
        double[] sizes = new double[model.ColumnCount];
        for (int row = 0; row < model.RowCount; row++)
        {
            if (model.ColumnsOf(row) is not [int first, int second])
                continue;
            double ratio = Math.Abs(model.ValuesOf(row)[0] / model.ValuesOf(row)[1]);
            if (ratio == 1)
                continue;
            sizes[first] = Math.Max(sizes[first], ratio);
            sizes[second] = Math.Max(sizes[second], 1 / ratio);
        }
        return Array.ConvertAll(sizes, size => size > 0 ? size : 1);
    }

    private void Descend(Branch? from)
    {
        using BoundTrial bounds = part.TryBounds(restoresBasis: false);
        for (Branch? above = from; above is not null; above = above.Parent)
            above.ApplyTo(bounds);
        double cost = Solve();
        for (int depth = 0; cost < Cutoff && !search.IsOver && depth < Tuning.MostDepth; depth++)
        {
            bool isFeasible = !part.AddViolatedConstraints();
            int? column = Choose(part.Decisions) ?? Choose(part.Integers);
            if (column is null && isFeasible)
            {
                search.OfferAndImprove([.. part.Point]);
                return;
            }
            part.AddViolatedCuts();
            if (column is null)
            {
                cost = Solve();
                continue;
            }
            from = Split(from, column.Value, cost);
            from.ApplyTo(bounds);
            cost = from.Cost;
        }
    }

    /// <summary>Returns the side to follow, with the LP solved there, and keeps the other for later.</summary>
    private Branch Split(Branch? parent, int column, double cost)
    {
        double value = part.Solution[column];
        var nearer = new Branch(parent, column, value, IsUp: Math.Round(value) > value, cost);
        Branch other = nearer with { IsUp = !nearer.IsUp };
        nearer = Solved(nearer);
        if (nearer.Cost - cost > Tuning.LookAheadShare * search.Run.Gap * Math.Abs(cost))
        {
            other = Solved(other);
            if (other.Cost < nearer.Cost)
                (nearer, other) = (other, nearer);
            else if (nearer.Cost < Cutoff)
                nearer = Solved(nearer);
        }
        if (other.Cost < Cutoff)
            _open.Enqueue(other, other.Cost);
        return nearer;
    }

    private int? Choose(int[] columns)
    {
        int? best = null;
        double highest = 0;
        foreach (int column in columns)
        {
            double doubt = Math.Abs(part.Solution[column] - Math.Round(part.Solution[column]));
            if (doubt <= Tolerance.Feasibility || doubt * _sizes[column] <= highest)
                continue;
            best = column;
            highest = doubt * _sizes[column];
        }
        return best;
    }

    private Branch Solved(Branch branch)
    {
        using BoundTrial bounds = part.TryBounds(restoresBasis: false);
        branch.ApplyTo(bounds);
        return branch with { Cost = Solve() };
    }

    private double Solve()
    {
        _solves++;
        return part.Run(confirm: false) == RunStatus.Optimal ? part.Objective : double.PositiveInfinity;
    }

    /// <summary>
    /// One side of a column's fractional value, below the branches before it, and the least that it costs.
    /// </summary>
    private sealed record Branch(Branch? Parent, int Column, double Value, bool IsUp, double Cost)
    {
        public void ApplyTo(BoundTrial bounds)
        {
            if (IsUp)
                bounds.SetLower(Column, Math.Ceiling(Value));
            else
                bounds.SetUpper(Column, Math.Floor(Value));
        }
    }
}
