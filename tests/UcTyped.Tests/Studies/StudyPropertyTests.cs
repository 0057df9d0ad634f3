using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Studies;

/// <summary>SCUC on random cases, against brute force and against the plain path.</summary>
public class StudyPropertyTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 24)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_tiny_study_has_the_optimum_of_brute_force(int seed)
    {
        var tiny = new TinyStudy(seed);
        using var study = new SCUC(tiny.ToCase());

        Assert.Equal(tiny.Optimum(), study.Optimum().Objective, 0.01);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_default_path_agrees_with_the_plain_one(int seed)
    {
        Case data = WithStudyData(RandomCases.Feasible(seed, new CaseShape { Slots = 6, Quadratic = false }));
        using UC study = BuiltInRoutines.Create(
            data,
            ((string[])[nameof(SCUC), nameof(EgretUC), nameof(UcjlUC)])[seed % 3]
        );
        var random = new Random(seed);
        var ramps = (SCUC)study;
        ramps.RampUp.SetAll([.. study.Gens.Select(g => study.Pmax[g] * (0.3 + random.NextDouble()))]);
        ramps.RampDown.SetAll([.. study.Gens.Select(g => study.Pmax[g] * (0.3 + random.NextDouble()))]);

        UCResult plain = study.Solve(new SolveOptions { Plain = true, Gap = 1e-7 });
        UCResult guided = study.Solve(new SolveOptions { Gap = 1e-7 });

        Assert.Equal(plain.Status, guided.Status);
        Assert.DoesNotContain(plain.Warnings, warning => warning.Cause.Contains("cut", StringComparison.Ordinal));
        if (plain.HasSolution)
        {
            Assert.Equal(plain.Objective, guided.Objective, 1e-6 * Math.Abs(plain.Objective));
            Assert.True(guided.Verify().Passed, guided.Verify().ToString());
        }
    }

    [Theory]
    [InlineData(nameof(SCUC))]
    [InlineData(nameof(EgretUC))]
    [InlineData(nameof(UcjlUC))]
    public void A_routine_keeps_its_cuts(string name)
    {
        using UC study = BuiltInRoutines.Create(Case.Load(TestPaths.Case("market.json")), name);

        Assert.Equal(
            10,
            study.Model.Cuts.Count(cut => cut.Info.MemberName.EndsWith("Reach", StringComparison.Ordinal))
        );
    }

    [SkippableTheory]
    [InlineData(null)]
    [InlineData("ucjl/case14-storage.json.gz")]
    [InlineData("ucjl/case14-s1.json")]
    [InlineData("egret/tiny_uc_tc_9.json")]
    public void A_study_is_read_back_and_rolled(string? reference)
    {
        using var folder = new TempFolder();
        Case data = Case.Load(reference is null ? TestPaths.Case("market.json") : TestPaths.Reference(reference));
        using var study = (SCUC)BuiltInRoutines.Create(data);
        SCUCResult whole = study.Solve();
        whole.WriteJson(folder.PathOf("result.json"));

        SCUCResult read = study.ReadResult<SCUCResult>(folder.PathOf("result.json"));
        SCUCResult rolled = new RollingHorizon<SCUC, SCUCResult>(
            part => (SCUC)BuiltInRoutines.Create(part),
            step: 1,
            lookAhead: 2
        )
            .Solve(data)
            .Schedule;

        Assert.Equal(
            whole.Duals.NonZero("security").Select(row => row.Dual),
            read.Duals.NonZero("security").Select(row => row.Dual)
        );
        Assert.True(rolled.Verify().Passed, rolled.Verify().ToString());
        Assert.True(rolled.Objective >= whole.Bound - (1e-6 * Math.Abs(whole.Bound)));
    }

    [Theory]
    [InlineData(0.5, 3000)]
    [InlineData(3, 6000)]
    public void Among_thousands_of_penalties_those_that_pay_or_are_needed_are_used(double pmaxOfB, double penalty)
    {
        const int Loads = 1200;
        IEnumerable<int> loads = Enumerable.Range(0, Loads);
        using var routine = new UC(
            Study
                .With(
                    FormattableString.Invariant(
                        $"PV: [{{idx: A, bus: 1, pmax: 2, pmin: 0.5}}, {{idx: B, bus: 2, pmax: {pmaxOfB}}}]"
                    )
                )
                .WithTable(
                    new Table("PQ", ["idx", "bus", "p0"], [.. loads.Select(d => new Cell[] { d, 2, 3.0 / Loads })])
                )
                .WithTable(new Table("DCost", ["pq", "cdp"], [.. loads.Select(d => new Cell[] { d, penalty })]))
        );

        // A gives 2 of the 3 in each slot, and the cheaper of B and shedding the rest.
        Solved.Near(2 * (2000 + Math.Min(penalty, 5000)), routine.Optimum().Objective);
    }

    [Fact]
    public void A_curve_that_bends_only_by_rounding_is_one_segment()
    {
        using var routine = new UC(
            Study.With(
                "PiecewiseCost: [{gen: A, p: 0, cost: 0}, {gen: A, p: "
                    + "1, cost: 1000}, {gen: A, p: 2, cost: 2000.0000001}]"
            )
        );

        Assert.False(routine.FindService<CostPoint, bool>("StartsSegment")(routine.CostPoints[1]));
    }

    private static Case WithStudyData(Case data) =>
        data.WithTable(
                new Table(
                    "Contingency",
                    ["line"],
                    [
                        ["*"],
                    ]
                )
            )
            .WithTable(
                new Table(
                    "SoftBus",
                    ["bus", "surplus", "deficit"],
                    [
                        .. Enumerable
                            .Range(0, data.Tables["Bus"].RowCount)
                            .Select(row => new Cell[] { data.Tables["Bus"][row, "idx"], 50_000, 90_000 }),
                    ]
                )
            )
            .WithTable(
                new Table(
                    "Reserve",
                    ["idx", "direction", "response"],
                    [
                        ["u", "up", 0.25],
                        ["d", "down", 0.5],
                    ]
                )
            )
            .WithTable(
                new Table(
                    "ReserveNeed",
                    ["reserve", "share", "penalty"],
                    [
                        ["u", 0.1, 9000],
                        ["d", 0.1, 9000],
                    ]
                )
            );
}
