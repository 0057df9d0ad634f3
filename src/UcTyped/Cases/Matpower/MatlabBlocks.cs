namespace UcTyped.Cases;

/// <summary>The blocks that are open at a point in a file, and whether MATLAB would reach that point.</summary>
internal sealed class MatlabBlocks
{
    private readonly Stack<(int Line, Branch State)> _open = [];

    public bool IsReached => _open.Count == 0 || _open.Peek().State == Branch.Taken;

    /// <summary>Where the innermost block begins; null outside any.</summary>
    public int? OpenLine => _open.Count > 0 ? _open.Peek().Line : null;

    /// <summary>Opens a block whose statements are passed over.</summary>
    public void OpenSkipped(int line) => _open.Push((line, Branch.Over));

    /// <summary>Opens an <c>if</c>, whose first branch is yet to be tried.</summary>
    public void OpenIf(int line) => _open.Push((line, IsReached ? Branch.Awaited : Branch.Over));

    /// <summary>Begins the next branch. The condition is asked only if MATLAB would ask it.</summary>
    public void Try(Func<bool> condition)
    {
        bool isAwaited = _open.Peek().State == Branch.Awaited;
        // Also what is left if the condition is refused.
        Set(Branch.Over);
        if (isAwaited)
            Set(condition() ? Branch.Taken : Branch.Awaited);
    }

    public void Close() => _open.TryPop(out _);

    private void Set(Branch state) => _open.Push((_open.Pop().Line, state));

    private enum Branch
    {
        Awaited,
        Taken,
        Over,
    }
}
