using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Routines;

public class WrongDataTests
{
    [Fact]
    public void Everything_wrong_is_reported_at_once_with_its_place()
    {
        Case data = new CaseBuilder(name: "bad.json")
            .AddBus(1)
            .AddBus(2)
            .AddSlots(1, 1)
            .AddLoad("D1", 1, 1)
            .AddLoad("D2", 22, 1)
            .AddLine("L1", 1, 2, 0.1, amin: 0.2, amax: 0.1)
            .AddLine("L2", 1, 2, 0, rateA: -1)
            .AddGenerator("A", 1, pmax: 1, pmin: 2)
            .AddGenerator("B", 1, 1, td1: -1)
            .With("u", 2)
            .AddGenerator("C", 1, 1)
            .With("pmax", "lots")
            .AddGenerator("S", 1, double.NaN, slack: true)
            .AddSlotGenerator("B", "T2", pmin: 1.5)
            .AddCost("A", c2: -1)
            .AddPiecewiseCost("B", 1, 1000)
            .AddPiecewiseCost("B", 0, 0)
            .AddPiecewiseCost("B", 0.5, 502)
            .AddStartupCost("B", -1, 5)
            .AddStorage("E1", "B", etaC: 0, etaD: 1.1, socMin: 0.6)
            .AddStorage("E2", "C", en: 0, socMax: 90)
            .Build();

        Problem[] errors = Errors(() => new UCES(data));

        Assert.All(errors, error => Assert.Equal("bad.json", error.File));
        Assert.Equal(
            [
                "ESD1 1 EtaC",
                "ESD1 1 EtaD",
                "ESD1 1 SOCinit",
                "ESD1 2 En",
                "ESD1 2 SOCmax",
                "GCost 1 c2",
                "Line 1 amin",
                "Line 2 rate_a",
                "PQ 2 bus",
                "PV 1 pmin",
                "PV 2 td1",
                "PV 2 u",
                "PV 3 pmax",
                "PiecewiseCost 3 cost",
                "Slack 1 pmax",
                "StartupCost 1 lag",
                "UCSlotGen 1 pmin",
            ],
            errors.Select(error => $"{error.Table} {error.Row} {error.Column}").Order(StringComparer.Ordinal)
        );
        Assert.Contains(
            "bad.json, table PV, row 1, column pmin: pmin (2) is above pmax (1)",
            errors.Select(error => error.ToString())
        );
        Assert.Contains(errors, error =>
            error.Cause == "the cost curve of B is not convex: this point costs 502, and could cost at most 500"
        );
    }

    [Fact]
    public void Rows_of_an_unknown_unit_do_not_spoil_the_curve_of_another()
    {
        Case data = OneBus(1)
            .AddFlexible("G1", 1)
            .AddPiecewiseCost("G1", 0, 0)
            .AddPiecewiseCost("G1", 1, 10)
            .AddPiecewiseCost("G9", 0.5, 99)
            .AddStartupCost("G1", 4, 1)
            .AddStartupCost("G9", 1, 1)
            .Build();

        Assert.Equal(["gen", "gen"], Errors(() => new UC(data)).Select(error => error.Column));
    }

    [Theory]
    [InlineData("pd", double.NaN)]
    [InlineData("sd", double.PositiveInfinity)]
    [InlineData("t", 0)]
    [InlineData("baseMva", -100)]
    [InlineData("c1", double.NaN)]
    [InlineData("c2", -1)]
    [InlineData("x", double.NaN)]
    [InlineData("ul", 0.5)]
    [InlineData("pmin", 99)]
    [InlineData("ton0", -1)]
    [InlineData("commitment", 2)]
    [InlineData("available", double.NaN)]
    [InlineData("cdp", double.PositiveInfinity)]
    [InlineData("gammapd", -1)]
    [InlineData("SOCend", 0.95)]
    [InlineData("SOCmin", 0.95)]
    public void A_wrong_value_set_in_code_is_refused_until_it_is_mended(string name, double value)
    {
        using var uc = new UCES(RandomCases.Create(1, new CaseShape { Slots = 2 }));
        Parameter parameter = uc.Parameters.Single(candidate => candidate.Info.Name == name);

        parameter.Fill(value);
        Assert.All(Errors(() => uc.Solve()), error => Assert.Matches($@"^{name}(\[.*\])?, as set: ", error.Cause));
        parameter.Reset();

        Assert.Null(Record.Exception(() => uc.Solve(new SolveOptions { Gap = 1, ExplainInfeasibility = false })));
    }

    [Fact]
    public void Edits_cannot_put_tiers_or_points_out_of_order()
    {
        using var uc = new UC(
            OneBus(1)
                .AddFlexible("A", 1)
                .AddStartupCost("A", 1, 5)
                .AddStartupCost("A", 4, 9)
                .AddPiecewiseCost("A", 0, 0)
                .AddPiecewiseCost("A", 1, 9)
                .Build()
        );

        uc.TierLag["A/4"] = 1;
        uc.PointOutput["A/1"] = -1;

        Assert.Equal(2, Errors(() => uc.Solve()).Count(error => error.Cause.Contains("must rise")));
    }

    [Fact]
    public void A_reserve_for_the_system_is_refused_with_several_areas() =>
        Assert.Contains(
            "one area",
            Assert
                .Single(
                    Errors(() =>
                        new PglibUC(OneBus(1).AddBus(2, "S").AddFlexible("A", 1).AddSlotReserve("T1", 0.1).Build())
                    )
                )
                .Cause
        );

    private static Problem[] Errors(Func<object> attempt) =>
        [.. Assert.Throws<CaseException>(attempt).Problems.Where(problem => !problem.IsWarning)];
}
