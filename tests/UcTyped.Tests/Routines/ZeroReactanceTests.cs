using MathNet.Numerics.LinearAlgebra;
using Security;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Routines;

/// <summary>Energy costs 1000 at bus 1 and 5000 at bus 2, where the load is 1.</summary>
public class ZeroReactanceTests
{
    public static TheoryData<bool> BothPaths => [false, true];

    [Theory]
    [MemberData(nameof(BothPaths))]
    public void The_flow_is_free_within_the_rating(bool plain)
    {
        UCResult result = Solve(TwoBuses().AddLine("a", 1, 2, x: 0, rateA: 0.7), plain);

        Near(2200, result.Objective);
        Near([0.7], result.Plf["a"]);
        Near([0, 0], result.ABus.AsSpan().ToArray());
        Near([10, 50], result.Lmp.AsSpan().ToArray());
    }

    [Theory]
    [MemberData(nameof(BothPaths))]
    public void Parallel_ones_fill_their_own_ratings_and_an_ordinary_line_beside_them_carries_nothing(bool plain)
    {
        CaseBuilder data = TwoBuses()
            .AddLine("a", 1, 2, x: 0, rateA: 0.5)
            .AddLine("b", 2, 1, x: 0, rateA: 0.2)
            .AddLine("c", 1, 2, x: 0.1);

        Near([0.5, -0.2, 0], Solve(data, plain).Plf.AsSpan().ToArray());
    }

    [Theory]
    [MemberData(nameof(BothPaths))]
    public void A_loop_carries_what_its_two_ways_allow(bool plain)
    {
        CaseBuilder data = TwoBuses()
            .AddBus(3)
            .AddLine("a", 1, 2, x: 0, rateA: 0.5)
            .AddLine("b", 1, 3, x: 0)
            .AddLine("c", 3, 2, x: 0, rateA: 0.3);

        Near(800 + 1000, Solve(data, plain).Objective);
    }

    [Theory]
    [MemberData(nameof(BothPaths))]
    public void A_phase_shift_drives_the_line_beside_it(bool plain)
    {
        CaseBuilder data = TwoBuses().AddLine("a", 1, 2, x: 0, rateA: 0.5, phi: 0.02).AddLine("b", 1, 2, x: 0.1);

        Near([0.5, 0.2], Solve(data, plain).Plf.AsSpan().ToArray());
    }

    [Fact]
    public void Shifts_that_disagree_around_a_loop_are_blamed() =>
        Assert.Contains(TwoBuses().AddLine("a", 1, 2, x: 0, phi: 0.02).AddLine("b", 1, 2, x: 0).Conflicts(), conflict =>
            conflict.Contains("couplerAngle")
        );

    [Fact]
    public void One_with_both_ends_at_a_bus_carries_nothing() =>
        Near([0], TwoBuses().AddLine("a", 2, 2, x: 0, phi: 0.1).Solve().Plf["a"]);

    [Fact]
    public void Edits_of_reactance_and_status_are_followed()
    {
        using var uc = new UC(
            TwoBuses().AddLine("a", 1, 2, x: 0, rateA: 0.3).AddLine("b", 1, 2, x: 0.1, rateA: 0.4).Build()
        );
        UCResult first = uc.Optimum();
        Near([0.3], first.Pg["A"]);

        uc.X["a"] = 0.1;
        Near([0.6], uc.Optimum().Pg["A"]);
        uc.X["b"] = 0;
        Near([0.4], uc.Optimum().Pg["A"]);
        uc.X["a"] = 0;
        Near([0.7], uc.Optimum().Pg["A"]);
        uc.Ul.Fill(0);
        Near(5000, uc.Optimum().Objective);
        Assert.True(first.Verify().Passed);
    }

    [Fact]
    public void Setting_more_reactances_to_0_than_there_is_room_for_is_refused()
    {
        CaseBuilder data = TwoBuses();
        for (int line = 1; line <= 5; line++)
            data.AddLine(line, 1, 2, x: 0.1, rateA: 0.1);
        using var uc = new UC(data.Build());

        uc.X.Fill(0);
        Assert.Contains("put x = 0 in the case", Assert.Throws<CaseException>(() => uc.Solve()).Message);
        uc.X["5"] = 0.1;
        Near([0.4], uc.Optimum().Pg["A"]);
    }

    [Fact]
    public void A_saved_result_keeps_the_flows()
    {
        using var uc = new UC(TwoBuses().AddLine("a", 1, 2, x: 0, rateA: 0.7).Build());
        using var stream = new MemoryStream();
        uc.Solve().WriteJson(stream);
        stream.Position = 0;

        Assert.True(uc.ReadResult<UCResult>(stream).Verify().Passed);
    }

    [Fact]
    public void The_secure_sample_covers_the_loss_of_one()
    {
        // The coupler carries everything, and its loss leaves that to a line that may carry 1.25 · 0.4.
        using var uc = new SecureUC(
            TwoBuses().AddLine("a", 1, 2, x: 0, rateA: 0.9).AddLine("b", 1, 2, x: 0.1, rateA: 0.4).Build()
        );

        Near([0.5], uc.Optimum().Pg["A"]);
    }

    [Fact]
    public void The_factors_are_the_limit_of_small_equal_reactances()
    {
        using UC exact = Mesh(0);
        using UC near = Mesh(1e-7);
        NetworkMatrices network = exact.Network;

        Near(near.Network.Ptdf.ToRowMajorArray(), network.Ptdf.ToRowMajorArray());
        Near(LoopFlows(near.Network), LoopFlows(network));
        Assert.Equal(["spur"], exact.Lines.Where(network.SplitsIsland).Select(exact.Lines.IdOf));
        Assert.Contains("x = 0", Assert.Throws<ModelException>(() => network.Bbus).Message);
        foreach (Line lost in exact.Lines.Where(l => !network.SplitsIsland(l)))
        {
            near.Ul.Fill(1);
            near.Ul[lost] = 0;
            Matrix<double> moved = network.Lodf.Column(lost.Index).OuterProduct(network.Ptdf.Row(lost.Index));
            Near(near.Network.Ptdf.ToRowMajorArray(), (network.Ptdf + moved).ToRowMajorArray());
        }

        static double[] LoopFlows(NetworkMatrices network) => [.. network.Pfinj - (network.Ptdf * network.Pbusinj)];
    }

    [SkippableFact]
    public void The_benchmark_grid_with_such_lines_costs_what_it_does_with_small_reactances()
    {
        using var uc = new UC(Case.Load(TestPaths.Reference("pglib-opf/pglib_opf_case1803_snem.m")));
        uc.KeepCommitment();
        Line[] couplers = [.. uc.Lines.Where(l => uc.X[l] == 0)];
        double exact = uc.Optimum(new SolveOptions { Gap = 1e-6 }).Objective;

        foreach (Line l in couplers)
            uc.X[l] = 1e-5;

        Assert.NotEmpty(couplers);
        Near(uc.Solve(new SolveOptions { Gap = 1e-6 }).Objective, exact, 1e-4);
    }

    private static UCResult Solve(CaseBuilder data, bool plain)
    {
        using var uc = new UC(data.Build());
        return uc.Optimum(Exactly with { Plain = plain });
    }

    private static CaseBuilder TwoBuses() =>
        new CaseBuilder()
            .AddBus(1)
            .AddBus(2)
            .AddLoad("D", 2, 1)
            .AddFlexible("A", 1000, pmax: 2)
            .AddFlexible("B", 5000, pmax: 2, bus: 2);

    /// <summary>A ring of couplers, a shifting one and a spur, in a mesh whose reference is on the ring.</summary>
    private static UC Mesh(double x) =>
        new(
            new CaseBuilder()
                .AddBus(1)
                .AddBus(2)
                .AddBus(3)
                .AddBus(4)
                .AddBus(5)
                .AddBus(6)
                .AddLoad("D", 5, 1)
                .AddGenerator("A", 2, 1, slack: true)
                .AddLine("12", 1, 2, x)
                .AddLine("23", 2, 3, x)
                .AddLine("31", 3, 1, x)
                .AddLine("45", 4, 5, x, phi: 0.03)
                .AddLine("spur", 5, 6, x)
                .AddLine("14", 1, 4, 0.1)
                .AddLine("35", 3, 5, 0.2, phi: 0.01)
                .AddLine("25", 2, 5, 0.4)
                .Build()
        );
}
