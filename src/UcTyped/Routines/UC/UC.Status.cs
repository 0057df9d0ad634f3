namespace UcTyped;

// What takes the choice of status away: outages, must-run and a given commitment.
public partial class UC
{
    /// <summary>0 if the unit is out, in every slot that does not say otherwise.</summary>
    [Param("StaticGen.available", Default = 1, Unit = "1")]
    public virtual partial Param<Gen> InService { get; }

    /// <summary>0 if the unit is out in this slot.</summary>
    [Param("UCSlotGen.available", Default = 1, Unit = "1")]
    public virtual partial Param<Gen, Slot> Available { get; }

    /// <summary>
    /// Not NaN in the slots whose availability outranks the unit's own: those for which the case gives one.
    /// </summary>
    [Param("UCSlotGen.available", Default = double.NaN, Unit = "1")]
    public virtual partial Param<Gen, Slot> StatedAvailable { get; }

    /// <summary>1 if the unit must be on whenever it is available.</summary>
    [Param("StaticGen.mustrun", Default = 0, Unit = "1")]
    public virtual partial Param<Gen> Mustrun { get; }

    /// <summary>1 for a unit that can wait with its commitment until the scenario is known.</summary>
    [Param("StaticGen.fast", Default = 0, Unit = "1")]
    public virtual partial Param<Gen> FastStart { get; }

    /// <summary>The status to hold an available unit at, 0 or 1; NaN leaves it free.</summary>
    [Param(Default = double.NaN, Unit = "1")]
    public virtual partial Param<Gen, Slot> Commitment { get; }

    /// <summary>
    /// Holds every unit at its initial status, which leaves a dispatch to solve. A unit is still off while it is
    /// unavailable.
    /// </summary>
    /// <remarks>This sets <see cref="Commitment"/>; resetting that parameter frees the units again.</remarks>
    public void KeepCommitment()
    {
        foreach (Gen g in Gens)
        {
            double status = InitialStatus(g);
            foreach (Slot t in Slots)
                Commitment[g, t] = status;
        }
    }

    /// <summary>Holds every unit at its status in a result. A unit is still off while it is unavailable.</summary>
    /// <param name="result">
    /// A result of any routine derived from <see cref="UC"/> that has this routine's units and slots, in any order.
    /// </param>
    /// <exception cref="ArgumentException">The result lacks a unit or a slot.</exception>
    /// <exception cref="InvalidOperationException">The result has no solution.</exception>
    public void KeepCommitment(UCResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        Values<Gen, Slot> status = result.Ugd;
        if ((FirstMissing(Gens, result.Gens) ?? FirstMissing(Slots, result.Slots)) is { } missing)
            throw new ArgumentException($"The result has no {missing}.", nameof(result));
        foreach (Gen g in Gens)
        {
            Values<Slot> row = status[Gens.IdOf(g)];
            foreach (Slot t in Slots)
                Commitment[g, t] = row[Slots.IdOf(t)] > 0.5 ? 1 : 0;
        }
    }

    /// <summary>Whether the unit can be on: its bus is in service, and it is too in this slot.</summary>
    [Service]
    protected virtual bool IsAvailable(Gen g, Slot t) =>
        Available[g, t] != 0 && (InService[g] != 0 || !double.IsNaN(StatedAvailable[g, t])) && Ub[GenBus[g]] != 0;

    /// <summary>Whether the unit is on whenever it is available.</summary>
    [Service]
    protected virtual bool IsMustRun(Gen g) => Mustrun[g] != 0;

    /// <summary>
    /// Under uncertainty, whether a scenario takes the status from the plan. Around a trip it decides for itself.
    /// </summary>
    [Service]
    protected virtual bool IsPlannedAhead(Gen g, Slot t) =>
        FastStart[g] == 0 && IsAvailable(g, t) && !IsRecovering(g, t);

    /// <summary>An unavailable unit is off.</summary>
    [Constraint(Firmness = Firmness.Rigid, Unit = "1")]
    protected virtual Relation Outage(Gen g, Slot t) => IsAvailable(g, t) ? Relation.None : Ugd[g, t] == 0;

    /// <summary>A must-run unit is on.</summary>
    [Constraint(Name = "mustRun", Unit = "1")]
    protected virtual Relation ForcedOn(Gen g, Slot t) =>
        IsMustRun(g) && IsAvailable(g, t) ? Ugd[g, t] == 1 - RestsAfterTrip(g, t) : Relation.None;

    /// <summary>A unit has the status that the commitment parameter gives.</summary>
    [Constraint(Unit = "1")]
    protected virtual Relation Held(Gen g, Slot t) =>
        !double.IsNaN(Commitment[g, t]) && IsAvailable(g, t)
            ? Ugd[g, t] == Commitment[g, t] * (1 - RestsAfterTrip(g, t))
            : Relation.None;

    private static string? FirstMissing(Axis wanted, Axis given)
    {
        for (int i = 0; i < wanted.Count; i++)
        {
            if (given.IndexOf(wanted.Ids[i]) < 0)
                return $"{wanted.Key} '{wanted.Ids[i]}'";
        }
        return null;
    }
}
