namespace UcTyped;

// Outages that nobody saw coming. The schedule before a trip cannot allow for it, so a trip outranks more than a known
// outage does, and the plan waits until the unit can follow it again.
public partial class UC
{
    /// <summary>
    /// 1 where an outage is a trip: it may cut a run short, and the rest after it outranks must-run and a held status.
    /// A stochastic commitment says so of every outage that only some scenarios have.
    /// </summary>
    [Param(Default = 0, Unit = "1")]
    public virtual partial Param<Gen, Slot> Unforeseen { get; }

    /// <summary>The position of the first slot in which a unit has tripped, or else the number of slots.</summary>
    [Service(Unit = "1")]
    protected int FirstTrip(Gen g)
    {
        foreach (Slot t in Slots)
        {
            if (HasTripped(g, t))
                return t.Index;
        }
        return Slots.Count;
    }

    /// <summary>Whether the unit is out in this slot, and that was not foreseen.</summary>
    protected bool HasTripped(Gen g, Slot t) => Unforeseen[g, t] != 0 && !IsAvailable(g, t);

    /// <summary>Around a trip, the slots up to this one in which a start leaves the unit still on.</summary>
    protected virtual int SlotsKeptOn(Gen g, Slot t) => ShortestRun(g);

    /// <summary>Around a trip, the slots up to this one in which a stop leaves the unit still off.</summary>
    protected virtual int SlotsKeptOff(Gen g, Slot t) => ShortestPause(g);

    /// <summary>Of some slots that end with this one, those that reach back no further than the last trip.</summary>
    protected int SlotsSinceTrip(Gen g, Slot t, int atMost)
    {
        int firstTrip = FirstTrip(g);
        for (int back = 0; back < atMost && t.Index - back >= firstTrip; back++)
        {
            if (HasTripped(g, t - back))
                return back + 1;
        }
        return atMost;
    }

    /// <summary>1 if a trip has stopped the unit, and its minimum time off is not over.</summary>
    protected Linear RestsAfterTrip(Gen g, Slot t) =>
        Sum(Slots.Window(t, SlotsKeptOff(g, t)).Where(s => HasTripped(g, s)), s => Wgd[g, s]);

    /// <summary>
    /// Whether a trip may keep the unit from following a plan: it is still down, or it can only have started so lately
    /// that its minimum run would keep it on in the next slot.
    /// </summary>
    protected bool IsRecovering(Gen g, Slot t)
    {
        if (t.Index < FirstTrip(g))
            return false;
        foreach (Slot s in Slots.Window(t, t == Slots.Last ? 1 : SlotsKeptOn(g, t.Next)))
        {
            if (MayBeDownFromTrip(g, s))
                return true;
        }
        return false;
    }

    private bool MayBeDownFromTrip(Gen g, Slot t)
    {
        foreach (Slot s in Slots.Window(t, SlotsKeptOff(g, t)))
        {
            bool mayHaveRun = s.IsFirst ? InitialStatus(g) != 0 : IsAvailable(g, s.Previous);
            if (mayHaveRun && HasTripped(g, s))
                return true;
        }
        return HasTripped(g, t);
    }
}
