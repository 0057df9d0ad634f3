using UcTyped.Markets;
using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Studies;

/// <summary>The rows of SCUC obey a hook wherever it applies, or a warning says where they do not.</summary>
public partial class StudyHookTests
{
    // B is needed in T1 only, and costs 1,000 for each hour on. T1 costs 4,500, and A's 0.5 costs 500 an hour.
    private const string Prices = "GCost: [{gen: A, c1: 1000}, {gen: B, c1: 5000, c0: 1000}], ";

    private const string Peak =
        Prices + "UCSlotLoad: [{slot: T1, sd: 1.5}, {slot: T2, sd: 0.5}, {slot: T3, sd: 0.5}, {slot: T4, sd: 0.5}], ";

    private const string Uneven = "UCSlot: [{idx: T1}, {idx: T2}, {idx: T3}, {idx: T4, duration: 2}], ";

    private const string Long =
        "UCSlot: [{idx: T1, duration: 2}, {idx: T2, duration: 2}, {idx: T3, duration: 2}, {idx: T4, duration: 2}], ";

    [Theory]
    // Three slots on: 4,500 + 2,000 + 2,000, whatever td1 is.
    [InlineData(Uneven, "u: 0", 8500)]
    [InlineData(Uneven, "u: 0, td1: 9", 8500)]
    [InlineData(Long, "u: 0", 9000 + 3000 + 4000)]
    // On for one slot before the horizon, so for two more.
    [InlineData(Uneven, "ton0: 1", 7500)]
    [InlineData("UCSlot: [{idx: T1}, {idx: T2}, {idx: T3}, {idx: T4}], ", "ton0: 1", 7000)]
    public void A_count_of_slots_holds_on_any_slots(string slots, string unit, double cost)
    {
        using var study = new LongRuns(PeakCase(slots, unit));

        Solved.Near(cost, study.Optimum().Objective);
    }

    [Theory]
    // 4 h are two slots, so the three outrank them; 7 h are four.
    [InlineData(Long, "u: 0, td1: 4", 9000 + 3000 + 4000)]
    [InlineData(Long, "u: 0, td1: 7", 9000 + 3000 + 6000)]
    // 3.5 h may be three slots, but from T1 they reach into T4.
    [InlineData(Uneven, "u: 0, td1: 3.5", 10500)]
    public void A_count_that_builds_on_the_inherited_one_keeps_the_hours(string slots, string unit, double cost)
    {
        using var study = new LongerRuns(PeakCase(slots, unit));

        Solved.Near(cost, study.Optimum().Objective);
    }

    [Fact]
    public void A_count_of_slots_off_holds_on_uneven_slots()
    {
        using var study = new LongRests(
            Study.With(
                Prices
                    + Uneven
                    + "PV: [{idx: A, bus: 1, pmax: 1}, {idx: B, bus: 2, pmax: 2}], UCSlotLoad: [{slot: T1, "
                    + "sd: 0.5}, {slot: T2, sd: 0.5}, {slot: T3, sd: 1.5}, {slot: T4, sd: 0.5}]"
            )
        );

        // B cannot rest for T1 and T2 only: 1,500 + 1,500 + 4,500 + 1,000.
        Solved.Near(8500, study.Optimum().Objective);
    }

    [Fact]
    public void What_a_subclass_adds_to_the_reserve_held_meets_the_need()
    {
        using var study = new ProductDr(
            Study.With(
                "PV: [{idx: A, bus: 1, pmax: 1}, {idx: B, bus: 2, pmax: 2}], UCSlotLoad: [{slot: T1, sd: 0.5}, {slot: T2, "
                    + "sd: 1.5}], Reserve: [{idx: r}], ReserveNeed: [{reserve: r, demand: 0.15}], "
                    + "ReserveOffer: [{reserve: r, gen: A, cost: 2000}, {reserve: r, gen: B, cost: 2000}]"
            )
        );

        Solved.Near(4060, study.Optimum().Objective);
    }

    [Fact]
    public void What_a_subclass_adds_to_a_links_flow_is_carried()
    {
        using var study = new WiderLink(Study.With("Line: [], DcLink: [{idx: k, bus1: 1, bus2: 2, pmax: 0.5}]"));

        Solved.Near(2 * (600 + 2000), study.Optimum().Objective);
    }

    [Theory]
    // Derated to 0.8, A starts at its 0.5 and then gives 0.8: 3,000 + 1,800.
    [InlineData("pmax: 1, psu: 0.5, u: 0", "", 4800)]
    // Its minimum of 0.4 is also what it may give on starting, and it rises by 0.1: 3,400 + 3,000.
    [InlineData("pmax: 1, pmin: 0.2, ramp_up: 0.1, u: 0", "", 6400)]
    // It begins at that minimum: 3,000 + 2,600.
    [InlineData("pmax: 1, pmin: 0.2, ramp_up: 0.1", "", 5600)]
    // Held off, it stands by with 0.8 of the 1 that is needed.
    [InlineData(
        "pmax: 1, u: 0",
        ", UCSlotGen: [{gen: A, slot: T1, status: 0}, {gen: A, slot: T2, status: 0}], NSR: [{demand: 1, penalty: 100}]",
        10040
    )]
    public void Starts_ramps_and_standby_follow_overridden_limits(string unit, string tables, double cost)
    {
        using var study = new Narrower(
            Study.With($"PV: [{{idx: A, bus: 1, {unit}}}, {{idx: B, bus: 2, pmax: 2}}]{tables}")
        );

        Solved.Near(cost, study.Optimum().Objective);
    }

    [Theory]
    [InlineData("UCSlotGen: [{gen: B, slot: T1, csu: 5}]", "ColdStartCost")]
    [InlineData("Reserve: [{idx: r}, {idx: s}], ReserveNeed: [{reserve: r}, {reserve: s, includes: r}]", "ReserveHeld")]
    public void A_hook_that_some_of_the_data_outranks_is_named(string tables, string member)
    {
        using var shadowed = new Hooked(Study.With(tables));
        using var plain = new SCUC(Study.With(tables));

        Assert.Contains(shadowed.Warnings, warning => warning.Cause.Contains(member, StringComparison.Ordinal));
        Assert.Empty(plain.Warnings);
    }

    [Fact]
    public void A_subclass_that_only_adds_reserve_keeps_the_cuts()
    {
        using var study = new ProductDr(Study.With("Reserve: [{idx: r}], ReserveNeed: [{reserve: r}]"));

        Assert.Equal(
            10,
            study.Model.Cuts.Count(cut => cut.Info.MemberName.EndsWith("Reach", StringComparison.Ordinal))
        );
    }

    private static Case PeakCase(string slots, string unit) =>
        Study.With(Peak + slots + $"PV: [{{idx: A, bus: 1, pmax: 1}}, {{idx: B, bus: 2, pmax: 2, {unit}}}]");

    private sealed partial class LongRuns(Case data) : SCUC(data)
    {
        protected override int MinUpSlots(Gen g) => 3;
    }

    private sealed partial class LongerRuns(Case data) : SCUC(data)
    {
        protected override int MinUpSlots(Gen g) => Math.Max(base.MinUpSlots(g), 3);
    }

    private sealed partial class LongRests(Case data) : SCUC(data)
    {
        protected override int MinDownSlots(Gen g) => 3;
    }

    private sealed partial class ProductDr(Case data) : SCUC(data)
    {
        [Var(Lower = 0, Upper = 0.3)]
        private partial Var<Slot> Dr { get; }

        protected override Linear ReserveHeld(ReserveNeed n, Slot t) => base.ReserveHeld(n, t) + Dr[t];

        protected override Quadratic Cost() => base.Cost() + Sum(Slots, t => 200 * Dr[t]);
    }

    private sealed partial class WiderLink(Case data) : SCUC(data)
    {
        protected override Linear LinkFlow(DcLink k, Slot t) => base.LinkFlow(k, t) + 0.1;
    }

    private sealed partial class Narrower(Case data) : SCUC(data)
    {
        protected override Linear Pmaxe(Gen g, Slot t) => 0.8 * base.Pmaxe(g, t);

        protected override Linear Pmine(Gen g, Slot t) => 2 * base.Pmine(g, t);
    }

    private sealed partial class Hooked(Case data) : SCUC(data)
    {
        protected override double ColdStartCost(Gen g) => 7;

        protected override Linear ReserveHeld(ReserveNeed n, Slot t) => base.ReserveHeld(n, t) + 0.1;
    }
}
