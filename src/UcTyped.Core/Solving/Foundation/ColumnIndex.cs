using UcTyped.Matrix;

namespace UcTyped.Solving;

/// <summary>The rows in which each column of a row-wise matrix appears, in buffers that are reused.</summary>
internal sealed class ColumnIndex
{
    private int[] _starts = [];
    private int[] _rows = [];

    /// <param name="columnCount">The number of columns.</param>
    /// <param name="rowStarts">Where each row starts, and where the last ends.</param>
    /// <param name="columns">The column of each entry.</param>
    public void Build(int columnCount, ReadOnlySpan<int> rowStarts, int[] columns)
    {
        _starts = Buffers.AtLeast(_starts, columnCount + 2);
        _rows = Buffers.AtLeast(_rows, rowStarts[^1]);
        Array.Clear(_starts, 0, columnCount + 2);

        // Counted two places ahead, so that filling moves each start into its place.
        for (int k = 0; k < rowStarts[^1]; k++)
            _starts[columns[k] + 2]++;
        for (int column = 2; column < columnCount + 2; column++)
            _starts[column] += _starts[column - 1];
        for (int row = 0; row < rowStarts.Length - 1; row++)
        {
            for (int k = rowStarts[row]; k < rowStarts[row + 1]; k++)
                _rows[_starts[columns[k] + 1]++] = row;
        }
    }

    public ReadOnlySpan<int> RowsOf(int column) => _rows.AsSpan(_starts[column].._starts[column + 1]);
}
