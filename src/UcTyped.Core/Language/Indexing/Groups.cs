namespace UcTyped;

/// <summary>The elements of one axis, sorted by the element of another that each belongs to.</summary>
internal sealed class Groups
{
    private readonly int[] _starts;
    private readonly int[] _members;

    /// <param name="owners">Each element's position on the other axis, or -1 for none.</param>
    /// <param name="ownerCount">The length of that axis.</param>
    public Groups(int[] owners, int ownerCount)
    {
        _starts = new int[ownerCount + 1];
        _members = new int[owners.Length];
        int[] owned = [.. Enumerable.Range(0, owners.Length).Where(i => (uint)owners[i] < (uint)ownerCount)];
        foreach (int element in owned)
            _starts[owners[element] + 1]++;
        for (int owner = 0; owner < ownerCount; owner++)
            _starts[owner + 1] += _starts[owner];
        int[] next = [.. _starts];
        foreach (int element in owned)
            _members[next[owners[element]]++] = element;
    }

    public static Groups None { get; } = new([], 0);

    public Group<T> Of<T>(int owner)
        where T : struct, IIndex => new(_members, _starts[owner], _starts[owner + 1]);
}
