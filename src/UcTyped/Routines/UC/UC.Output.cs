namespace UcTyped;

// What each unit can produce.
public partial class UC
{
    /// <summary>The bus of each unit.</summary>
    [Param("StaticGen.bus")]
    public virtual partial Ref<Gen, Bus> GenBus { get; }

    /// <summary>Gen maximum active power.</summary>
    [Param("StaticGen.pmax", Unit = "p.u.")]
    public virtual partial Param<Gen> Pmax { get; }

    /// <summary>Gen minimum active power.</summary>
    [Param("StaticGen.pmin", Unit = "p.u.", Default = 0)]
    public virtual partial Param<Gen> Pmin { get; }

    /// <summary>Maximum power in one slot; NaN for the unit's own.</summary>
    [Param("UCSlotGen.pmax", Unit = "p.u.", Default = double.NaN)]
    public virtual partial Param<Gen, Slot> SlotPmax { get; }

    /// <summary>Minimum power in one slot; NaN for the unit's own.</summary>
    [Param("UCSlotGen.pmin", Unit = "p.u.", Default = double.NaN)]
    public virtual partial Param<Gen, Slot> SlotPmin { get; }

    /// <summary>Gen initial active power.</summary>
    [Param("StaticGen.p0", Unit = "p.u.", Default = 0)]
    public virtual partial Param<Gen> Pg0 { get; }

    /// <summary>Gen controllability: with 0, the unit gives pg0 whenever it is on.</summary>
    [Param("StaticGen.ctrl", Default = 1, Unit = "1")]
    public virtual partial Param<Gen> Ctrl { get; }

    /// <summary>2D Gen power.</summary>
    [Var(Unit = "p.u.")]
    public virtual partial Var<Gen, Slot> Pg { get; }

    /// <summary>Aux var, zug = ugd * pg.</summary>
    [Var(Unit = "p.u.", Implied = true)]
    public virtual partial Var<Gen, Slot> Zug { get; }

    /// <summary>The pmax that holds in a slot, with a finite stand-in for an infinite one.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double PmaxAt(Gen g, Slot t) =>
        double.IsInfinity(GivenPmax(g, t)) ? UnlimitedOutput() : GivenPmax(g, t);

    /// <summary>The pmin that holds in a slot.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double PminAt(Gen g, Slot t) => double.IsNaN(SlotPmin[g, t]) ? Pmin[g] : SlotPmin[g, t];

    /// <summary>The most that a unit gives while it is on.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double HighestOutput(Gen g, Slot t) => Ctrl[g] == 0 ? Pg0[g] : PmaxAt(g, t);

    /// <summary>The least that a unit gives while it is on.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double LowestOutput(Gen g, Slot t) => Ctrl[g] == 0 ? Pg0[g] : PminAt(g, t);

    /// <summary>The big M for zug: the smallest that is valid for the unit.</summary>
    [Service(Name = "Mzug", Unit = "p.u.")]
    protected virtual double Mzug(Gen g, Slot t) => HighestOutput(g, t);

    /// <summary>Effective pmax.</summary>
    [Expression(Unit = "p.u.")]
    protected virtual Linear Pmaxe(Gen g, Slot t) => HighestOutput(g, t) * Ugd[g, t];

    /// <summary>Effective pmin.</summary>
    [Expression(Unit = "p.u.")]
    protected virtual Linear Pmine(Gen g, Slot t) => LowestOutput(g, t) * Ugd[g, t];

    /// <summary>pg min.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation Pglb(Gen g, Slot t) => Pg[g, t] >= Pmine(g, t);

    /// <summary>pg max.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation Pgub(Gen g, Slot t) => Pg[g, t] <= Pmaxe(g, t);

    /// <summary>zug lower bound.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation Zuglb(Gen g, Slot t) => Zug[g, t] >= Pg[g, t];

    /// <summary>zug upper bound. A unit that is off gives nothing, so the smallest valid M is 0.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation Zugub(Gen g, Slot t) => Zug[g, t] <= Pg[g, t];

    /// <summary>zug upper bound.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid, Lazy = true)]
    protected virtual Relation Zugub2(Gen g, Slot t) =>
        Zug[g, t] <= (Mzug(g, t) + Math.Max(TopOutput(g, t) - HighestOutput(g, t), 0)) * Ugd[g, t];
}
