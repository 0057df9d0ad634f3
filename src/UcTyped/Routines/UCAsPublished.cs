namespace UcTyped;

/// <summary>
/// The equations as LTB AMS 1.0 prints and solves them, faults included. It reproduces that program's numbers, and is
/// no unit commitment.
/// </summary>
/// <param name="data">The case. The routine never changes it.</param>
/// <exception cref="CaseException">The data is wrong.</exception>
public partial class UCAsPublished(Case data) : UCES(data)
{
    /// <summary>Aux var, zug = ugd * pg. Its bound forbids negative output.</summary>
    [Var(Lower = 0, Unit = "p.u.")]
    public override partial Var<Gen, Slot> Zug { get; }

    /// <summary>10 times of max of pmax as big M.</summary>
    [Service(Name = "Mb", Unit = "p.u.")]
    protected virtual double Mb() => 10 * LargestPmax;

    /// <summary>Minimum ON coefficient: 1 where the duration fits into the rest of the horizon.</summary>
    [Service(Name = "Con", Unit = "1")]
    protected virtual double Con(Gen g, Slot t) => t.Index + Steps(Td1[g]) <= Slots.Count ? 1 : 0;

    /// <summary>Minimum OFF coefficient: 1 where the duration fits into the rest of the horizon.</summary>
    [Service(Name = "Coff", Unit = "1")]
    protected virtual double Coff(Gen g, Slot t) => t.Index + Steps(Td2[g]) <= Slots.Count ? 1 : 0;

    /// <summary>The status before the first slot, with the initial guess's units turned off.</summary>
    protected override double InitialStatus(Gen g) => base.InitialStatus(g) * InitialGuess(g);

    /// <summary>Startup action: the status changes by a start, so it cannot fall.</summary>
    protected override Relation Actv(Gen g, Slot t) =>
        t.IsFirst ? Relation.None : Ugd[g, t] - Ugd[g, t.Previous] == Vgd[g, t];

    /// <summary>Initial startup action.</summary>
    protected override Relation Actv0(Gen g) => Ugd[g, Slots.First] - InitialStatus(g) == Vgd[g, Slots.First];

    /// <summary>Shutdown action: the status changes by a stop, so it cannot rise.</summary>
    protected override Relation Actw(Gen g, Slot t) =>
        t.IsFirst ? Relation.None : Ugd[g, t.Previous] - Ugd[g, t] == Wgd[g, t];

    /// <summary>Initial shutdown action.</summary>
    protected override Relation Actw0(Gen g) => InitialStatus(g) - Ugd[g, Slots.First] == Wgd[g, Slots.First];

    /// <summary>Minimum online duration, which looks at one slot only.</summary>
    protected override Relation Don(Gen g, Slot t) => Con(g, t) * Vgd[g, t] <= Ugd[g, t];

    /// <summary>Minimum offline duration, which looks at one slot only.</summary>
    protected override Relation Doff(Gen g, Slot t) => Coff(g, t) * Wgd[g, t] <= 1 - Ugd[g, t];

    /// <summary>Not in the printed equations.</summary>
    protected override Relation History(Gen g, Slot t) => Relation.None;

    /// <summary>Not in the printed equations.</summary>
    protected override Relation Rgu(Gen g, Slot t) => Relation.None;

    /// <summary>Not in the printed equations.</summary>
    protected override Relation Rgd(Gen g, Slot t) => Relation.None;

    /// <summary>Line angle difference lower bound, which uses amax.</summary>
    protected override Relation Alflb(Line l, Slot t) =>
        IsAngleLimit(Amax[l]) && IsClosed(l) ? ABus[FromBus[l], t] - ABus[ToBus[l], t] >= -Amax[l] : Relation.None;

    /// <summary>10 times of max of pmax as big M for zug.</summary>
    protected override double Mzug(Gen g, Slot t) => Mb();

    /// <summary>zug upper bound.</summary>
    protected override Relation Zugub(Gen g, Slot t) => Zug[g, t] <= Pg[g, t] + (Mzug(g, t) * (1 - Ugd[g, t]));

    /// <summary>Select pce from DG, as its whole output.</summary>
    protected override Relation Cescb(Storage e, Slot t) => Pce[e, t] == Pgdg[Genesd[e], t];

    /// <summary>Select pde from DG, as its whole output.</summary>
    protected override Relation Cesdb(Storage e, Slot t) => Pde[e, t] == Pgdg[Genesd[e], t];

    /// <summary>The big M for charging.</summary>
    protected override double MaxCharge(Storage e, Slot t) => Mb();

    /// <summary>The big M for discharging.</summary>
    protected override double MaxDischarge(Storage e, Slot t) => Mb();

    /// <summary>zce bound 2.</summary>
    protected override Relation Zce2(Storage e, Slot t) => Zce[e, t] <= Pce[e, t] + (Mb() * (1 - Uce[e, t]));

    /// <summary>zde bound 2.</summary>
    protected override Relation Zde2(Storage e, Slot t) => Zde[e, t] <= Pde[e, t] + (Mb() * (1 - Ude[e, t]));

    // The published equations are wrong in their units, and these members repeat them.
#pragma warning disable UCT037

    /// <summary>The capacity in MWh, taken as p.u.*h.</summary>
    protected override double EnergyCapacity(Storage e) => En[e];

    /// <summary>SOC requirement, which knows no SOCend.</summary>
    protected override Relation SOCr(Storage e) => SOC[e, Slots.Last] == SOCinit[e];

    /// <summary>The cost of the energy produced, with the slot length squared on c2 and cubed on c1.</summary>
    protected override Quadratic EnergyCost(Slot t) =>
        Hours
        * Sum(Gens, g =>
            (Hours * C2[g] * Square(Zug[g, t], zeroUnless: Ugd[g, t]))
            + (Hours * Hours * C1[g] * Zug[g, t])
            + Piecewise(g, t)
        );

    /// <summary>c0 of the units that are on before the first slot, whatever the slot length.</summary>
    protected override Linear NoLoadCost(Slot t) => Sum(Gens, g => C0[g] * InitialStatus(g));

    /// <summary>The cost of starts, times the slot length.</summary>
    protected override Linear StartupCost(Slot t) => Hours * base.StartupCost(t);

    /// <summary>The cost of stops, times the slot length.</summary>
    protected override Linear ShutdownCost(Slot t) => Hours * base.ShutdownCost(t);

#pragma warning restore UCT037

    /// <inheritdoc/>
    protected override void Review(Findings warnings)
    {
        warnings.Add(
            $"{nameof(UCAsPublished)} reproduces the numbers of AMS 1.0, faults included: "
                + $"no unit starts or stops, no ramp limit or minimum duration holds, "
                + $"and storage stays idle; for a schedule, use {nameof(UCES)}"
        );
        Gen[] turnedOff = [.. Gens.Where(g => InitialGuess(g) != Ug[g])];
        if (turnedOff.Length > 0)
            warnings.Add($"the initial guess keeps these units off: {string.Join(", ", turnedOff.Select(Gens.IdOf))}");
        base.Review(warnings);
    }

    /// <summary>The largest pmax of any unit.</summary>
    [Service(nameof(FindLargestPmax), Unit = "p.u.")]
    private partial double LargestPmax { get; }

    private double FindLargestPmax()
    {
        double largest = 0;
        foreach (Gen g in Gens)
            largest = Math.Max(largest, double.IsInfinity(Pmax[g]) ? UnlimitedOutput() : Pmax[g]);
        return largest;
    }
}
