using UcTyped.Highs;

namespace UcTyped.Solving.Blocks;

/// <summary>
/// Finds the columns that cost something, begin at 0 and are in long rows only, such as unserved load.
/// </summary>
internal static class Penalties
{
    // Fewer cause no delay that would repay a second run.
    private const int Fewest = 2000;

    // A column in a shorter row is more likely a unit's own, such as the cost of its curve.
    private const int ShortestRow = 20;

    /// <summary>All of them, even those that are in no row yet; none if they are few.</summary>
    public static List<int> In(LinearProgram model) => Find(model, needsEquation: false);

    /// <summary>Those that are in an equation, and so in every row that has been rewritten by it.</summary>
    public static List<int> InBalances(LinearProgram model) => Find(model, needsEquation: true);

    private static List<int> Find(LinearProgram model, bool needsEquation)
    {
        if (model.ColumnCount < Fewest)
            return [];
        bool[] isInShortRow = new bool[model.ColumnCount];
        bool[] isInEquation = new bool[model.ColumnCount];
        for (int row = 0; row < model.RowCount; row++)
        {
            foreach (int column in model.ColumnsOf(row))
            {
                isInShortRow[column] |= model.ColumnsOf(row).Length < ShortestRow;
                isInEquation[column] |= model.RowLower[row] == model.RowUpper[row];
            }
        }
        List<int> columns =
        [
            .. Enumerable
                .Range(0, model.ColumnCount)
                .Where(column =>
                    !isInShortRow[column]
                    && (isInEquation[column] || !needsEquation)
                    && model.Cost[column] > 0
                    && model.ColumnLower[column] == 0
                ),
        ];
        return columns.Count < Fewest ? [] : columns;
    }
}
