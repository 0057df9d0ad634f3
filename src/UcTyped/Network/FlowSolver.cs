namespace UcTyped.Network;

/// <summary>
/// The flows that a transfer causes. Buses that couplers join count as one node for the other lines. The couplers then
/// carry what is left at each bus, and share it in a loop as equal reactances would.
/// </summary>
internal sealed class FlowSolver
{
    private readonly Branch[] _branches;
    private readonly int[] _nodeOf;
    private readonly AngleSolver? _withinNodes;

    public FlowSolver(Branch[] branches, int busCount)
    {
        _branches = branches;
        Branch[] couplers = [.. branches.Where(line => line.IsCoupler).Select(line => line with { Susceptance = 1 })];
        _nodeOf = FirstBusOfIsland(couplers, busCount);
        _withinNodes = couplers.Length > 0 ? new AngleSolver(couplers, _nodeOf) : null;
    }

    /// <exception cref="ModelException">Reactances cancel, so the angles are not determined.</exception>
    private AngleSolver BetweenNodes => field ??= FactoriseNodes();

    /// <summary>For each bus, the first bus that lines in service connect it to.</summary>
    public static int[] FirstBusOfIsland(IEnumerable<Branch> branches, int busCount)
    {
        var islands = new Islands(busCount);
        islands.Separate();
        foreach (Branch line in branches.Where(line => line.Susceptance != 0))
            islands.Join(new Bus(line.From), new Bus(line.To));
        islands.Settle();
        return [.. Enumerable.Range(0, busCount).Select(bus => islands.ReferenceOf(new Bus(bus)).Index)];
    }

    /// <summary>The flows caused by sending 1 p.u. between two buses of one island.</summary>
    public void Transfer(int from, int to, Span<double> flows)
    {
        double[] angles = new double[_nodeOf.Length];
        angles[_nodeOf[from]] += 1;
        angles[_nodeOf[to]] -= 1;
        BetweenNodes.Solve(angles);
        for (int i = 0; i < flows.Length; i++)
        {
            Branch line = _branches[i];
            flows[i] = line.IsCoupler ? 0 : line.Susceptance * (angles[_nodeOf[line.From]] - angles[_nodeOf[line.To]]);
        }
        if (_withinNodes is not null)
            SpreadOverCouplers(_withinNodes, from, to, flows);
    }

    /// <summary>
    /// The flows that phase shifts cause while the first buses of all nodes have one angle; 0 on couplers.
    /// </summary>
    public double[] ShiftFlows()
    {
        double[] angles = new double[_nodeOf.Length];
        foreach (Branch line in _branches.Where(line => line.IsCoupler))
        {
            angles[line.From] += line.Shift;
            angles[line.To] -= line.Shift;
        }
        _withinNodes?.Solve(angles);
        return Array.ConvertAll(_branches, line =>
            line.IsCoupler ? 0 : line.Susceptance * (angles[line.From] - angles[line.To] - line.Shift)
        );
    }

    private void SpreadOverCouplers(AngleSolver withinNodes, int from, int to, Span<double> flows)
    {
        double[] surplus = new double[_nodeOf.Length];
        surplus[from] += 1;
        surplus[to] -= 1;
        for (int i = 0; i < flows.Length; i++)
        {
            surplus[_branches[i].From] -= flows[i];
            surplus[_branches[i].To] += flows[i];
        }
        withinNodes.Solve(surplus);
        for (int i = 0; i < flows.Length; i++)
        {
            if (_branches[i].IsCoupler)
                flows[i] = surplus[_branches[i].From] - surplus[_branches[i].To];
        }
    }

    private AngleSolver FactoriseNodes()
    {
        Branch[] betweenNodes =
        [
            .. from line in _branches
            where !line.IsCoupler
            select line with
            {
                From = _nodeOf[line.From],
                To = _nodeOf[line.To],
            },
        ];
        return new AngleSolver(betweenNodes, FirstBusOfIsland(betweenNodes, _nodeOf.Length));
    }
}
