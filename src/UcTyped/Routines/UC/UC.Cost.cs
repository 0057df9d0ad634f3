namespace UcTyped;

// The objective, by kind of cost.
public partial class UC
{
    /// <summary>Gen cost coefficient 2, for each hour.</summary>
    [Param("GCost.c2", Unit = "$/(p.u.^2*h)", Default = 0)]
    public virtual partial Param<Gen> C2 { get; }

    /// <summary>Gen cost coefficient 1, for each hour.</summary>
    [Param("GCost.c1", Unit = "$/(p.u.*h)", Default = 0)]
    public virtual partial Param<Gen> C1 { get; }

    /// <summary>Gen cost coefficient 0, for each hour that the unit is on.</summary>
    [Param("GCost.c0", Unit = "$/h", Default = 0)]
    public virtual partial Param<Gen> C0 { get; }

    /// <summary>Startup cost, of a unit with no StartupCost rows.</summary>
    [Param("GCost.csu", Unit = "$", Default = 0)]
    public virtual partial Param<Gen> Csu { get; }

    /// <summary>Shutdown cost.</summary>
    [Param("GCost.csd", Unit = "$", Default = 0)]
    public virtual partial Param<Gen> Csd { get; }

    /// <summary>Cost for spinning reserve.</summary>
    [Param("SRCost.csr", Unit = "$/(p.u.*h)", Default = 0)]
    public virtual partial Param<Gen> Csr { get; }

    /// <summary>Cost for non-spinning reserve.</summary>
    [Param("NSRCost.cnsr", Unit = "$/(p.u.*h)", Default = 0)]
    public virtual partial Param<Gen> Cnsr { get; }

    /// <summary>The cost of the energy produced.</summary>
    [Expression(Unit = "$", IsCost = true)]
    protected virtual Quadratic EnergyCost(Slot t) =>
        HoursOf(t)
        * Sum(Gens, g => (C2[g] * Square(Zug[g, t], zeroUnless: Ugd[g, t])) + (C1[g] * Zug[g, t]) + Piecewise(g, t));

    /// <summary>The cost of being on, whatever the output.</summary>
    [Expression(Unit = "$", IsCost = true)]
    protected virtual Linear NoLoadCost(Slot t) => HoursOf(t) * Sum(Gens, g => C0[g] * Ugd[g, t]);

    /// <summary>The cost of starts.</summary>
    [Expression(Unit = "$", IsCost = true)]
    protected virtual Linear StartupCost(Slot t) =>
        Sum(Gens, g => ColdStartCost(g) * Vgd[g, t]) - Sum(StartupTiers, k => TierSaving(k) * TierStart[k, t]);

    /// <summary>The cost of stops.</summary>
    [Expression(Unit = "$", IsCost = true)]
    protected virtual Linear ShutdownCost(Slot t) => Sum(Gens, g => Csd[g] * Wgd[g, t]);

    /// <summary>The cost of spinning and non-spinning reserve.</summary>
    [Expression(Unit = "$", IsCost = true)]
    protected virtual Linear ReserveCost(Slot t) =>
        HoursOf(t) * Sum(Gens, g => (Csr[g] * CountedReserve(g, t)) + (Cnsr[g] * Prns[g, t]));

    /// <summary>The penalty for unserved load.</summary>
    [Expression(Unit = "$", IsCost = true)]
    protected virtual Linear UnservedCost(Slot t) =>
        HoursOf(t) * Sum(Loads.Where(d => !double.IsNaN(Cdp[d])), d => Cdp[d] * Pdu[d, t]);

    /// <summary>The total cost.</summary>
    [Objective(Unit = "$")]
    protected virtual Quadratic Cost() =>
        Sum(Slots, t =>
            EnergyCost(t) + NoLoadCost(t) + StartupCost(t) + ShutdownCost(t) + ReserveCost(t) + UnservedCost(t)
        );
}
