namespace UcTyped;

// Slots of different lengths, and the minimum durations over them.
public partial class SCUC
{
    // In slots: sums of lengths such as 0.1 h are not exact.
    private const double TimeTolerance = 1e-9;

    /// <summary>The length of a slot; NaN for the case's.</summary>
    [Param("UCSlot.duration", Unit = "h", Default = double.NaN)]
    public virtual partial Param<Slot> Duration { get; }

    /// <summary>The hours before each slot, and after them the length of the horizon.</summary>
    [Service(nameof(AddUpHours))]
    private partial double[] ElapsedHours { get; }

    /// <summary>The length of one slot: its own, or the case's.</summary>
    protected override double HoursOf(Slot t) => Given(Duration[t], Hours);

    /// <summary>Whether every slot has the case's length.</summary>
    [Service]
    protected bool IsEven()
    {
        foreach (Slot t in Slots)
        {
            if (HoursOf(t) != Hours)
                return false;
        }
        return true;
    }

    /// <summary>The hours from the start of the horizon to that of a slot.</summary>
    [Service(Unit = "h")]
    protected double StartOf(Slot t) => IsEven() ? t.Index * Hours : ElapsedHours[t.Index];

    /// <summary>The fewest slots that a unit runs, wherever it starts.</summary>
    protected override int MinUpSlots(Gen g) => IsEven() ? base.MinUpSlots(g) : FewestSlotsFor(Td1[g]);

    /// <summary>The fewest slots that a unit rests, wherever it stops.</summary>
    protected override int MinDownSlots(Gen g) => IsEven() ? base.MinDownSlots(g) : FewestSlotsFor(Td2[g]);

    /// <summary>The slots up to this one in which a start leaves the unit still on.</summary>
    [Service(Unit = "1")]
    protected int RunWindow(Gen g, Slot t) => Math.Max(MinUpSlots(g), RunsByHours(g) ? SlotsWithin(t, Td1[g]) : 1);

    /// <summary>The slots up to this one in which a stop leaves the unit still off.</summary>
    [Service(Unit = "1")]
    protected int RestWindow(Gen g, Slot t) =>
        Math.Max(Math.Max(MinDownSlots(g), TrajectorySlots(g)), RestsByHours(g) ? SlotsWithin(t, Td2[g]) : 1);

    /// <summary>The slots that begin before the minimum duration that began before the first slot is over.</summary>
    protected override int HistorySlots(Gen g)
    {
        int slots = IsEven() ? base.HistorySlots(g) : UnevenHistory(g);
        return InitialStatus(g) == 0
            ? Math.Max(slots, (int)Math.Max(TrajectorySlots(g) - SlotsOffBefore(g), 0))
            : slots;
    }

    /// <summary>The fewest slots from a stop to a start in this tier.</summary>
    protected override int FewestSlotsOff(StartupTier k) =>
        RoutineInfo.Find(nameof(Doff))!.DeclaredBy.Type == typeof(SCUC)
            ? Math.Max(base.FewestSlotsOff(k), MinDownSlots(TierGen[k]))
            : base.FewestSlotsOff(k);

    /// <summary>Minimum online duration.</summary>
    protected override Relation Don(Gen g, Slot t) =>
        Sum(Slots.Window(t, SlotsSinceTrip(g, t, RunWindow(g, t))), s => Vgd[g, s]) <= Ugd[g, t];

    /// <summary>Minimum offline duration.</summary>
    protected override Relation Doff(Gen g, Slot t) =>
        Sum(Slots.Window(t, RestWindow(g, t)), s => Wgd[g, s]) <= 1 - Ugd[g, t];

    /// <summary>A start in any tier but the last needs a stop as long before as the tier says.</summary>
    protected override Relation TierWindow(StartupTier k, Slot t)
    {
        if (IsEven() || double.IsInfinity(TierEnds(k)))
            return base.TierWindow(k, t);
        Gen g = TierGen[k];
        if (InitialStatus(g) == 0 && IsInTier(k, Toff0[g] + StartOf(t)))
            return Relation.None;
        return TierStart[k, t]
            <= Sum(Slots.Between(0, t.Index - 1).Where(s => IsInTier(k, StartOf(t) - StartOf(s))), s => Wgd[g, s]);
    }

    /// <summary>On slots of different lengths, whether td1 holds beside the count of slots.</summary>
    [Service]
    private bool RunsByHours(Gen g) => KeepsHours(nameof(MinUpSlots), MinUpSlots(g), Td1[g]);

    /// <summary>The same for td2.</summary>
    [Service]
    private bool RestsByHours(Gen g) => KeepsHours(nameof(MinDownSlots), MinDownSlots(g), Td2[g]);

    // An override that gives a count of its own, or a lower one, takes the place of the hours.
    private bool KeepsHours(string member, int slots, double hours) =>
        !IsEven() && !Subclass.Replaces(member) && slots >= FewestSlotsFor(hours);

    private int UnevenHistory(Gen g)
    {
        bool isOn = InitialStatus(g) != 0;
        bool byHours = isOn ? RunsByHours(g) : RestsByHours(g);
        int count = isOn ? MinUpSlots(g) : MinDownSlots(g);
        double hours = isOn ? Td1[g] : Td2[g];
        double elapsed = isOn ? Ton0[g] : Toff0[g];
        double hoursLeft = byHours ? hours - elapsed : 0;

        // The slots before the horizon are taken to be as long as its first.
        bool isOwnCount = !byHours || count > FewestSlotsFor(hours);
        double slotsLeft = isOwnCount ? SlotsIn((count * HoursOf(Slots.First)) - elapsed, like: Slots.First) : 0;
        foreach (Slot t in Slots)
        {
            bool isBound = t.Index < slotsLeft || IsShorter(StartOf(t), hoursLeft);
            if (!isBound || (isOn && !IsAvailable(g, t)))
                return t.Index;
        }
        return Slots.Count;
    }

    /// <summary>The fewest slots in a row that last so long, or one more than the horizon has.</summary>
    private int FewestSlotsFor(double hours)
    {
        int fewest = Slots.Count + 1;
        int first = 0;
        for (int end = 1; end <= Slots.Count; end++)
        {
            for (; first < end && !IsShorter(ElapsedHours[end] - ElapsedHours[first], hours); first++)
                fewest = Math.Min(fewest, end - first);
        }
        return fewest;
    }

    private double SlotsIn(double hours, Slot like) => Math.Ceiling((hours / HoursOf(like)) - TimeTolerance);

    private bool IsInTier(StartupTier k, double rest) =>
        !IsShorter(rest, TierBegins(k)) && IsShorter(rest, TierEnds(k));

    private bool IsShorter(double hours, double than) => hours < than - (TimeTolerance * Hours);

    private int SlotsWithin(Slot last, double hours)
    {
        int slots = 1;
        while (slots <= last.Index && IsShorter(StartOf(last) - StartOf(last - slots), hours))
            slots++;
        return slots;
    }

    private double[] AddUpHours()
    {
        double[] elapsed = new double[Slots.Count + 1];
        foreach (Slot t in Slots)
            elapsed[t.Index + 1] = elapsed[t.Index] + HoursOf(t);
        return elapsed;
    }
}
