namespace UcTyped.Reports;

/// <summary>
/// The columns of every chart: one for each slot or, on a long horizon, for each run of slots. With it the page's size
/// is bounded.
/// </summary>
internal sealed class Timeline
{
    private const int MostColumns = 400;
    private const int MostCells = 100_000;
    private const int MostNames = 3_000;

    // Whole fractions and multiples of a day, in hours or in quarter hours.
    private static readonly int[] RoundSteps = [1, 2, 3, 4, 6, 8, 12, 24, 48, 96];

    private readonly int _slotCount;

    public Timeline(IReadOnlyList<string> slots)
    {
        _slotCount = slots.Count;
        int least = (slots.Count + MostColumns - 1) / MostColumns;
        Step = RoundSteps.FirstOrDefault(step => step >= least, least);
        Labels =
        [
            .. slots
                .Chunk(Step)
                .Select(run =>
                    (Wording.Shorten(run[0], Chart.LongestName), Wording.Shorten(run[^1], Chart.LongestName))
                ),
        ];
    }

    /// <summary>The slots in one column.</summary>
    public int Step { get; }

    public (string First, string Last)[] Labels { get; }

    /// <summary>The most rows that one heat map holds.</summary>
    public int MostRows => Math.Min(MostCells / Math.Max(Labels.Length, 1), MostNames);

    /// <summary>
    /// The items themselves if a heat map holds them, else an even spread that keeps the first and the last.
    /// </summary>
    public T[] Spread<T>(T[] items) =>
        items.Length <= MostRows
            ? items
            : [.. Enumerable.Range(0, MostRows).Select(i => items[(long)i * (items.Length - 1) / (MostRows - 1)])];

    public double[] Mean(Func<Slot, double> value) => Reduce(value, run => run.Average());

    public double[] Highest(Func<Slot, double> value) => Reduce(value, run => run.Max());

    public double[] Lowest(Func<Slot, double> value) => Reduce(value, run => run.Min());

    private double[] Reduce(Func<Slot, double> value, Func<double[], double> combine)
    {
        double[] columns = new double[Labels.Length];
        double[] run = [];
        for (int column = 0; column < columns.Length; column++)
        {
            Array.Resize(ref run, Math.Min(Step, _slotCount - (column * Step)));
            for (int i = 0; i < run.Length; i++)
                run[i] = value(new Slot((column * Step) + i));
            columns[column] = combine(run);
        }
        return columns;
    }
}
