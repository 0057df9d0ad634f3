namespace UcTyped;

// How a routine over some slots takes up where a schedule of the slots before them ends.
public partial class UC
{
    /// <summary>
    /// Makes this routine, which has some of the slots of another, begin in the state that a schedule leaves before
    /// them: status, hours in state, output and, in a subclass, whatever else it carries. A rolling horizon calls it
    /// for each window.
    /// </summary>
    /// <param name="whole">A routine of this class over all the slots, with the same units.</param>
    /// <param name="schedule">
    /// A result over all the slots, of which only those before <paramref name="start"/> are read.
    /// </param>
    /// <param name="start">The slot of <paramref name="whole"/> that is this routine's first.</param>
    public virtual void ContinueFrom(UC whole, UCResult schedule, Slot start)
    {
        ArgumentNullException.ThrowIfNull(whole);
        ArgumentNullException.ThrowIfNull(schedule);
        if (!Gens.Ids.SequenceEqual(whole.Gens.Ids) || !Gens.Ids.SequenceEqual(schedule.Gens.Ids))
        {
            throw new ArgumentException(
                "The routines and the schedule must have the same units, in the same order.",
                nameof(whole)
            );
        }
        TakeLimitsOf(whole);
        if (start.IsFirst)
            return;
        Slot last = start.Previous;
        foreach (Gen g in Gens)
        {
            Values<Slot> status = schedule.Ugd[g];
            bool isOn = status[last] > 0.5;
            Ug[g] = isOn ? 1 : 0;
            (isOn ? Ton0 : Toff0)[g] = whole.HoursInState(status, g, last);
            if (isOn)
                ContinueOutput(whole, g, last, schedule.Pg[g, last]);
        }
    }

    /// <summary>Takes from the whole horizon what a window would work out differently from its own slots.</summary>
    private void TakeLimitsOf(UC whole)
    {
        PmaxStandIn.Value = whole.UnlimitedOutput();
        if (!Overridden.Limits || Overridden.InitialOutput)
            return;
        foreach (Gen g in Gens.Where(g => Ctrl[g] != 0 && whole.InitialStatus(g) != 0))
        {
            CarriedFloor[g] = whole.FloorBeforeHorizon(g);
            Pg0[g] = whole.OutputBeforeHorizon(g);
        }
    }

    private double HoursInState(Values<Slot> status, Gen g, Slot last)
    {
        bool isOn = status[last] > 0.5;
        int slots = 1;
        while (slots <= last.Index && (status[last.Index - slots] > 0.5) == isOn)
            slots++;
        bool beganBeforeHorizon = slots > last.Index && (InitialStatus(g) != 0) == isOn;
        double hours = Slots.Window(last, slots).All(t => HoursOf(t) == Hours)
            ? slots * Hours
            : Slots.Window(last, slots).Sum(HoursOf);
        return hours + (beganBeforeHorizon ? (isOn ? Ton0 : Toff0)[g] : 0);
    }

    /// <summary>How closely the solver meets a limit on a unit's output.</summary>
    private protected double CarriedTolerance(Gen g) =>
        Rounding * Math.Max(Math.Abs(Pmin[g]), Math.Abs(Math.Min(Pmax[g], UnlimitedOutput())));

    private void ContinueOutput(UC whole, Gen g, Slot last, double output)
    {
        if (Overridden.Limits && !Overridden.InitialOutput)
            CarriedFloor[g] = whole.RatedFloor(g, last);
        else
            ContinueLimits(whole, g, last, output);

        // For a unit that is not controllable, pg0 is its output in every slot, the last one included.
        if (Ctrl[g] == 0)
            return;
        // A unit that was brought down to its shut-down limit must not find itself a rounding error above it.
        double limit = whole.StopCeiling(g, last.Next);
        Pg0[g] = output > limit && output < limit + whole.CarriedTolerance(g) ? limit : output;
    }

    // Before its first slot a routine clips pg0 to the unit's own limits, and takes the unit's own pmin for ramps.
    // Where the last slot had other limits, those become the unit's own here, and its real ones move to the slots of
    // the window.
    private void ContinueLimits(UC whole, Gen g, Slot last, double output)
    {
        double lowest = double.IsNaN(whole.SlotPmin[g, last]) ? Pmin[g] : whole.SlotPmin[g, last];
        if (lowest != Pmin[g])
            Rebase(Pmin, SlotPmin, g, lowest);
        if (Exceeds(output, Pmax[g]) || lowest > Pmax[g])
            Rebase(Pmax, SlotPmax, g, Math.Max(output, lowest));
    }

    private void Rebase(Param<Gen> own, Param<Gen, Slot> bySlot, Gen g, double value)
    {
        foreach (Slot t in Slots.Where(t => double.IsNaN(bySlot[g, t])))
            bySlot[g, t] = own[g];
        own[g] = value;
    }
}
