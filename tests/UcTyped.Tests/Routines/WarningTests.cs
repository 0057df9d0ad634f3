using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Routines;

public class WarningTests
{
    [Theory]
    [InlineData("pjm5bus.json")]
    [InlineData("kazarlis10.json")]
    [InlineData("wind-battery.json")]
    public void The_shipped_cases_raise_none(string name) => Assert.Empty(Warnings(Case.Load(TestPaths.Case(name))));

    [SkippableTheory]
    [InlineData("ams-1.0/npcc_uced.xlsx", "below the cost of generating")]
    [InlineData("ams-1.0/ieee39_uced_esd1.xlsx", "ESD1_1 can never charge")]
    public void Real_workbooks_raise_theirs(string name, string cause) =>
        Assert.Contains(Warnings(Case.Load(TestPaths.Reference(name))), warning => warning.Cause.Contains(cause));

    [SkippableTheory]
    [InlineData("pglib-uc", nameof(PglibUC))]
    [InlineData("matpower", nameof(UC))]
    public void The_benchmark_files_are_accepted_without_a_warning_of_the_routine(string folder, string routine)
    {
        foreach (
            string path in Directory
                .GetFiles(TestPaths.Reference(folder))
                .Where(path => !path.EndsWith("case33bw.m", StringComparison.Ordinal))
        )
        {
            Case data = Case.Load(path);

            Assert.Equal(routine, BuiltInRoutines.NameFor(data));
            Assert.Empty(Warnings(data).Except(data.Warnings));
        }
    }

    [Theory]
    [InlineData(900, 0, 0, false)]
    [InlineData(1100, 0, 0, true)]
    [InlineData(0, 0, 2100, true)]
    [InlineData(0, 600, 0, true)]
    [InlineData(0, 400, 0, false)]
    public void A_penalty_below_the_cost_of_generating_is_noticed(double c1, double c2, double c0, bool warns)
    {
        Case data = OneBus(1)
            .AddSheddingCost("D", 1000)
            .AddGenerator("A", 1, 2)
            .AddCost("A", c1: c1, c2: c2, c0: c0)
            .Build();

        Assert.Equal(
            warns ? ["DCost 1 cdp"] : [],
            Warnings(data).Select(warning => $"{warning.Table} {warning.Row} {warning.Column}")
        );
    }

    [Fact]
    public void Unserved_load_is_reported_with_the_result() =>
        Assert.Equal(
            "35 MWh of load is not served; the most is 50 MW, of D in T3",
            Assert
                .Single(
                    OneBus(1.2, 1, 1.5)
                        .AddSheddingCost("D", 1000)
                        .AddFlexible("A", 10, pmax: 1)
                        .Solve(hours: 0.5)
                        .Warnings
                )
                .Cause
        );

    [Theory]
    [InlineData(nameof(UC), true)]
    [InlineData(nameof(UCDG), true)]
    [InlineData(nameof(UCES), false)]
    public void A_routine_without_storage_says_that_energy_is_not_limited(string routine, bool warns) =>
        Assert.Equal(
            warns,
            Warnings(OneBus(1).AddGenerator("BAT", 1, 1, -1).AddStorage("E", "BAT").Build(), routine)
                .Any(warning => warning.Cause.Contains("does not limit its energy"))
        );

    [Fact]
    public void Data_that_cannot_be_meant_is_pointed_out()
    {
        Case data = OneBus(1)
            .AddGenerator("A", 1, 1, p0: 2, ctrl: false)
            .AddGenerator("B", 1, 1, 0.5, psu: 0.1, psd: 0.1)
            .AddGenerator("C", 1, 1)
            .AddStorage("E", "C")
            .AddLine("L", 1, 1, 0.1)
            .AddSpinningReserve("N", 5)
            .AddSlotReserve("T1", 0)
            .Build();

        string[] expected =
        [
            "A can never run",
            "B can never start",
            "B can never stop",
            "E can never charge",
            "both ends",
            "5% is 0.05",
            "solve it with PglibUC",
        ];

        Assert.All(expected, cause =>
            Assert.Single(Warnings(data, nameof(UCES)), warning => warning.IsWarning && warning.Cause.Contains(cause))
        );
    }

    private static IReadOnlyList<Problem> Warnings(Case data, string? routine = null)
    {
        using UC uc = BuiltInRoutines.Create(data, routine);
        return uc.Warnings;
    }
}
