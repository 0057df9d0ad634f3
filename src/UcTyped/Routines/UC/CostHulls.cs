namespace UcTyped.Routines;

/// <summary>
/// For each point of each cost curve, the segment of the curve's lower convex hull that lies at or under it.
/// </summary>
internal sealed class CostHulls(int pointCount)
{
    // As a share of the slope: a smaller bend is rounding, and its row would have coefficients that no solver can
    // scale.
    private const double LeastBend = 1e-8;

    private readonly (double Slope, double Intercept, bool Starts)[] _segments = new (double, double, bool)[pointCount];
    private readonly int[] _corners = new int[pointCount];

    public bool StartsSegment(CostPoint point) => _segments[point.Index].Starts;

    public double Slope(CostPoint point) => _segments[point.Index].Slope;

    public double Intercept(CostPoint point) => _segments[point.Index].Intercept;

    /// <summary>Fits one curve, whose points come by rising output.</summary>
    public void Fit(Group<CostPoint> points, ReadOnlySpan<double> outputs, ReadOnlySpan<double> costs)
    {
        int count = 0;
        foreach (CostPoint point in points)
        {
            while (
                count >= 2
                && !IsCorner(
                    Rise(_corners[count - 2], _corners[count - 1], outputs, costs),
                    Rise(_corners[count - 1], point.Index, outputs, costs)
                )
            )
            {
                count--;
            }
            _corners[count++] = point.Index;
        }
        int segment = 0;
        foreach (CostPoint point in points)
        {
            if (segment + 2 < count && point.Index == _corners[segment + 1])
                segment++;
            int start = _corners[segment];
            double slope = count == 1 ? 0 : Rise(start, _corners[segment + 1], outputs, costs);
            _segments[point.Index] = (slope, costs[start] - (slope * outputs[start]), point.Index == start);
        }
    }

    private static bool IsCorner(double before, double after) => after > before + (LeastBend * Math.Abs(before));

    private static double Rise(int from, int to, ReadOnlySpan<double> outputs, ReadOnlySpan<double> costs) =>
        (costs[to] - costs[from]) / (outputs[to] - outputs[from]);
}
