using UcTyped.Markets;
using UcTyped.Routines;

namespace UcTyped;

// The power that a unit gives on its way to its minimum and back, while it counts as off.
public partial class SCUC
{
    /// <summary>The steps of all start-up and shut-down trajectories.</summary>
    [Axis("Trajectory", Id = "gen,step", Key = "trajectory", BelongsTo = nameof(StepGen))]
    public partial Axis<TrajectoryStep> TrajectorySteps { get; }

    /// <summary>The unit that a step belongs to.</summary>
    [Param("Trajectory.gen")]
    public virtual partial Ref<TrajectoryStep, Gen> StepGen { get; }

    /// <summary>
    /// -1 for the slot before a start, -2 for the one before that; 1 for the slot of a stop, 2 for the next.
    /// </summary>
    [Param("Trajectory.step", Unit = "1")]
    public virtual partial Param<TrajectoryStep> StepPlace { get; }

    /// <summary>The output in that slot.</summary>
    [Param("Trajectory.p", Unit = "p.u.")]
    public virtual partial Param<TrajectoryStep> StepOutput { get; }

    /// <summary>
    /// A start after the horizon, as the hours from the horizon's end to the end of the start's slot.
    /// </summary>
    [Param("StaticGen.next_start", Unit = "h", Default = double.PositiveInfinity)]
    public virtual partial Param<Gen> NextStart { get; }

    /// <summary>
    /// The slots that a unit stays off for its run-down and then its run-up; 0 to let them overlap, and add.
    /// </summary>
    [Service(Unit = "1")]
    protected virtual int TrajectorySlots(Gen g)
    {
        double earliest = 0;
        double latest = 0;
        foreach (TrajectoryStep k in StepGen.To(g))
        {
            earliest = Math.Min(earliest, StepPlace[k]);
            latest = Math.Max(latest, StepPlace[k]);
        }
        return (int)(latest - earliest);
    }

    /// <summary>The output of a unit on a trajectory. It costs nothing beyond the start or the stop.</summary>
    [Expression(Unit = "p.u.")]
    protected virtual Linear TrajectoryOutput(Gen g, Slot t) =>
        Sum(StepGen.To(g).Where(_ => IsAvailable(g, t)), k => StepOutput[k] * IsAtStep(g, (int)StepPlace[k], t));

    /// <summary>A unit on a trajectory is off, and at one step only, also of a start after the horizon.</summary>
    [Constraint(Unit = "1", Firmness = Firmness.Rigid)]
    protected virtual Relation OneStep(Gen g, Slot t) =>
        TrajectorySlots(g) > 0 && IsAvailable(g, t)
            ? Ugd[g, t] + Sum(StepGen.To(g), k => IsAtStep(g, (int)StepPlace[k], t)) <= 1
            : Relation.None;

    /// <summary>What a unit gives on a trajectory is no reserve.</summary>
    [Constraint(Unit = "p.u.", Firmness = Firmness.Rigid)]
    protected virtual Relation StandbyBesideStep(Gen g, Slot t)
    {
        if (TrajectorySlots(g) == 0 || !IsAvailable(g, t) || !HoldsStandby(g, t) || Subclass.Overrides(nameof(Standby)))
            return Relation.None;
        double capacity = StandbyCapacity(g, t);
        return CalledPower(g, t, ReserveKind.Standby)
                + Sum(StepGen.To(g), k => Math.Min(StepOutput[k], capacity) * IsAtStep(g, (int)StepPlace[k], t))
            <= capacity;
    }

    private Linear IsAtStep(Gen g, int step, Slot t)
    {
        if (step < 0)
        {
            int beyond = t.Index - step - Slots.Last.Index;
            return beyond <= 0 ? Vgd[g, t - step]
                : SlotsIn(NextStart[g], like: Slots.Last) == beyond ? 1
                : 0;
        }
        int stop = t.Index - step + 1;
        return stop >= 0 ? Wgd[g, Slots[stop]]
            : InitialStatus(g) == 0 && SlotsOffBefore(g) == -stop ? 1
            : 0;
    }

    private double SlotsOffBefore(Gen g) => SlotsIn(Toff0[g], like: Slots.First);

    private void ContinueTrajectories(SCUC whole, Slot start)
    {
        double later = whole.Slots.Skip(start.Index + Slots.Count).Sum(whole.HoursOf);
        foreach (Gen g in Gens)
            NextStart[g] = whole.NextStart[g] + later;
    }
}
