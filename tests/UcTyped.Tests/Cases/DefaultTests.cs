using static UcTyped.Tests.Cases.CaseFiles;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Cases;

/// <summary>
/// What blanks, zeros and missing tables mean. Unless a test says more, the load is 1 p.u. in four slots.
/// </summary>
public class DefaultTests
{
    [Theory]
    [InlineData(0.0, 0.0, 0.0, 0.0, 4000, "count as not given")]
    [InlineData(null, null, 0.0, 0.0, 12_000, "some units only")]
    [InlineData(5.0, 0.0, 0.0, 0.0, 12_000, null)]
    [InlineData(0.0, null, 0.0, null, 12_000, null)]
    public void A_history_of_zeros_for_every_unit_is_none(
        double? onA,
        double? offA,
        double? onB,
        double? offB,
        double cost,
        string? warning
    )
    {
        Case data = OneBus(1, 1, 1, 1)
            .AddGenerator("A", 1, pmax: 2, ton0: onA, toff0: offA)
            .AddCost("A", c1: 1000)
            .AddGenerator("B", 1, pmax: 2, pmin: 0.5, td1: 4, ton0: onB, toff0: offB, slack: true)
            .AddCost("B", c1: 5000)
            .Build();
        using var uc = new UC(data);
        Near(cost, uc.Optimum().Objective);
        Assert.Equal(warning is null ? 0 : 1, uc.Warnings.Count);
        Assert.All(uc.Warnings, problem => Assert.Contains(warning!, problem.Cause));
    }

    [Theory]
    [InlineData(null, 12_000)]
    [InlineData("0", 4000)]
    public void A_blank_spinning_reserve_is_a_tenth_of_the_load(string? demand, double cost)
    {
        CaseBuilder builder = OneBus(1, 1, 1, 1)
            .AddFlexible("A", 1000, pmax: 1.05)
            .AddGenerator("B", 1, pmax: 2, pmin: 0.5)
            .AddCost("B", c1: 5000)
            .AddRow("SR", ("area", "N"), ("demand", demand));
        Near(cost, builder.Solve().Objective);
    }

    [Fact]
    public void A_blank_reserve_holds_only_in_the_area_that_has_the_row()
    {
        using var uc = new UC(Json(TwoAreas, """ "NSR": [{"area": "S", "demand": null}]"""));
        Assert.Equal([0, 0.1], uc.Dnsrp.AsSpan().ToArray());
    }

    [Fact]
    public void A_mistyped_reserve_column_is_warned_of() =>
        AssertOne(Json(Minimal, """ "SR": [{"demnd": 0.3}]""").Warnings, "SR", null, "demnd", "did you mean 'demand'");

    [Theory]
    [InlineData(1, 1000)]
    [InlineData(0, (0.2 * 1000) + (0.8 * 5000))]
    public void A_jumper_ties_its_buses(double status, double cost)
    {
        UCResult result = OneBus(1)
            .AddBus(2, "N")
            .AddFlexible("A", 1000, bus: 2)
            .AddFlexible("B", 5000)
            .AddLine(1, 1, 2, x: 0.1, rateA: 0.2)
            .AddRow("Jumper", ("idx", 1), ("bus1", 1), ("bus2", 2), ("u", status))
            .Solve();
        Near(cost, result.Objective);
        Assert.Equal(["1", "Jumper_1"], result.Lines.Ids);
    }
}
