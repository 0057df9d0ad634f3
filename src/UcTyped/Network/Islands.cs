namespace UcTyped.Network;

/// <summary>
/// Groups buses into islands and gives each a reference bus: separate, join, nominate, settle. It allocates only when
/// it is made.
/// </summary>
internal sealed class Islands(int busCount)
{
    private const int None = -1;

    // A union-find forest in which the root of an island is its first bus.
    private readonly int[] _parent = new int[busCount];
    private readonly int[] _reference = new int[busCount];

    public Bus ReferenceOf(Bus bus) => new(_reference[bus.Index]);

    public void Separate()
    {
        for (int bus = 0; bus < _parent.Length; bus++)
        {
            _parent[bus] = bus;
            _reference[bus] = None;
        }
    }

    public void Join(Bus one, Bus other)
    {
        int first = Root(one.Index);
        int second = Root(other.Index);
        _parent[Math.Max(first, second)] = Math.Min(first, second);
    }

    /// <summary>Makes a bus the reference of its island, unless that has one already.</summary>
    public void Nominate(Bus bus)
    {
        int root = Root(bus.Index);
        if (_reference[root] == None)
            _reference[root] = bus.Index;
    }

    public void Settle()
    {
        for (int bus = 0; bus < _parent.Length; bus++)
        {
            int root = Root(bus);
            _reference[bus] = _reference[root] == None ? root : _reference[root];
        }
    }

    private int Root(int bus)
    {
        while (_parent[bus] != bus)
            bus = _parent[bus] = _parent[_parent[bus]];
        return bus;
    }
}
