namespace UcTyped.Network;

/// <summary>
/// Line outage factors, computed a column at a time. Only as many columns are kept as a fixed budget allows.
/// </summary>
internal sealed class OutageFactors(Branch[] branches, int busCount, FlowSolver flows)
{
    // A line that carries all of a transfer between its ends is their only connection.
    private const double BridgeTolerance = 1e-8;

    // 32 MB, which holds every column of up to 2,000 lines.
    private const int MostValuesKept = 4_000_000;

    // A line's column is kept at its number modulo the length.
    private readonly Column?[] _kept = new Column?[
        Math.Clamp(MostValuesKept / Math.Max(branches.Length, 1), 1, Math.Max(branches.Length, 1))
    ];

    // For each line whose column has been computed, the share of a transfer between its ends that takes other paths;
    // NaN for a bridge.
    private readonly double[] _elsewhere = new double[branches.Length];
    private int _lastMonitored = -1;

    public double Factor(int monitored, int tripped)
    {
        if (branches[tripped].Susceptance == 0)
            return 0;
        if (double.IsNaN(_elsewhere[tripped]))
            return double.NaN;
        if (monitored == tripped && _elsewhere[tripped] != 0)
            return -1;

        bool isAlongRow = monitored == _lastMonitored;
        _lastMonitored = monitored;
        if (_kept[tripped % _kept.Length] is { } kept && kept.Line == tripped)
            return kept.Factors[monitored];

        // A loop over outages for one line would need every column in turn. By reciprocity, that line's own column
        // serves.
        if (!isAlongRow || _elsewhere[tripped] == 0 || branches[monitored].IsCoupler)
            return ColumnOf(tripped)[monitored];
        double reverse = ColumnOf(monitored)[tripped];
        if (_elsewhere[monitored] is 0 or double.NaN)
            return 0;
        return reverse
            * _elsewhere[monitored]
            * branches[monitored].Susceptance
            / (branches[tripped].Susceptance * _elsewhere[tripped]);
    }

    public void Fill(int tripped, Span<double> factors)
    {
        factors.Clear();
        if (branches[tripped].Susceptance == 0)
            return;
        if (branches[tripped].IsCoupler)
        {
            FillWithout(tripped, factors);
            return;
        }
        flows.Transfer(branches[tripped].From, branches[tripped].To, factors);
        double elsewhere = 1 - factors[tripped];
        if (Math.Abs(elsewhere) < BridgeTolerance)
        {
            _elsewhere[tripped] = double.NaN;
            factors.Fill(double.NaN);
            return;
        }
        _elsewhere[tripped] = elsewhere;
        foreach (ref double factor in factors)
            factor /= elsewhere;
        factors[tripped] = -1;
    }

    private double[] ColumnOf(int tripped)
    {
        ref Column? place = ref _kept[tripped % _kept.Length];
        if (place is { } kept && kept.Line == tripped)
            return kept.Factors;

        double[] factors = new double[branches.Length];
        Fill(tripped, factors);
        place = new Column(tripped, factors);
        return factors;
    }

    /// <summary>
    /// A coupler takes all of a transfer between its ends, which leaves nothing to scale up: so solve without it.
    /// </summary>
    private void FillWithout(int tripped, Span<double> factors)
    {
        Branch lost = branches[tripped];
        Branch[] remaining = [.. branches];
        remaining[tripped] = lost with { Susceptance = 0 };
        int[] islandOf = FlowSolver.FirstBusOfIsland(remaining, busCount);
        if (islandOf[lost.From] != islandOf[lost.To])
        {
            factors.Fill(double.NaN);
            return;
        }
        new FlowSolver(remaining, busCount).Transfer(lost.From, lost.To, factors);
        factors[tripped] = -1;
    }

    private sealed record Column(int Line, double[] Factors);
}
