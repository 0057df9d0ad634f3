using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Studies;

/// <summary>What is in service in a slot, and what a unit gives while it counts as off.</summary>
public class SlotStatusTests
{
    private const string Returning =
        "PV: [{idx: A, bus: 1, pmax: 3, available: 0, u: 0}, {idx: B, bus: 2, pmax: 3}], "
        + "UCSlotGen: [{gen: A, slot: T2, available: 1}]";

    private const string ReturningLine =
        "Line: [{idx: a, bus1: 1, bus2: 2, x: 0.1, u: 0, rate_a: 0.5}], UCSlotLine: [{line: a, slot: T2, u: 1}]";

    private const string ReturningLink =
        "Line: [], DcLink: [{idx: k, bus1: 1, bus2: 2, pmax: 0.5, u: 0}], UCSlotLink: [{link: k, slot: T2, u: 1}]";

    // S and P give 1.2 of 1.3, and the rest is shed: 15,000 a slot. On both trajectories S would give 1.2 free.
    private const string Short =
        "PQ: [{idx: D, bus: 2, p0: 1.3}], GCost: [{gen: S, c1: 4000, csu: 500}, {gen: P, c1: 5000}], "
        + "UCSlot: [{idx: T1}, {idx: T2}, {idx: T3}, {idx: T4}], UCSlotLoad: [{slot: T1, sd: 1}, {slot: T2, sd: 1}, "
        + "{slot: T3, sd: 1}, {slot: T4, sd: 1}], DCost: [{pq: D, cdp: 100000}], "
        + "Trajectory: [{gen: S, step: -1, p: 0.6}, {gen: S, step: 1, p: 0.6}], "
        + "PV: [{idx: P, bus: 1, pmax: 0.2}, {idx: S, bus: 1, pmax: 1, pmin: 0.8, p0: 0.8, td2: 1";

    [Theory]
    [InlineData(Returning + ", GCost: [{gen: A, c1: 2000}, {gen: B, c1: 5000}]", 7000)]
    // The line returns with its rating: 5,000 + 500 + 2,500.
    [InlineData(ReturningLine, 8000)]
    [InlineData(ReturningLink, 8000)]
    // A bus that is out outranks the slot.
    [InlineData(Returning + ", Bus: [{idx: 1, u: 0}, {idx: 2}]", 10000)]
    // In T1 the loss of a splits the network; in T2, b must carry all after it: 1,000 + 500 + 2,500.
    [InlineData(
        "Line: [{idx: a, bus1: 1, bus2: 2, x: 0.1}, {idx: b, bus1: 1, bus2: 2, x: 0.1, u: 0, rate_a: 0.5}], "
            + "UCSlotLine: [{line: b, slot: T2, u: 1}], Contingency: [{line: a}]",
        4000
    )]
    // A store that returns must end as it began.
    [InlineData(Returning + ", ESD1: [{idx: E, gen: A, SOCinit: 1}]", 10000)]
    [InlineData(Short + "}]", 60000)]
    // S stopped a slot ago, so it runs up through T1, in which 0.5 are shed: 51,000 + 500 + 45,000.
    [InlineData(Short + ", u: 0, toff0: 1}]", 96500)]
    // To start just after the horizon it runs down in T3 and up in T4: 30,000 + 2 * 51,000.
    [InlineData(Short + ", next_start: 1}]", 132000)]
    // On slots of 2 h, a stop 2 h ago was one slot ago, so B gives its second step in T1: 2 * 700 + 2 * 1,000.
    [InlineData(
        "UCSlot: [{idx: T1, duration: 2}, {idx: T2, duration: 2}], PV: [{idx: A, bus: 1, pmax: 2}, {idx: B, bus: 2, "
            + "pmax: 2, u: 0, td2: 4, toff0: 2}], Trajectory: [{gen: B, step: 1, p: 0.6}, {gen: B, step: 2, p: 0.3}]",
        3400
    )]
    public void A_case_has_the_cost_derived_by_hand(string tables, double cost)
    {
        using UC study = BuiltInRoutines.Create(Study.With(tables));

        Solved.Near(cost, study.Optimum().Objective);
    }

    [Theory]
    [InlineData(Returning, "A", null)]
    [InlineData(ReturningLine, null, "a")]
    [InlineData(ReturningLink, null, "k")]
    public void A_scenarios_outage_outranks_a_return(string tables, string? unit, string? line)
    {
        using UC study = BuiltInRoutines.Create(Study.With(tables));

        new Scenario { Outages = [new Outage { Unit = unit, Line = line }] }.ApplyTo(study);

        Solved.Near(10000, study.Optimum().Objective);
    }

    // Each is then in service in both slots: A alone serves the load, or half of it over the line or the link.
    [Theory]
    [InlineData(Returning, nameof(SCUC.Available), "A", 2000)]
    [InlineData(ReturningLine, nameof(SCUC.SlotUl), "a", 6000)]
    [InlineData(ReturningLink, nameof(SCUC.SlotLinkStatus), "k", 6000)]
    public void An_edit_of_a_slots_status_outranks_the_elements(string tables, string status, string id, double cost)
    {
        using var study = new SCUC(Study.With(tables));
        var edit = new ParameterEdit
        {
            Parameter = status,
            Ids = [id, "T1"],
            Value = 1,
        };

        new Scenario { Edits = [edit] }.ApplyTo(study);

        Solved.Near(cost, study.Optimum().Objective);
    }

    [Fact]
    public void An_edit_of_a_status_that_a_slot_outranks_is_warned_of()
    {
        using var study = new SCUC(Study.With("UCSlotLine: [{line: a, slot: T2, u: 1}]"));

        study.Ul["a"] = 0;

        Assert.Contains(study.Warnings, warning => warning.Cause.Contains("1 of 2 slots", StringComparison.Ordinal));
    }

    [Fact]
    public void Egret_adds_the_trajectories_and_such_a_schedule_fails_verification_here()
    {
        using var folder = new TempFolder();
        using var egret = new EgretUC(Study.With(Short + "}]"));
        using var study = new SCUC(Study.With(Short + "}]"));
        UCResult overlapping = egret.Optimum();
        string path = folder.PathOf("result.json");
        overlapping.WriteJson(path);
        File.WriteAllText(
            path,
            File.ReadAllText(path).Replace(nameof(EgretUC), nameof(SCUC), StringComparison.Ordinal)
        );

        Verification verification = study.ReadResult<SCUCResult>(path).Verify();

        Solved.Near(32000, overlapping.Objective);
        Assert.Contains("oneStep", verification.ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(
        "UCSlot: [{idx: T1, duration: 2}, {idx: T2, duration: 2}], PV: [{idx: A, bus: 1, pmax: 2, td2: 2}, {idx: B, "
            + "bus: 2, pmax: 2}], Trajectory: [{gen: A, step: -1, p: 0.6}, {gen: A, step: -2, p: 0.3}]",
        "table Trajectory, row 2, column step: the trajectory is longer than td2"
    )]
    [InlineData("Line: [{idx: a, bus1: 1, bus2: 2, x: 0, u: 0}], UCSlotLine: [{line: a, slot: T2, u: 1}]", "x = 0")]
    [InlineData("DcLink: [{idx: K, bus1: 1, bus2: 2, pmax: 1}], Contingency: [{line: K}]", "'K' is a DC link")]
    [InlineData("DcLink: [{idx: K, bus1: 1, bus2: 2, pmax: 1}], UCSlotLine: [{line: K, slot: T1, u: 0}]", "UCSlotLink")]
    public void Wrong_data_is_refused(string tables, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<CaseException>(() => new SCUC(Study.With(tables))).Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("Trajectory: [{gen: A, step: 1, p: 3}]", "gives 300 MW, though its limit")]
    [InlineData(
        "Line: [{idx: a, bus1: 1, bus2: 2, x: 0.1, rate_a: 0.5}], UCSlotLine: [{line: a, slot: T2, rate_a: 0}]",
        "a rate_a of 0 lifts the limit"
    )]
    [InlineData(
        "UCSlot: [{idx: T1, duration: 0.25}, {idx: T2, duration: 0.25}], UnitGroup: [{idx: g, fuel_rate: 40}], GroupUnit: "
            + "[{group: g, gen: A}], FuelCurve: [{gen: A, p: 0, fuel: 4}], StartupCost: [{gen: A, lag: 0, cost: 0, fuel: 10}]",
        "A can never start: a start burns 10 within one slot, and the fuel_rate of group g leaves at most 9 "
    )]
    public void Suspicious_data_is_warned_of(string tables, string message)
    {
        using var study = new SCUC(Study.With(tables));

        Assert.Contains(study.Warnings, warning => warning.Cause.Contains(message, StringComparison.Ordinal));
    }
}
