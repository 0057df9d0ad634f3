namespace UcTyped;

/// <summary>Pairs of positions on two axes, and the row that lists each if a table does.</summary>
internal sealed class PairList(Table? table)
{
    public Table? Table => table;

    public List<(int First, int Second, int Row)> Items { get; } = [];
}
