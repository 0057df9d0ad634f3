using UcTyped.Routines;

namespace UcTyped;

// A unit's output limits, as every row but pgub and pglb sees them. They are pmaxe and pmine, which call HighestOutput
// and LowestOutput, which call PmaxAt and PminAt, and a subclass may override any of these. No virtual service of this
// class uses the helpers here, so an override can call any of them without a circle.
public partial class UC
{
    // The stand-in for an infinite pmax is this many times what the case could take, to leave room for a subclass's own
    // demand.
    private const double StandInMargin = 4;

    private OverriddenMembers? _overridden;

    /// <summary>
    /// The output that stands in for an infinite pmax; NaN for several times what all the loads could take.
    /// </summary>
    [Param(Unit = "p.u.", Default = double.NaN)]
    public virtual partial Param PmaxStandIn { get; }

    /// <summary>
    /// Set for a window of a rolling horizon: the lower limit in the slot before it, whose output pg0 then is.
    /// </summary>
    [Param(Unit = "p.u.", Default = double.NaN)]
    private partial Param<Gen> CarriedFloor { get; }

    /// <summary>What an overridden pmaxe or pgub says.</summary>
    [Service(nameof(ReadUpperLimits))]
    private partial StatedLimits StatedUpperLimits { get; }

    /// <summary>What an overridden pmine or pglb says.</summary>
    [Service(nameof(ReadLowerLimits))]
    private partial StatedLimits StatedLowerLimits { get; }

    private protected OverriddenMembers Overridden => _overridden ??= new OverriddenMembers(RoutineInfo);

    /// <summary>The finite output that stands in where a unit has no limit.</summary>
    [Service(Unit = "p.u.")]
    private protected double UnlimitedOutput() => double.IsNaN(PmaxStandIn) ? OutputBeyondUse() : PmaxStandIn;

    /// <summary>The lower limit before the first slot: pmin, unless a subclass moves it alike in every slot.</summary>
    [Service(Unit = "p.u.")]
    protected double FloorBeforeHorizon(Gen g)
    {
        if (!double.IsNaN(CarriedFloor[g]))
            return CarriedFloor[g];
        return Overridden.Limits ? OwnLimit(g, isUpper: false) : Pmin[g];
    }

    /// <summary>
    /// The output that ramps start from: the initial output, but within the limits as a subclass has them.
    /// </summary>
    [Service(Unit = "p.u.")]
    protected double OutputBeforeHorizon(Gen g)
    {
        if (!Overridden.Limits || Overridden.InitialOutput || Ctrl[g] == 0)
            return InitialOutput(g);
        if (!double.IsNaN(CarriedFloor[g]))
            return InitialStatus(g) * Pg0[g];
        return InitialStatus(g) * Math.Min(Math.Max(Pg0[g], FloorBeforeHorizon(g)), OwnLimit(g, isUpper: true));
    }

    /// <summary>The upper limit of a unit that is on.</summary>
    protected double RunningCeiling(Gen g, Slot t) =>
        Overridden.UpperFormula ? StatedUpperLimits[g, t].Running : HighestOutput(g, t);

    /// <summary>
    /// The same, but pmax for a unit that is not controllable, whose reserve the published rows measure from there.
    /// </summary>
    private protected double RatedCeiling(Gen g, Slot t) => Ctrl[g] == 0 ? PmaxAt(g, t) : RunningCeiling(g, t);

    /// <summary>The same in the slot of a start, before the start-up limit is applied.</summary>
    private protected double RatedCeilingAtStart(Gen g, Slot t) =>
        Overridden.UpperFormula && Ctrl[g] != 0 ? StatedUpperLimits[g, t].Starting : RatedCeiling(g, t);

    /// <summary>The lower limit of a unit that is on, or pmin if it is not controllable.</summary>
    protected double RatedFloor(Gen g, Slot t)
    {
        if (Ctrl[g] == 0)
            return PminAt(g, t);
        return Overridden.LowerFormula ? StatedLowerLimits[g, t].Running : LowestOutput(g, t);
    }

    /// <summary>A big M: no output is higher.</summary>
    protected double TopOutput(Gen g, Slot t) =>
        Overridden.UpperFormula ? Bounded(StatedUpperLimits[g, t].Allowed, g, t) : HighestOutput(g, t);

    /// <summary>A big M: no output is lower.</summary>
    protected double BottomOutput(Gen g, Slot t)
    {
        if (!Overridden.LowerFormula)
            return LowestOutput(g, t);
        StatedLimits.Limit limit = StatedLowerLimits[g, t];
        return double.IsFinite(limit.Allowed) ? limit.Allowed : Math.Min(limit.Running, -UnlimitedOutput());
    }

    /// <summary>
    /// How far an overridden pgub lets a unit go above pmaxe. That is no reserve, but prs must leave room for it.
    /// </summary>
    private double Overload(Gen g, Slot t)
    {
        if (!Overridden.UpperRowAlone)
            return 0;
        double rated = Ctrl[g] == 0 ? PmaxAt(g, t) : Bounded(StatedUpperLimits[g, t].Widest, g, t);
        return Math.Max(TopOutput(g, t) - rated, 0);
    }

    /// <summary>The start-up limit, whose default follows the lower limit.</summary>
    private protected double StartCeiling(Gen g, Slot t) =>
        Overridden.Limits && !Overridden.StartupLimit && double.IsNaN(Psu[g])
            ? Math.Max(RatedFloor(g, t), RampLimit(g))
            : StartupLimit(g, t);

    /// <summary>The shut-down limit, whose default follows the lower limit.</summary>
    private protected double StopCeiling(Gen g, Slot t) =>
        Overridden.Limits && !Overridden.ShutdownLimit && double.IsNaN(Psd[g])
            ? Math.Max(t.IsFirst ? FloorBeforeHorizon(g) : RatedFloor(g, t.Previous), RampLimit(g))
            : ShutdownLimit(g, t);

    /// <summary>The largest requirement for reserve that is not a share of the load.</summary>
    private protected virtual double LargestFixedReserve() => 0;

    private double Bounded(double ceiling, Gen g, Slot t) =>
        double.IsFinite(ceiling) ? ceiling : Math.Max(RunningCeiling(g, t), UnlimitedOutput());

    private double GivenPmax(Gen g, Slot t) => double.IsNaN(SlotPmax[g, t]) ? Pmax[g] : SlotPmax[g, t];

    private bool HasNoLimit(Gen g, Slot t) =>
        double.IsInfinity(GivenPmax(g, t))
        || (Overridden.UpperFormula && double.IsInfinity(StatedUpperLimits[g, t].Allowed));

    /// <summary>
    /// The limit in the slots that have none of their own, if it is the same in all; otherwise the parameter.
    /// </summary>
    private double OwnLimit(Gen g, bool isUpper)
    {
        double given = isUpper ? Pmax[g] : Pmin[g];
        Param<Gen, Slot> bySlot = isUpper ? SlotPmax : SlotPmin;
        double? common = null;
        foreach (Slot t in Slots)
        {
            if (!double.IsNaN(bySlot[g, t]))
                continue;
            double limit = isUpper ? RatedCeiling(g, t) : RatedFloor(g, t);
            if (limit != (common ?? limit))
                return given;
            common = limit;
        }
        return common ?? given;
    }

    // This reads parameters only: through a service, an override of the demand would cost a subclass the cuts on
    // output.
    private double OutputBeyondUse()
    {
        double demand = Sum(Loads, d => Math.Abs(Pd[d])) * LargestSize(Sd.AsSpan());
        double reserve =
            (demand * Math.Max(LargestSize(Dsrp.AsSpan()), LargestSize(Dnsrp.AsSpan()))) + LargestFixedReserve();
        double shunts = Sum(Shunts, s => Math.Abs(Gsh[s] / ImpedanceRatio(ShuntSn[s], ShuntVn[s], ShuntBus[s])));
        double units = Sum(Gens, g => Math.Max(LargestMinimum(g), Math.Abs(Pg0[g])));
        double total = demand + reserve + shunts + units;
        // A power of two seldom changes with the load, so most edits leave the matrix as it is.
        return total > 0 ? Math.Pow(2, Math.Ceiling(Math.Log2(StandInMargin * total))) : 1;
    }

    private double LargestMinimum(Gen g) =>
        Math.Max(Math.Abs(Pmin[g]), LargestSize(SlotPmin.AsSpan().Slice(g.Index * Slots.Count, Slots.Count)));

    private protected static double LargestSize(ReadOnlySpan<double> values)
    {
        double largest = 0;
        foreach (double value in values)
            largest = double.MaxNumber(largest, Math.Abs(value));
        return largest;
    }

    private StatedLimits ReadUpperLimits() => Scratch.UpperLimits.Read(OverriddenMembers.Pmaxe, OverriddenMembers.Pgub);

    private StatedLimits ReadLowerLimits() => Scratch.LowerLimits.Read(OverriddenMembers.Pmine, OverriddenMembers.Pglb);

    /// <summary>
    /// Which of the members that bear on output limits a class overrides. The built-in routines take the short way.
    /// </summary>
    private protected sealed class OverriddenMembers(RoutineInfo info)
    {
        public const string Pmaxe = nameof(UC.Pmaxe);
        public const string Pgub = nameof(UC.Pgub);
        public const string Pmine = nameof(UC.Pmine);
        public const string Pglb = nameof(UC.Pglb);

        public bool UpperFormula { get; } = Any(info, Pmaxe, Pgub);

        public bool LowerFormula { get; } = Any(info, Pmine, Pglb);

        public bool Limits { get; } =
            Any(info, Pmaxe, Pmine, nameof(HighestOutput), nameof(LowestOutput), nameof(PmaxAt), nameof(PminAt));

        /// <summary>Whether pgub is overridden, while reserve is still defined, required and priced as here.</summary>
        public bool UpperRowAlone { get; } =
            Any(info, Pgub) && !Any(info, nameof(Prsb), nameof(Rsr), nameof(ReserveCost));

        public bool InitialOutput { get; } = Any(info, nameof(UC.InitialOutput));

        public bool StartupLimit { get; } = Any(info, nameof(UC.StartupLimit));

        public bool ShutdownLimit { get; } = Any(info, nameof(UC.ShutdownLimit));

        private static bool Any(RoutineInfo info, params string[] members) =>
            Array.Exists(members, member => info.Find(member)!.Overrides is not null);
    }
}
