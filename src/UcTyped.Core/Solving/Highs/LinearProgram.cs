using UcTyped.Matrix;

namespace UcTyped.Highs;

/// <summary>
/// A row-wise LP in the layout that HiGHS takes. The arrays are reused, and may be longer than the counts.
/// </summary>
internal sealed class LinearProgram
{
    // HiGHS's own tolerance for a MIP.
    private const double Allowed = 1e-6;

    public int ColumnCount { get; private set; }

    public int RowCount { get; private set; }

    public int EntryCount => Starts[RowCount];

    public double Offset { get; set; }

    public double[] Cost { get; private set; } = [];

    public double[] ColumnLower { get; private set; } = [];

    public double[] ColumnUpper { get; private set; } = [];

    public double[] RowLower { get; private set; } = [];

    public double[] RowUpper { get; private set; } = [];

    /// <summary>What each column stands for, so that a basis can follow it into a rebuilt model.</summary>
    public long[] ColumnIds { get; private set; } = [];

    /// <summary>What each row stands for.</summary>
    public long[] RowIds { get; private set; } = [];

    public int[] Starts { get; private set; } = new int[1];

    public int[] Columns { get; private set; } = [];

    public double[] Values { get; private set; } = [];

    /// <summary>A program over the very buffers that the generated code filled. Rows must not be added to it.</summary>
    public static LinearProgram Over(RowSet rows) =>
        new()
        {
            RowCount = rows.Count,
            Starts = rows.Starts,
            Columns = rows.Columns,
            Values = rows.Values,
            RowLower = [.. Enumerable.Range(0, rows.Count).Select(rows.Lower)],
            RowUpper = [.. Enumerable.Range(0, rows.Count).Select(rows.Upper)],
        };

    public ReadOnlySpan<int> ColumnsOf(int row) => Columns.AsSpan(Starts[row]..Starts[row + 1]);

    public ReadOnlySpan<double> ValuesOf(int row) => Values.AsSpan(Starts[row]..Starts[row + 1]);

    public double Activity(int row, double[] point)
    {
        int[] columns = Columns;
        double[] values = Values;
        double sum = 0;
        for (int k = Starts[row], end = Starts[row + 1]; k < end; k++)
            sum += values[k] * point[columns[k]];
        return sum;
    }

    /// <summary>For a program with no columns, whose rows HiGHS does not look at.</summary>
    public bool HoldsAtZero()
    {
        bool holds = true;
        for (int row = 0; row < RowCount; row++)
            holds &= RowLower[row] <= Allowed && RowUpper[row] >= -Allowed;
        return holds;
    }

    public void Clear()
    {
        ColumnCount = 0;
        RowCount = 0;
        Offset = 0;
    }

    public int AddColumn(long id, double cost, double lower, double upper)
    {
        int column = ColumnCount++;
        if (column == Cost.Length)
        {
            Cost = Buffers.Grown(Cost);
            ColumnLower = Buffers.Grown(ColumnLower);
            ColumnUpper = Buffers.Grown(ColumnUpper);
            ColumnIds = Buffers.Grown(ColumnIds);
        }
        Cost[column] = cost;
        ColumnLower[column] = lower;
        ColumnUpper[column] = upper;
        ColumnIds[column] = id;
        return column;
    }

    public int AddRow(long id, double lower, double upper, ReadOnlySpan<int> columns, ReadOnlySpan<double> values)
    {
        int start = EntryCount;
        int row = RowCount++;
        if (row == RowLower.Length)
        {
            RowLower = Buffers.Grown(RowLower);
            RowUpper = Buffers.Grown(RowUpper);
            RowIds = Buffers.Grown(RowIds);
            Starts = Buffers.Resized(Starts, RowLower.Length + 1);
        }
        RowLower[row] = lower;
        RowUpper[row] = upper;
        RowIds[row] = id;
        Starts[row + 1] = start + columns.Length;
        if (EntryCount > Columns.Length)
        {
            Columns = Buffers.AtLeast(Columns, EntryCount);
            Values = Buffers.AtLeast(Values, EntryCount);
        }
        columns.CopyTo(Columns.AsSpan(start));
        values.CopyTo(Values.AsSpan(start));
        return row;
    }

    public void ExtendLastRow(int column, double value)
    {
        int entry = Starts[RowCount]++;
        Columns = Buffers.AtLeast(Columns, EntryCount);
        Values = Buffers.AtLeast(Values, EntryCount);
        Columns[entry] = column;
        Values[entry] = value;
    }

    public void AddRowsOf(LinearProgram source, int firstRow)
    {
        for (int row = firstRow; row < source.RowCount; row++)
        {
            AddRow(
                source.RowIds[row],
                source.RowLower[row],
                source.RowUpper[row],
                source.ColumnsOf(row),
                source.ValuesOf(row)
            );
        }
    }

    public void CopyFrom(LinearProgram source)
    {
        Clear();
        Offset = source.Offset;
        for (int column = 0; column < source.ColumnCount; column++)
        {
            AddColumn(
                source.ColumnIds[column],
                source.Cost[column],
                source.ColumnLower[column],
                source.ColumnUpper[column]
            );
        }
        AddRowsOf(source, 0);
    }
}
