using UcTyped.Binding;
using UcTyped.CompilerServices;

namespace UcTyped.Matrix;

/// <summary>
/// Finds the rows of one constraint that a point breaks or meets, without storing the others, and puts them into its
/// pool.
/// </summary>
internal sealed class Separator(Model model, RowFamily family)
{
    // As a share of the row's largest term: the solver holds its own rows about as closely.
    private const double Tolerance = 1e-7;

    // A row within this share of its limit is likely to be needed by a nearby solution.
    private const double Near = 0.05;

    // Enough rows at a time to spread the cost of starting a writer, and few enough to stay in the cache.
    private const int BatchSize = 512;

    // A row that binds in one slot soon binds in others, so up to a week of hours are taken with it.
    private const int LongestSeries = 168;

    // Rows that share an index, such as a line, mostly fail for one cause. So a round takes only the worst few of them.
    private const int MostForEachElement = 24;

    // Keeps one round's rows well within the pool.
    private const int MostRowsInARound = 30_000;

    private readonly RowPool _pool = family.Pool!;
    private readonly Combinations _all = family.Combinations;
    private readonly RowSet _batch = new();
    private readonly ColumnMarks _marks = new(model.ColumnCount);

    // By the first row of a series, the worst share by which a row exceeds its limit.
    private readonly Dictionary<long, double> _suspects = [];
    private readonly MetRows _met = new();
    private bool _isAnyBroken;
    private long? _seriesStep;

    /// <summary>Which of the constraint's axes is time, or -1.</summary>
    private int TimeAxis => Array.LastIndexOf(_all.Axes, model.Time);

    private int SeriesLength =>
        TimeAxis >= 0 && _all.Axes.Length > 1 && model.Time!.Count <= LongestSeries ? model.Time.Count : 1;

    /// <summary>How far apart the numbers of a row and of the same row in the next slot are.</summary>
    private long SeriesStep => _seriesStep ??= Math.Max(new Combinations(_all.Axes[(TimeAxis + 1)..]).Count, 1);

    /// <summary>
    /// Adds rows if some are broken, or with <paramref name="looksAhead"/> if some are near their limits too. False if
    /// none was added.
    /// </summary>
    /// <exception cref="ModelException">More rows are needed than the pool holds.</exception>
    public bool AddRowsNeededAt(double[] point, bool looksAhead)
    {
        _suspects.Clear();
        _met.Clear();
        _isAnyBroken = false;
        if (family.Screen is not null)
            Examine(Screened(point, needsEveryMetRow: !looksAhead), point);

        // A screen is the user's code, so it has the last word only where there is no time for a second opinion.
        if (family.Screen is null || (!_isAnyBroken && !looksAhead && _all.Count <= RowPool.MostStored))
            Examine(Every(), point);
        if (_isAnyBroken && _pool.IsFull)
        {
            throw new ModelException(
                $"More than {_pool.Capacity} rows of {family.Info.Name} are needed. Solve fewer slots at a time."
            );
        }
        return (_isAnyBroken || looksAhead) && AddWorst();
    }

    /// <inheritdoc cref="IGrowingMatrix.AddMetRows"/>
    public bool AddMetRows(Predicate<RowFamily> keepsCopies) => _met.AddTo(_pool, keepsCopies(family));

    /// <summary>False if there are too many, or none was missing.</summary>
    public bool AddAll() => _pool.CanHoldAll && Every().Sum(row => _pool.Add(row) ? 1 : 0) > 0;

    private IEnumerable<long> Every()
    {
        long count = _all.Count;
        for (long row = 0; row < count; row++)
            yield return row;
    }

    private long[] Screened(double[] point, bool needsEveryMetRow)
    {
        var screening = new Screening(_all) { NeedsEveryMetRow = needsEveryMetRow };
        model.SetPoint(point);
        try
        {
            family.Screen!(screening);
        }
        finally
        {
            model.SetPoint(null);
        }

        return [.. screening.Named.Order()];
    }

    private void Examine(IEnumerable<long> rows, double[] point)
    {
        long[] batch = new long[Math.Min(BatchSize, _pool.Capacity)];
        int count = 0;
        foreach (long row in rows)
        {
            batch[count++] = row;
            if (count < batch.Length)
                continue;
            Examine(batch.AsSpan(), point);
            count = 0;
        }

        Examine(batch.AsSpan(0, count), point);
    }

    private void Examine(Span<long> rows, double[] point)
    {
        Write(rows);
        int length = SeriesLength;
        long step = SeriesStep;
        for (int i = 0; i < _batch.Count; i++)
        {
            long row = rows[_batch.Keys[i] - family.Offset];
            double activity = _batch.Activity(i, point);
            double excess = Math.Max(activity - _batch.Upper(i), _batch.Lower(i) - activity);
            if (double.IsFinite(excess) && Math.Abs(excess) <= Tolerance * Math.Max(Math.Abs(activity), 1))
                _met.Note(row, _batch, i);
            if (excess < -Near * Math.Abs(_batch.Rhs[i]) || excess == double.NegativeInfinity || _pool.Holds(row))
                continue;
            if (double.IsNaN(excess))
            {
                throw new ModelException(
                    $"{family.Label(_all.Locate(row))} has a coefficient or a limit that is not a number."
                );
            }

            double size = Math.Max(Math.Max(Math.Abs(activity), Math.Abs(_batch.Rhs[i])), Tolerance);
            double share = excess / size;
            _isAnyBroken |= share > Tolerance;
            long series = row - (row / step % length * step);
            _suspects[series] = Math.Max(share, _suspects.GetValueOrDefault(series, double.NegativeInfinity));
        }
    }

    private void Write(Span<long> rows)
    {
        _batch.Clear();
        Span<int> at = stackalloc int[_all.Axes.Length];
        var writer = new RowWriter(_batch, family, _marks);
        for (int i = 0; i < rows.Length; i++)
        {
            if (i > 0 && rows[i] == rows[i - 1] + 1)
                _all.Advance(at);
            else
                _all.Locate(rows[i], at);
            writer.End(family.WriteRow!(ref writer, at));
        }

        writer.Finish();
        if (_batch.Inner.Count > 0)
        {
            throw new ModelException(
                $"The rows of {family.Info.Name} are not all stored, so they cannot hold Abs, Max, Min or When."
            );
        }
    }

    private bool AddWorst()
    {
        int before = _pool.Rows.Count;
        int length = SeriesLength;
        long step = SeriesStep;
        int time = TimeAxis;
        Dictionary<(int Axis, int Position), int> taken = [];
        foreach (
            (long series, _) in _suspects.OrderByDescending(suspect => suspect.Value).ThenBy(suspect => suspect.Key)
        )
        {
            // An axis with a few elements, such as two directions, says nothing of the cause.
            (int, int)[] elements =
            [
                .. _all.Locate(series)
                    .Index()
                    .Where(at => at.Index != time && _all.Axes[at.Index].Count > MostForEachElement),
            ];
            if (_pool.Rows.Count - before >= MostRowsInARound)
                break;
            if (Array.Exists(elements, element => taken.GetValueOrDefault(element) >= MostForEachElement))
                continue;

            Array.ForEach(elements, element => taken[element] = taken.GetValueOrDefault(element) + 1);
            for (int i = 0; i < length; i++)
                _pool.Add(series + (i * step));
        }

        return _pool.Rows.Count > before;
    }
}
