using UcTyped.Matrix;

namespace UcTyped.Solving.Reduction;

/// <summary>
/// Finds the integer columns that are in no row and cost nothing. Left in an LP, they could tip the search from one of
/// several best schedules to another.
/// </summary>
internal static class UnusedIntegers
{
    public static int[] In(FullModel full)
    {
        bool[] isUsed = new bool[full.ColumnCount];
        Mark(full.Rows.Columns.AsSpan(0, full.Rows.EntryCount));
        for (int term = 0; term < full.Objective.Squares.Count; term++)
            Mark(full.Objective.Squares.ColumnsOf(term));

        // Cuts are written only when they are asked for.
        if (!Array.Exists(full.IntegerColumns, IsUnused))
            return [];
        RowSet cuts = full.Cuts;
        Mark(cuts.Columns.AsSpan(0, cuts.EntryCount));
        return Array.FindAll(full.IntegerColumns, IsUnused);

        bool IsUnused(int column) => !isUsed[column] && full.Objective.Cost[column] == 0;

        void Mark(ReadOnlySpan<int> columns)
        {
            foreach (int column in columns)
                isUsed[column] = true;
        }
    }
}
