namespace UcTyped.Structure;

/// <summary>Numbers from 0, in sets that can be joined. Each set is known by one of its numbers, its root.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] _parents = [.. Enumerable.Range(0, count)];

    public int RootOf(int number)
    {
        while (_parents[number] != number)
            number = _parents[number] = _parents[_parents[number]];
        return number;
    }

    /// <summary>The first set's root becomes that of both.</summary>
    public void Join(int first, int second) => _parents[RootOf(second)] = RootOf(first);
}
