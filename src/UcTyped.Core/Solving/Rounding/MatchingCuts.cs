using UcTyped.Highs;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Rounding;

/// <summary>
/// A column that needs a start, and a stop shortly before it, such as a warm start, lets one fractional stop serve
/// several starts. But each start has a last stop of its own, so such columns add up to no more than the stops
/// (Knueven, Ostrowski and Watson's matching, without its columns). Everything that this rests on is read from the
/// rows.
/// </summary>
internal sealed class MatchingCuts
{
    // A cut that is violated by less would not raise the bound enough to repay its row.
    private const double LeastViolation = 1e-3;

    private readonly FullModel _full;
    private readonly Switches _switches;

    // By column: the status whose start it needs, and the earliest status whose stop can open it.
    private readonly Dictionary<int, (int Status, int Row)> _starts = [];
    private readonly Dictionary<int, int> _earliestStops = [];

    // The statuses that a start makes 1, and by status the earliest of the stops up to it that make it 0.
    private readonly HashSet<int> _onAtStart = [];
    private readonly Dictionary<int, int> _offSince = [];
    private readonly Claim[][] _chains;

    public MatchingCuts(FullModel full)
    {
        _full = full;
        _switches = full.Switches;
        for (int row = 0; row < full.ConstraintCount; row++)
        {
            if (double.IsNegativeInfinity(full.Rows.RowLower[row]) && full.Rows.RowUpper[row] is 0 or 1)
                Read(row);
        }
        _chains =
        [
            .. _starts
                .Where(start =>
                    _earliestStops.TryGetValue(start.Key, out int stop)
                    && FirstOf(stop) == FirstOf(start.Value.Status)
                    && stop < start.Value.Status
                )
                .GroupBy(start => start.Value.Status)
                .SelectMany(slot => slot.Where(start => start.Value.Row == slot.First().Value.Row))
                .Select(start => new Claim(start.Key, start.Value.Status, _earliestStops[start.Key]))
                .GroupBy(claim => FirstOf(claim.Status))
                .Where(chain => Alternates(chain.Key, chain.Max(claim => claim.Status)))
                .Select(chain => chain.OrderBy(claim => claim.Status).ToArray()),
        ];
    }

    /// <summary>For each thing that is switched, the cuts that a point of the full model violates most.</summary>
    public IEnumerable<DerivedCut> ViolatedAt(double[] point)
    {
        foreach (Claim[] chain in _chains)
        {
            Claim[] used = Array.FindAll(chain, claim => point[claim.Column] > Tolerance.Feasibility);
            int covered = -1;
            foreach (int first in used.Select(claim => claim.EarliestStop).Distinct().Order())
            {
                if (WorstEnd(used, first, point) is not { } last || last <= covered)
                    continue;
                covered = last;
                int[] claims =
                [
                    .. chain
                        .Where(claim => claim.EarliestStop >= first && claim.Status <= last)
                        .Select(claim => claim.Column),
                ];
                int[] stops = [.. StopsFor(first, last)];
                yield return new DerivedCut(
                    [.. claims, .. stops],
                    [.. claims.Select(_ => -1.0), .. stops.Select(_ => 1.0)],
                    0
                );
            }
        }
    }

    private int? WorstEnd(Claim[] used, int first, double[] point)
    {
        int? worst = null;
        double most = LeastViolation;
        double claimed = 0;
        foreach (Claim claim in used.Where(claim => claim.EarliestStop >= first))
        {
            claimed += point[claim.Column];
            double violation = claimed - StopsFor(first, claim.Status).Sum(stop => point[stop]);
            if (violation > most)
                (worst, most) = (claim.Status, violation);
        }
        return worst;
    }

    /// <summary>The stops from one status on that a start up to another can follow.</summary>
    private IEnumerable<int> StopsFor(int first, int last)
    {
        int end = Enumerable.Range(first, last - first + 1).Max(status => _offSince[status]);
        return Enumerable.Range(first, Math.Max(end - first, 0)).Select(StopOf);
    }

    private int FirstOf(int status) => _switches.FirstOf(status);

    private int StopOf(int status) => _switches.ChangeOf(status)?.Stop ?? -1;

    private bool IsStartOf(int start, int statusColumn) =>
        _switches.Kinds[statusColumn] == ColumnKind.Status
        && _switches.ChangeOf(_switches.StatusOf(statusColumn))?.Start == start;

    /// <summary>Whether the rows prove that starts and stops take turns.</summary>
    private bool Alternates(int first, int last) =>
        Enumerable
            .Range(first, last - first + 1)
            .All(status => _onAtStart.Contains(status) && _offSince.ContainsKey(status));

    /// <summary>
    /// Only rows of the form Σ columns ≤ Σ columns + a limit, over columns that are not negative, count.
    /// </summary>
    private void Read(int row)
    {
        LinearProgram rows = _full.Rows;
        ReadOnlySpan<int> columns = rows.ColumnsOf(row);
        ReadOnlySpan<double> values = rows.ValuesOf(row);
        int rightCount = 0;
        int right = -1;
        bool areAllStops = true;
        for (int k = 0; k < columns.Length; k++)
        {
            if (Math.Abs(values[k]) != 1 || _full.Bounds.Lower[columns[k]] < 0)
                return;
            if (values[k] > 0)
                continue;
            areAllStops =
                areAllStops
                && _switches.Kinds[columns[k]] == ColumnKind.Stop
                && (right < 0 || FirstOf(_switches.StatusOf(columns[k])) == FirstOf(_switches.StatusOf(right)));
            right =
                right < 0 || !areAllStops || _switches.StatusOf(columns[k]) < _switches.StatusOf(right)
                    ? columns[k]
                    : right;
            rightCount++;
        }
        if (rows.RowUpper[row] == 1 && rightCount == 0)
            ReadRest(columns);
        if (rows.RowUpper[row] != 0 || rightCount == 0)
            return;
        for (int k = 0; k < columns.Length; k++)
        {
            if (values[k] < 0)
                continue;
            if (areAllStops)
                _earliestStops[columns[k]] = _switches.StatusOf(right);
            else if (rightCount == 1 && _switches.Kinds[right] == ColumnKind.Start)
                _starts[columns[k]] = (_switches.StatusOf(right), row);
            else if (rightCount == 1 && IsStartOf(columns[k], right))
                _onAtStart.Add(_switches.StatusOf(right));
        }
    }

    /// <summary>Reads a status + its latest stops ≤ 1.</summary>
    private void ReadRest(ReadOnlySpan<int> columns)
    {
        foreach (int column in columns)
        {
            if (_switches.Kinds[column] != ColumnKind.Status)
                continue;
            int status = _switches.StatusOf(column);
            for (int since = status; since >= FirstOf(status) && columns.Contains(StopOf(since)); since--)
            {
                _offSince[status] = Math.Min(since, _offSince.GetValueOrDefault(status, since));
            }
        }
    }

    private readonly record struct Claim(int Column, int Status, int EarliestStop);
}
