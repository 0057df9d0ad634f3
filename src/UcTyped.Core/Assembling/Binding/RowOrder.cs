namespace UcTyped.Binding;

/// <summary>Orders a table's rows by some columns: numbers by size, then text.</summary>
internal sealed class RowOrder(Table table, int[] columns) : IComparer<int>
{
    public int Compare(int x, int y)
    {
        foreach (int column in columns)
        {
            Cell first = table[x, column];
            Cell second = table[y, column];
            int order = (first.TryGetNumber(out double a), second.TryGetNumber(out double b)) switch
            {
                (true, true) => a.CompareTo(b),
                (false, false) => string.CompareOrdinal(first.Id, second.Id),
                (bool isNumber, _) => isNumber ? -1 : 1,
            };
            if (order != 0)
                return order;
        }
        return 0;
    }
}
