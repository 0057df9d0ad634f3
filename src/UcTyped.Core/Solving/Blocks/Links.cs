using UcTyped.Highs;

namespace UcTyped.Solving.Blocks;

/// <summary>The rows of an LP that tie its blocks together, stored by column.</summary>
internal sealed class Links
{
    private readonly int[] _starts;
    private readonly int[] _links;
    private readonly double[] _values;

    public Links(LinearProgram model, Partition partition)
    {
        Rows =
        [
            .. Enumerable
                .Range(0, model.RowCount)
                .Where(row => partition.BlockOfRow(model.ColumnsOf(row)) == Partition.None),
        ];
        Ids = Array.ConvertAll(Rows, row => model.RowIds[row]);
        Lower = Array.ConvertAll(Rows, row => model.RowLower[row]);
        Upper = Array.ConvertAll(Rows, row => model.RowUpper[row]);
        _starts = new int[model.ColumnCount + 1];
        foreach (int row in Rows)
        {
            foreach (int column in model.ColumnsOf(row))
                _starts[column + 1]++;
        }
        for (int column = 0; column < model.ColumnCount; column++)
            _starts[column + 1] += _starts[column];
        _links = new int[_starts[^1]];
        _values = new double[_starts[^1]];
        int[] next = [.. _starts];
        for (int link = 0; link < Rows.Length; link++)
        {
            for (int k = model.Starts[Rows[link]]; k < model.Starts[Rows[link] + 1]; k++)
            {
                int entry = next[model.Columns[k]]++;
                _links[entry] = link;
                _values[entry] = model.Values[k];
            }
        }
    }

    public int Count => Rows.Length;

    /// <summary>Each link's row in the LP.</summary>
    public int[] Rows { get; }

    public long[] Ids { get; }

    public double[] Lower { get; }

    public double[] Upper { get; }

    public ReadOnlySpan<int> Of(int column) => _links.AsSpan(_starts[column], _starts[column + 1] - _starts[column]);

    public ReadOnlySpan<double> ValuesOf(int column) =>
        _values.AsSpan(_starts[column], _starts[column + 1] - _starts[column]);

    /// <summary>What one unit of a column earns at a price for each link.</summary>
    public double Earnings(int column, double[] prices)
    {
        double sum = 0;
        for (int k = _starts[column], end = _starts[column + 1]; k < end; k++)
            sum += _values[k] * prices[_links[k]];
        return sum;
    }

    /// <summary>The limit that a price of this sign belongs to.</summary>
    public double LimitPriced(int link, double price) => price > 0 ? Lower[link] : Upper[link];
}
