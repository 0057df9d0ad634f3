using UcTyped.Network;

namespace UcTyped;

// The balance at each bus, and the islands.
public partial class UC
{
    /// <summary>The area of each bus, and so of its units and loads.</summary>
    [Param("Bus.area")]
    public virtual partial Ref<Bus, Area> BusArea { get; }

    /// <summary>Bus connection status: 0 takes out everything at the bus.</summary>
    [Param("Bus.u", Default = 1, Unit = "1")]
    public virtual partial Param<Bus> Ub { get; }

    /// <summary>The voltage base of a bus; 0 if it is not known.</summary>
    [Param("Bus.Vn", Unit = "kV", Default = 0)]
    public virtual partial Param<Bus> BusVn { get; }

    /// <summary>1 for a unit of the Slack table. Its bus is the reference of its island.</summary>
    [Param("StaticGen.slack", Default = 0, Unit = "1")]
    public virtual partial Param<Gen> Slack { get; }

    /// <summary>2D Bus angle.</summary>
    [Var(Name = "aBus", Unit = "rad", Implied = true)]
    public virtual partial Var<Bus, Slot> ABus { get; }

    /// <summary>
    /// The network's matrices for the parameters as they are now, with every line that is in service in any slot.
    /// </summary>
    [Service(nameof(DescribeNetwork))]
    public partial NetworkMatrices Network { get; }

    /// <summary>The sets of buses that lines in service connect.</summary>
    [Service(nameof(FindIslands))]
    private partial Islands ConnectedBuses { get; }

    /// <summary>
    /// The bus whose angle is 0 in a bus's island: its first slack bus, or its first bus if it has none.
    /// </summary>
    [Service]
    protected virtual Bus ReferenceBus(Bus b) => ConnectedBuses.ReferenceOf(b);

    /// <summary>Select slack bus: whether a bus is the reference of its island.</summary>
    [Service]
    protected virtual bool Csb(Bus b) => ReferenceBus(b) == b;

    /// <summary>The net supply at a bus: output, less the load that is served and what shunts draw.</summary>
    [Expression(Unit = "p.u.")]
    protected virtual Linear Injection(Bus b, Slot t) =>
        Sum(GenBus.To(b), g => Pg[g, t])
        + Sum(LoadBus.To(b), d => Pdu[d, t] - Pds(d, t))
        - Sum(ShuntBus.To(b), s => Psh(s));

    /// <summary>Power balance: the lines carry away what is injected.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Firm, Market = Settlement.Energy)]
    protected virtual Relation Pb(Bus b, Slot t) =>
        Injection(b, t) == Sum(FromBus.To(b), l => Plf(l, t)) - Sum(ToBus.To(b), l => Plf(l, t));

    /// <summary>Align slack bus angle, in each island.</summary>
    [Constraint(Unit = "rad", Firmness = Firmness.Rigid)]
    protected virtual Relation Sbus(Bus b, Slot t) => Csb(b) ? ABus[b, t] == 0 : Relation.None;

    /// <summary>2D Bus voltage, which a DC model takes to be 1.</summary>
    [Output(Name = "vBus", Unit = "p.u.")]
    protected virtual double VBus(Bus b, Slot t) => 1;

    private Islands FindIslands()
    {
        Islands islands = Scratch.Islands;
        islands.Separate();
        bool variesBySlot = Scratch.OwnCode.Defines("UC.SusceptanceAt");
        foreach (Line l in Lines)
        {
            if (variesBySlot)
                RequireSameTopology(l);
            if (Susceptance(l) != 0)
                islands.Join(FromBus[l], ToBus[l]);
        }
        foreach (Gen g in Gens)
        {
            if (Slack[g] != 0)
                islands.Nominate(GenBus[g]);
        }
        islands.Settle();
        return islands;
    }

    private NetworkMatrices DescribeNetwork() =>
        new(
            branches: [.. Lines.Select(l => new Branch(FromBus[l].Index, ToBus[l].Index, Susceptance(l), Phi[l]))],
            referenceOf: [.. Buses.Select(b => ReferenceBus(b).Index)],
            genBuses: [.. Gens.Select(g => GenBus[g].Index)],
            loadBuses: [.. Loads.Select(d => LoadBus[d].Index)],
            shuntBuses: [.. Shunts.Select(s => ShuntBus[s].Index)]
        )
        {
            Objection = Scratch.OwnCode.Exists ? () => NetworkObjection : null,
        };
}
