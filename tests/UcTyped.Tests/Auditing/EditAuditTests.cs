using UcTyped.Tests.Studies;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Auditing;

/// <summary>An edit has its effect, or is named in a warning.</summary>
public partial class EditAuditTests
{
    private const string Series = "UCSlotGen: [{gen: A, slot: T1, pmax: 0.4}, {gen: A, slot: T2, pmax: 0.6}]";
    private const string Curve = """
        GCost: [{gen: B, c1: 5000}], PiecewiseCost: [{gen: A, p: 0, cost: 0}, {gen: A, p: 2, cost: 2000}]
        """;
    private const string Tiers = "StartupCost: [{gen: A, lag: 1, cost: 50}, {gen: A, lag: 4, cost: 90}]";
    private const string OwnDemand = "UCSlotLoad: [{pq: D, slot: T1, p0: 1}, {pq: D, slot: T2, p0: 1}]";

    [Theory]
    [InlineData(Series, "pmax", "A", "UCSlotGen.pmax) replaces it in 2 of 2 slots")]
    [InlineData("UCSlotGen: [{gen: A, slot: T2, pmax: 0.6}]", "pmax", "A", "1 of 2 slots")]
    [InlineData("UCSlotGen: [{gen: A, slot: T2, c1: 7}]", "c1", "A", "UCSlotGen.c1")]
    [InlineData("UCSlotLine: [{line: a, slot: T1, rate_a: 3}]", "rate_a", "a", "UCSlotLine.rate_a")]
    [InlineData(OwnDemand, "pd", "D", "UCSlotLoad.p0")]
    [InlineData(OwnDemand, "sd", null, "UCSlotLoad.p0")]
    [InlineData(Curve, "c1", "A", "cost curve")]
    [InlineData(Tiers, "csu", "A", "no row depends on it")]
    [InlineData("UCSlot: [{idx: T1, duration: 2}, {idx: T2, duration: 1}]", "t", null, "UCSlot.duration")]
    [InlineData(
        "PV: [{idx: A, bus: 1, pmax: 2, ramp_up: 1, ramp_down: 1}, {idx: B, bus: 2, pmax: 2}]",
        "R30",
        "A",
        "ramp_up"
    )]
    [InlineData("PV: [{idx: A, bus: 1, pmax: 2, ramp_down: 1}, {idx: B, bus: 2, pmax: 2}]", "R30", "A", "ramp_down")]
    [InlineData("", "R10", "A", "has no effect")]
    public void A_shadowed_edit_is_named(string tables, string parameter, string? id, string cause)
    {
        using var uc = new SCUC(Study.With(tables));
        Problem[] before = [.. uc.Warnings];
        Edit(
            uc,
            new()
            {
                Parameter = parameter,
                Ids = id is null ? null : [id],
                Value = 0.5,
            }
        );

        UCResult result = uc.Solve();
        Assert.Contains(uc.Warnings, Names);
        uc.Reset();
        Assert.Equal(before, uc.Warnings);
        Assert.Contains(result.Warnings, Names);

        bool Names(Problem warning) =>
            warning.Cause.StartsWith(parameter, StringComparison.Ordinal) && warning.Cause.Contains(cause);
    }

    [Theory]
    [InlineData(Series, "pmax", "B")]
    [InlineData(Series, "slotPmax", "A")]
    [InlineData(Curve, "c1", "B")]
    [InlineData(Tiers, "csu", "B")]
    [InlineData("", "td1", "A")]
    [InlineData("", "R30", "A")]
    [InlineData("", "rate_a", "a")]
    [InlineData("", "pd", "D")]
    [InlineData("", "t", null)]
    [InlineData("", "baseMva", null)]
    [InlineData(
        "Contingency: [{line: a}], Line: [{idx: a, bus1: 1, bus2: 2, x: 1}, {idx: b, bus1: 1, bus2: 2, x: 1}]",
        "rateC",
        "b"
    )]
    public void An_edit_that_can_count_raises_no_warning(string tables, string parameter, string? id)
    {
        using var uc = new SCUC(Study.With(tables));
        Edit(
            uc,
            new()
            {
                Parameter = parameter,
                Ids = id is null ? null : [id],
                Value = 0.75,
            }
        );
        Assert.Empty(uc.Warnings);
    }

    [Fact]
    public void Scaling_the_cost_of_a_unit_that_has_a_curve_is_named()
    {
        using var uc = new UC(Study.With(Curve));
        Edit(uc, new() { Parameter = "c1", Scale = 1.1 });
        Assert.StartsWith("c1[A], as set", Assert.Single(uc.Warnings).Cause);

        uc.Reset();
        foreach (Gen g in uc.Gens)
            uc.C1[g] *= 1.1;
        Assert.StartsWith("c1[A], as set", Assert.Single(uc.Warnings).Cause);
    }

    [Fact]
    public void Scaling_what_is_not_given_is_named()
    {
        using var uc = new UC(Study.With(""));
        Edit(uc, new() { Parameter = "slotPmax", Scale = 0.5 });
        Assert.StartsWith("scaling slotPmax has no effect", Assert.Single(uc.Warnings).Cause);
    }

    [Fact]
    public void Setting_the_series_too_raises_no_warning()
    {
        using var uc = new UC(Study.With(Series));
        uc.Pmax["A"] = 0;
        uc.SlotPmax.SetRow("A", [0, 0]);
        UCResult result = uc.Optimum();
        Near(2 * 5000, result.Objective);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void What_a_scenario_says_of_loads_and_states_raises_no_warning()
    {
        using var uc = new SCUC(Study.With(OwnDemand));
        Problem[] before = [.. uc.Warnings];
        new Scenario
        {
            Loads = [new() { Scale = 1.5 }],
            Initial =
            [
                new()
                {
                    Unit = "A",
                    Hours = 3,
                    Output = 1,
                },
            ],
        }.ApplyTo(uc);
        Near(2 * 1500, uc.Optimum().Objective);
        Assert.Equal(before, uc.Warnings);
    }

    [Fact]
    public void The_shadowed_among_many_elements_are_found()
    {
        CaseBuilder builder = OneBus(1, 1);
        foreach (int unit in Enumerable.Range(1, 40))
            builder.AddGenerator($"G{unit}", 1, 1).AddCost($"G{unit}", c1: unit, csu: 10);
        foreach (string unit in (string[])["G7", "G31"])
            builder.AddRow("StartupCost", ("gen", unit), ("lag", 1), ("cost", 5));
        using var uc = new UC(builder.Build());

        uc.Csu.Fill(20);

        string cause = Assert.Single(uc.Warnings).Cause;
        Assert.StartsWith("csu[G7]", cause);
        Assert.EndsWith("(and 1 more)", cause);
    }

    [Fact]
    public void A_parameter_that_nothing_reads_is_named()
    {
        using var uc = new Peaks(Study.With(Peaks.Data));
        uc.Forgotten.Value = 3;
        Assert.Contains("Peaks never reads it", Assert.Single(uc.Warnings).Cause);
    }

    [Fact]
    public void An_edit_that_only_a_subset_would_see_is_refused()
    {
        using var uc = new Peaks(Study.With(Peaks.Data));
        // In the peak slot, 0.2 comes at 300 $ and not at 1,000 $.
        Near(2000 - (0.2 * 700), uc.Optimum().Objective);

        uc.IsPeakSlot["T2"] = 0;
        Assert.Contains(
            "isPeakSlot, as set, would change PeakSlots",
            Assert.Throws<CaseException>(() => uc.Solve()).Message
        );
        Assert.Throws<CaseException>(() => uc.Solve());

        uc.IsPeakSlot["T2"] = 2;
        Near(1860, uc.Optimum().Objective);
    }

    [Fact]
    public void An_edit_that_the_rows_follow_and_a_subset_does_not_is_named()
    {
        using var uc = new Peaks(Study.With(Peaks.Data));
        uc.Pmax["A"] = 1.5;
        Assert.Empty(uc.Warnings);

        uc.Pmax["A"] = 0.5;
        Assert.Contains("pmax, as set, would change LargeUnits", Assert.Single(uc.Optimum().Warnings).Cause);
    }

    private static void Edit(UC routine, ParameterEdit edit) => new Scenario { Edits = [edit] }.ApplyTo(routine);

    public readonly record struct Peak(int Index) : IIndex;

    public readonly record struct Large(int Index) : IIndex;

    public partial class Peaks : SCUC
    {
        public const string Data = "UCSlot: [{idx: T1, peak: 0}, {idx: T2, peak: 1}]";

        [Param("UCSlot.peak", Default = 0)]
        public partial Param<Slot> IsPeakSlot { get; }

        [Param(Default = 1)]
        public partial Param Forgotten { get; }

        [Axis(Where = nameof(IsPeak))]
        public partial Subset<Peak, Slot> PeakSlots { get; }

        [Axis(Where = nameof(IsLarge))]
        public partial Subset<Large, Gen> LargeUnits { get; }

        [Var(Lower = 0, Upper = 0.2, Unit = "p.u.")]
        public partial Var<Peak> Relief { get; }

        protected override Linear Injection(Bus b, Slot t) =>
            base.Injection(b, t) + (b == Buses.Last && PeakSlots.Find(t) is { } p ? Relief[p] : 0);

        protected override Quadratic Cost() => base.Cost() + PeakSlots.Sum(p => 300 * Relief[p]);

        private bool IsPeak(Slot t) => IsPeakSlot[t] > 0;

        private bool IsLarge(Gen g) => Pmax[g] > 1;
    }
}
