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

        Assert.Equal(7, study.Model.Cuts.Count(cut => cut.Info.MemberName.EndsWith("Reach", StringComparison.Ordinal)));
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
