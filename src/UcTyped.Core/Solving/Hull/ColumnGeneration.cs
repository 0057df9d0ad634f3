using UcTyped.Highs;

namespace UcTyped.Solving.Hull;

/// <summary>
/// Finds the prices whose Lagrangian bound is highest. The relaxation gives the first. Then a <see cref="Master"/>
/// mixes the patterns that blocks have answered prices with, and its duals show which way to move.
/// </summary>
internal sealed class ColumnGeneration : IDisposable
{
    // Prices that are right to the cent need a far smaller gap than a cost does.
    private const double ExactGap = 1e-8;

    // A master up to this size takes milliseconds, so it goes on past the gap asked for.
    private const int LargestCheapMaster = 5000;

    /// <summary>However wide the schedule's gap, prices any rougher would be no better than the relaxation's.</summary>
    public const double WidestGap = 1e-4;

    // The squares may take this share of the gap.
    private const double SquaresShare = 0.2;

    // Shares of the way from the best prices to the master's. Those swing wildly while it has few patterns, so the
    // shortest step that finds a new pattern is taken.
    private static readonly double[] Steps = [0.01, 0.1, 0.4, 1];

    private readonly Market _market;
    private readonly SolveRun _run;
    private readonly Master _master;
    private readonly BestResponse[] _responses;

    public ColumnGeneration(Market market, SolveRun run)
    {
        _market = market;
        _run = run;
        _master = new Master(market, run);
        double[] scratch = new double[market.Matrix.ColumnCount];
        _responses = [.. market.Blocks.Select(block => new BestResponse(market, block, scratch, run))];
    }

    /// <summary>The best prices so far, by row; null if there are none.</summary>
    public double[]? Prices { get; private set; }

    /// <summary>What those prove of the cost over the hulls.</summary>
    public double Bound { get; private set; } = double.NegativeInfinity;

    /// <summary>The least cost found over the hulls.</summary>
    public double Cost { get; private set; }

    /// <summary>The last LP's solution.</summary>
    public double[] Point { get; private set; } = [];

    private double Gap => Math.Min(_run.Gap, WidestGap);

    private double Aim => _master.RowCount <= LargestCheapMaster ? ExactGap : Gap;

    /// <summary>Takes the prices of the blocks' LP relaxations.</summary>
    /// <param name="schedule">A solution of the model.</param>
    public void Relax(double[] schedule)
    {
        Cost = _market.Objective.At(schedule);
        using var relaxation = new Master(_market, _run);
        foreach (Block block in _market.Blocks)
        {
            relaxation.Add(block, pattern: null);
            _master.Add(
                block,
                [
                    .. block
                        .Columns.Where(column => _market.IsInteger[column])
                        .Select(column => Tolerance.Whole(schedule[column])),
                ]
            );
        }
        bool isSmall = _market.Rows.Count <= LargestCheapMaster;
        if (relaxation.Solve(SquaresShare * (isSmall ? ExactGap : Gap)) != RunStatus.Optimal)
            return;
        Point = relaxation.Point;
        Try(relaxation.Prices());
    }

    /// <summary>Goes on from the relaxation, until the prices are exact or the time is up.</summary>
    public void Converge()
    {
        while (Prices is not null && _master.Solve(SquaresShare * Aim) == RunStatus.Optimal)
        {
            Cost = Math.Min(Cost, _master.Cost);
            Point = _master.Point;
            _run.Step("hull prices");
            if (!StepTowards(_master.Prices()))
                return;
        }
    }

    public void Dispose()
    {
        _master.Dispose();
        Array.ForEach(_responses, response => response.Dispose());
    }

    /// <summary>False if the prices are exact, or no step finds a new pattern.</summary>
    private bool StepTowards(double[] duals)
    {
        foreach (double step in Steps)
        {
            if (IsClose() || _run.IsStopped)
                return false;
            if (Try([.. Prices!.Zip(duals, (best, dual) => best + (step * (dual - best)))]))
                return !IsClose();
        }
        return false;

        bool IsClose() => SolveProgress.RelativeGap(Cost, Bound) <= Aim;
    }

    /// <summary>Keeps prices if their bound is the highest. True if a block answers them with a new pattern.</summary>
    private bool Try(double[] prices)
    {
        double[] costs = _market.NetCosts(prices);
        double bound = _market.FixedCost + _market.SystemValue(prices, costs);
        bool hasNewPattern = false;
        for (int i = 0; i < _responses.Length; i++)
        {
            _responses[i].Solve(costs);
            bound += _responses[i].Bound;
            hasNewPattern |= _responses[i].Pattern is { } pattern && _master.Add(_market.Blocks[i], pattern);
        }
        if (Prices is null || bound > Bound)
        {
            Prices = prices;
            Bound = bound;
        }
        return hasNewPattern;
    }
}
