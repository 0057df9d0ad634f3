namespace UcTyped.Matrix;

/// <summary>Leaves some kinds of cost out of rows that are written to learn what each adds. Costs go by key.</summary>
internal sealed class CostTrial
{
    public HashSet<string> LeftOut { get; } = [];

    /// <summary>The costs that the rows have called.</summary>
    public HashSet<string> Called { get; } = [];

    public bool LeavesOut(string cost)
    {
        Called.Add(cost);
        return LeftOut.Contains(cost);
    }
}
