using UcTyped.Markets;

namespace UcTyped.Routines;

/// <summary>
/// Finds the worst contingency for each line, in slots that share a network. It keeps one column of outage factors at a
/// time.
/// </summary>
/// <param name="slots">The slots.</param>
/// <param name="lineCount">The number of lines.</param>
/// <param name="loading">The share of its limit from which a flow is of interest.</param>
internal sealed class OutageScreen(Slot[] slots, int lineCount, double loading)
{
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
            _margins[line.Index] = Math.Min(_margins[line.Index], (loading * _limits[at]) - Math.Abs(_flows[at]));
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
                if (excess <= (_worst[at]?.Excess ?? 0))
                    continue;
                excess -= slack(contingency, new Line(line), slots[t]);
                if (excess > (_worst[at]?.Excess ?? 0))
                    _worst[at] = new Worst(contingency, new FlowSide(flow > 0 ? 0 : 1), excess);
            }
        }
    }

    public void NameWorst(Screening rows)
    {
        for (int at = 0; at < _worst.Length; at++)
        {
            if (_worst[at] is { } worst)
                rows.Add(worst.Contingency, new Line(at / slots.Length), worst.Side, slots[at % slots.Length]);
        }
    }

    private readonly record struct Worst(Contingency Contingency, FlowSide Side, double Excess);
}
