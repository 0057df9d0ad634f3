using UcTyped.Markets;

namespace UcTyped.Routines;

/// <summary>
/// Finds the worst contingency for each line, and those that tie with it at the limit, in slots that share a network.
/// It keeps one column of outage factors at a time.
/// </summary>
/// <param name="slots">The slots.</param>
/// <param name="lineCount">The number of lines.</param>
/// <param name="loading">The share of its limit from which a flow is of interest.</param>
internal sealed class OutageScreen(Slot[] slots, int lineCount, double loading)
{
    // Of a limit, or of 1 p.u. if that is more: a flow this near is at the limit, to the solver's tolerance.
    private const double Touching = 1e-7;

    // A smaller outage factor moves no price, so all contingencies that have one give a line the same row.
    private const double FaintFactor = 1e-7;

    private readonly List<(int At, Worst Row)> _atLimit = [];
    private readonly bool[] _isAtLimitUnmoved = new bool[lineCount * slots.Length];
    private readonly double[] _flows = new double[lineCount * slots.Length];
    private readonly double[] _limits = new double[lineCount * slots.Length];
    private readonly Worst?[] _worst = new Worst?[lineCount * slots.Length];
    private readonly double[] _peaks = new double[lineCount];
    private readonly double[] _margins = new double[lineCount];
    private readonly double[] _factors = new double[lineCount];

    public void Read(Line line, Func<Slot, double> flow, Func<Slot, double> limit)
    {
        _margins[line.Index] = double.PositiveInfinity;
        for (int t = 0; t < slots.Length; t++)
        {
            int at = (line.Index * slots.Length) + t;
            _flows[at] = flow(slots[t]);
            _limits[at] = limit(slots[t]);
            _peaks[line.Index] = Math.Max(_peaks[line.Index], Math.Abs(_flows[at]));
            _margins[line.Index] = Math.Min(
                _margins[line.Index],
                (loading * _limits[at]) - Math.Abs(_flows[at]) - Touching
            );
        }
    }

    public void Try(
        Contingency contingency,
        Line lost,
        NetworkMatrices network,
        Func<Contingency, Line, Slot, double> slack
    )
    {
        network.FillOutageFactors(lost, _factors);
        for (int line = 0; line < lineCount; line++)
        {
            // This is false for the NaN of a contingency that splits the network.
            bool canReach = Math.Abs(_factors[line]) * _peaks[lost.Index] >= _margins[line];
            if (!canReach || line == lost.Index)
                continue;
            for (int t = 0; t < slots.Length; t++)
            {
                int at = (line * slots.Length) + t;
                double flow = _flows[at] + (_factors[line] * _flows[(lost.Index * slots.Length) + t]);
                double excess = Math.Abs(flow) - (loading * _limits[at]);
                double worst = _worst[at]?.Excess ?? 0;
                bool isUnmoved = Math.Abs(_factors[line]) < FaintFactor;
                bool mayTie = Math.Abs(flow) >= _limits[at] - Tolerance(at) && !(isUnmoved && _isAtLimitUnmoved[at]);
                if (excess <= worst && !mayTie)
                    continue;
                double allowed = slack(contingency, new Line(line), slots[t]);
                var row = new Worst(contingency, new FlowSide(flow > 0 ? 0 : 1), excess - allowed);
                if (row.Excess > worst)
                    _worst[at] = row;
                if (!mayTie || Math.Abs(Math.Abs(flow) - allowed - _limits[at]) > Tolerance(at))
                    continue;
                _atLimit.Add((at, row));
                _isAtLimitUnmoved[at] |= isUnmoved;

                // A limit of next to nothing is met in both directions.
                if (Math.Abs(flow) <= Tolerance(at))
                    _atLimit.Add((at, row with { Side = new FlowSide(1 - row.Side.Index) }));
            }
        }
    }

    public void NameWorst(Screening rows)
    {
        for (int at = 0; at < _worst.Length; at++)
        {
            if (_worst[at] is { } worst)
                Name(at, worst);
        }
        if (rows.NeedsEveryMetRow)
            _atLimit.ForEach(met => Name(met.At, met.Row));

        void Name(int at, Worst row) =>
            rows.Add(row.Contingency, new Line(at / slots.Length), row.Side, slots[at % slots.Length]);
    }

    private double Tolerance(int at) => Touching * Math.Max(_limits[at], 1);

    private readonly record struct Worst(Contingency Contingency, FlowSide Side, double Excess);
}
