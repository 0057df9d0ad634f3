using UcTyped.Markets;

namespace UcTyped;

// The power that a unit gives on its way to its minimum and back, while it counts as off.
public partial class SCUC
{
    /// <summary>The steps of all start-up and shut-down trajectories.</summary>
    [Axis("Trajectory", Id = "gen,step", Key = "trajectory")]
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

    /// <summary>The output of a unit on a trajectory. It costs nothing beyond the start or the stop.</summary>
    [Expression(Unit = "p.u.")]
    protected virtual Linear TrajectoryOutput(Gen g, Slot t) =>
        Sum(StepGen.To(g).Where(_ => IsAvailable(g, t)), k => StepOutput[k] * IsAtStep(g, (int)StepPlace[k], t));

    private Linear IsAtStep(Gen g, int step, Slot t)
    {
        if (step < 0)
        {
            int beyond = t.Index - step - Slots.Last.Index;
            return beyond <= 0 ? Vgd[g, t - step]
                : SlotsIn(NextStart[g]) == beyond ? 1
                : 0;
        }
        int stop = t.Index - step + 1;
        return stop >= 0 ? Wgd[g, Slots[stop]]
            : InitialStatus(g) == 0 && SlotsIn(Toff0[g]) == -stop ? 1
            : 0;
    }

    private double SlotsIn(double hours) => Math.Ceiling((hours / Hours) - TimeTolerance);

    private void ContinueTrajectories(SCUC whole, Slot start)
    {
        double later = whole.Slots.Skip(start.Index + Slots.Count).Sum(whole.HoursOf);
        foreach (Gen g in Gens)
            NextStart[g] = whole.NextStart[g] + later;
    }
}
