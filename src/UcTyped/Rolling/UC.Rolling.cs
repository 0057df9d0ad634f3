namespace UcTyped;

// What a window of a rolling horizon must know of the slots around it. A schedule here is the columns of the whole-horizon routine.
public partial class UC
{
    /// <summary>
    /// The end of a window that settles the slots before <paramref name="keptEnd"/>. It is past <paramref name="end"/> if a start
    /// or stop in those slots could still bind where a unit's status is next dictated.
    /// </summary>
    internal int EndThatForesees(int keptEnd, int end)
    {
        int needed = end;
        foreach (Gen g in Gens)
        {
            foreach (Slot t in Slots.Between(end, keptEnd + Math.Max(MinUpSlots(g), MinDownSlots(g)) - 2))
            {
                double status = Dictated(g, t);
                if (!double.IsNaN(status) && status != Dictated(g, t.Previous) && t.Index < keptEnd - 1 + (status == 0 ? MinUpSlots(g) : MinDownSlots(g)))
                    needed = Math.Max(needed, t.Index + 1);
            }
        }
        return needed;

        double Dictated(Gen g, Slot t) => IsAvailable(g, t) ? Commitment[g, t] : 0;
    }

    internal bool IsBySlot(IndexedMember member) => Array.Exists(member.AxisArray, axis => axis.Table == Slots.Table);

    /// <summary>Takes from the whole horizon what a window would work out differently from its own slots.</summary>
    internal void AdoptLimits(UC whole)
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

    /// <summary>Sets this window's initial state to what the schedule leaves before slot <paramref name="start"/> of the horizon.</summary>
    internal virtual void ContinueFrom(UC whole, double[] schedule, int start)
    {
        Slot last = new(start - 1);
        foreach (Gen g in Gens)
        {
            bool isOn = whole.IsOnIn(schedule, g, last);
            Ug[g] = isOn ? 1 : 0;
            (isOn ? Ton0 : Toff0)[g] = whole.HoursInState(schedule, g, last);
            if (isOn)
                ContinueOutput(whole, g, last, schedule[whole.Pg.Column(g, last)]);
        }
    }

    /// <summary>Sets the starts and stops at a window's first slot from the statuses, since a routine may take no notice of ug for some units.</summary>
    internal void JoinAt(double[] schedule, Slot first)
    {
        foreach (Gen g in Gens)
        {
            (bool before, bool after) = (IsOnIn(schedule, g, first.Previous), IsOnIn(schedule, g, first));
            schedule[Vgd.Column(g, first)] = after && !before ? 1 : 0;
            schedule[Wgd.Column(g, first)] = before && !after ? 1 : 0;
        }
    }

    private bool IsOnIn(double[] schedule, Gen g, Slot t) => schedule[Ugd.Column(g, t)] > 0.5;

    private double HoursInState(double[] schedule, Gen g, Slot last)
    {
        bool isOn = IsOnIn(schedule, g, last);
        int slots = 1;
        while (slots <= last.Index && IsOnIn(schedule, g, new Slot(last.Index - slots)) == isOn)
            slots++;
        bool beganBeforeHorizon = slots > last.Index && (InitialStatus(g) != 0) == isOn;
        return (slots * Hours) + (beganBeforeHorizon ? (isOn ? Ton0 : Toff0)[g] : 0);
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
