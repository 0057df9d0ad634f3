using UcTyped.Tests.Studies;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Markets;

/// <summary>
/// One slot with a load of 0.9 or 1.1 at bus 2. A line brings 0.5 from unit A at 2,000. Unit M at the load costs 4,000,
/// and 900 to start; shedding costs 20,000. The plan for the mean starts M, and costs 1,000 + 900 + 0.5 × 4,000.
/// </summary>
public class MeanScenarioTests
{
    private const string Line = "{idx: a, bus1: 1, bus2: 2, x: 0.1, rate_a: 0.5}";
    private const string UnitA = "{idx: A, bus: 1, pmax: 3}";
    private const string UnitM = "{idx: M, bus: 2, pmax: 1, pmin: 0.3, u: 0}";
    private const string Spare = "{idx: E, bus: 1, p0: 0}";
    private const string Limits = "bus1: 1, bus2: 2, x: 0.1, rate_a: 2, rate_c: 0.5";

    [Theory]
    [InlineData("")]
    [InlineData("Bus: [{idx: 2}, {idx: 1}]")]
    [InlineData($"PV: [{UnitM}, {UnitA}]")]
    [InlineData($"PQ: [{Spare}, {{idx: D, bus: 2, p0: 1.1}}]")]
    [InlineData($"PQ: [{{idx: F, bus: 1, p0: 0}}, {{idx: D, bus: 2, p0: 1.1}}]")]
    public void The_mean_goes_by_id(string changed)
    {
        foreach (string routine in (string[])["UC", "SCUC"])
            Near(3900, Compare(routine, Build(0.9), Build(1.1, changed)).MeanPlanCost);
    }

    // If either line trips, the other may carry only 0.5.
    [Theory]
    [InlineData("a", "b")]
    [InlineData("b", "a")]
    public void The_mean_has_the_rows_that_are_not_stored(string first, string second)
    {
        Case mild = Build(0.9, Secured("a", "b"));

        Near(3900, Compare("SCUC", mild, Build(1.1, Secured(first, second))).MeanPlanCost);

        static string Secured(string first, string second) =>
            $"Line: [{{idx: {first}, {Limits}}}, {{idx: {second}, {Limits}}}], "
            + $"Contingency: [{{idx: c{first}, line: {first}}}, {{idx: c{second}, line: {second}}}]";
    }

    [Theory]
    [InlineData("Line: [{idx: a, bus1: 2, bus2: 1, x: 0.1, rate_a: 0.5}]", "Line")]
    [InlineData("Bus: [{idx: 1}, {idx: 2}, {idx: 3}]", "Bus")]
    public void Cases_that_do_not_pair_off_have_no_mean(string changed, string table)
    {
        StochasticResult<UCResult> plan = Compare("UC", Build(0.9), Build(1.1, changed));

        Near(3900, plan.ExpectedCost);
        Assert.Equal(double.NaN, plan.MeanPlanCost);
        Assert.EndsWith($"differ in the rows of {table}", Assert.Single(plan.Warnings).Cause, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("{idx: T2, position: 1}, {idx: T1, position: 2}", "order of slots")]
    [InlineData("{idx: T1}, {idx: T2, duration: 2}", "length of slot")]
    public void Cases_with_another_horizon_are_refused(string slots, string cause) =>
        Assert.Contains(
            cause,
            Assert
                .Throws<CaseException>(() => Compare("SCUC", Study.With(""), Study.With($"UCSlot: [{slots}]")))
                .Message,
            StringComparison.Ordinal
        );

    private static StochasticResult<UCResult> Compare(string routine, params Case[] cases) =>
        new StochasticCommitment<UC, UCResult>(data => BuiltInRoutines.Create(data, routine))
        {
            Compares = true,
        }.SolveCases(cases, Exactly);

    private static Case Build(double load, string changed = "")
    {
        Case usual = Study.With(
            FormattableString.Invariant(
                $$"""
                UCSlot: [{idx: T1}], UCSlotLoad: [{slot: T1, sd: 1}], Line: [{{Line}}], PV: [{{UnitA}}, {{UnitM}}],
                PQ: [{idx: D, bus: 2, p0: {{load}}}, {{Spare}}], DCost: [{pq: D, cdp: 20000}],
                GCost: [{gen: A, c1: 2000}, {gen: M, c1: 4000, csu: 900}]
                """
            )
        );
        return Study
            .With(changed)
            .Tables.Where(table => changed.Contains($"{table.Name}: [", StringComparison.Ordinal))
            .Aggregate(usual, (data, table) => data.WithTable(table));
    }
}
