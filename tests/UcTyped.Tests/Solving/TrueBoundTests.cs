using UcTyped.Tests.Routines;
using UcTyped.Tests.Routines.Oracle;

namespace UcTyped.Tests.Solving;

/// <summary>No bound is above the cost of a schedule, however different the numbers of a case are in size.</summary>
public class TrueBoundTests
{
    private static readonly SolveOptions Closely = new() { Gap = 1e-6, ExplainInfeasibility = false };

    private static readonly CaseShape Tiny = new()
    {
        Buses = 3,
        Units = 3,
        Slots = 3,
        Storage = false,
    };

    public static TheoryData<Hardship> Hardships =>
        [
            Hardship.TinyLines,
            Hardship.TinyLines | Hardship.TinyLimits,
            Hardship.SmallCurrency,
            Hardship.HugePenalties | Hardship.FiveMinutes | Hardship.StiffLines,
            Hardship.All,
        ];

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1e-8)]
    [InlineData(3e-7)]
    [InlineData(1e-6)]
    [InlineData(1e-5)]
    public void A_line_that_may_carry_next_to_nothing_leaves_the_optimum(double rating)
    {
        using var uc = new EgretUC(Fixture.Load("zero-limit"));
        uc.RateA["l0"] = rating;

        // Egret gives 3,750 for a limit of 0. Each p.u. of the limit saves at most the penalty of 100,000 in 3 slots.
        Assert.InRange(uc.Optimum().Objective, 3750 - (3e5 * rating) - 1e-3, 3750 + 1e-3);
    }

    [Theory]
    [MemberData(nameof(Fixture.BothPaths), MemberType = typeof(Fixture))]
    public void A_cost_curve_in_a_small_currency_leaves_the_bound_true(bool plain)
    {
        using var uc = new UC(Fixture.Load("false-bound"));

        UCResult result = uc.Optimum(Closely with { Plain = plain });

        Assert.Equal(137_381_122.32, result.Objective, 1.0);
        Assert.InRange(result.Bound, 137_380_000, result.Objective);
    }

    [Theory]
    [MemberData(nameof(Hardships))]
    public void Each_path_s_bound_holds_for_the_schedules_of_the_other(Hardship hardship) =>
        ComparePaths(hardship, Enumerable.Range(0, 8));

    // In each of these, one of the paths once gave a false bound or a false verdict, or no answer.
    [Theory]
    [InlineData(Hardship.TinyLines, new[] { 53, 137, 148, 175, 196 })]
    [InlineData(Hardship.SmallCurrency, new[] { 10, 29, 40, 54, 92, 98, 121 })]
    [InlineData(Hardship.All, new[] { 498, 679, 1119, 1217 })]
    public void Cases_that_are_known_to_be_hard_have_true_bounds(Hardship hardship, int[] seeds) =>
        ComparePaths(hardship, seeds);

    [Theory]
    [Trait("Category", "Slow")]
    [MemberData(nameof(Hardships))]
    public void The_bounds_of_hundreds_of_cases_hold(Hardship hardship) =>
        ComparePaths(hardship, Enumerable.Range(8, 500));

    [Theory]
    [InlineData(Hardship.TinyLines | Hardship.FiveMinutes)]
    [InlineData(Hardship.SmallCurrency | Hardship.HugePenalties | Hardship.FiveMinutes)]
    public void The_optimum_of_a_tiny_case_is_that_of_brute_force(Hardship hardship) =>
        CompareWithBruteForce(hardship, firstSeed: 0, seeds: 10);

    [Theory]
    [Trait("Category", "Slow")]
    [InlineData(Hardship.TinyLines | Hardship.FiveMinutes)]
    [InlineData(Hardship.SmallCurrency | Hardship.HugePenalties | Hardship.FiveMinutes)]
    public void The_optima_of_many_more_are_those_of_brute_force(Hardship hardship) =>
        CompareWithBruteForce(hardship, firstSeed: 10, seeds: 300);

    private static void ComparePaths(Hardship hardship, IEnumerable<int> seeds)
    {
        int feasible = 0;
        int unproven = 0;
        List<string> faults = [];
        foreach (int seed in seeds)
        {
            var shape = new CaseShape
            {
                Buses = 3 + (seed % 4),
                Units = 3 + (seed % 3),
                Slots = 3 + (seed % 3),
                Quadratic = seed % 4 == 0,
                Storage = seed % 3 == 0,
            };
            var harsh = new HarshCases(seed, shape, hardship, isStudy: seed % 2 == 1);
            UCResult[] results = [Solve(harsh.Data, plain: false), Solve(harsh.Data, plain: true)];
            double best = results.Min(CostOf);

            // Both paths could err alike, but hardly in dollars too.
            if (harsh.Currency != 1)
                best = Math.Min(best, harsh.Currency * CostOf(Solve(harsh.InDollars, plain: false)));
            feasible += double.IsFinite(best) ? 1 : 0;
            unproven += results.Count(result => result.Status == SolveStatus.Feasible);
            if (!Array.TrueForAll(results, result => Agrees(result, best, harsh)))
                faults.Add($"Seed {seed}: {results[0]}; plain: {results[1]}; but the best costs {best}.");
        }
        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.InRange(feasible, seeds.Count() / 4, int.MaxValue);

        // Beside limits as small as its tolerance, HiGHS now and then proves nothing that can be trusted.
        Assert.InRange(unproven, 0, seeds.Count() / 100);
    }

    private static void CompareWithBruteForce(Hardship hardship, int firstSeed, int seeds)
    {
        int feasible = 0;
        foreach (int seed in Enumerable.Range(firstSeed, seeds))
        {
            var harsh = new HarshCases(seed, Tiny, hardship, isStudy: false);
            double optimum = harsh.Currency * BruteForce.Optimum(harsh.InDollars);

            UCResult result = Solve(harsh.Data, plain: false);

            Assert.NotEqual(SolveStatus.Feasible, result.Status);
            Assert.True(Agrees(result, optimum, harsh), $"Seed {seed}: brute force gives {optimum}, but {result}.");
            feasible += result.HasSolution ? 1 : 0;
        }
        Assert.InRange(feasible, seeds / 5, seeds);
    }

    private static UCResult Solve(Case data, bool plain)
    {
        using UC uc = BuiltInRoutines.Create(data);
        return uc.Solve(Closely with { Plain = plain });
    }

    private static double CostOf(UCResult result) => result.HasSolution ? result.Objective : double.PositiveInfinity;

    /// <summary>To within the gap, and the penalty on a few times the tolerance of a row.</summary>
    private static bool Agrees(UCResult result, double optimum, HarshCases harsh)
    {
        if (double.IsInfinity(optimum))
            return result.Status == SolveStatus.Infeasible;
        double allowed = (1e-5 * Math.Abs(optimum)) + (3e-7 * harsh.DearestPenalty);
        double lowestBound = result.Status == SolveStatus.Feasible ? double.NegativeInfinity : optimum - allowed;
        return Math.Abs(result.Objective - optimum) <= allowed
            && result.Bound >= lowestBound
            && result.Bound <= optimum + allowed;
    }
}
