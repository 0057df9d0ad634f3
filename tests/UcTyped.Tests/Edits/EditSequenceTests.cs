using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Edits;

/// <summary>
/// A routine that has been edited and solved many times must agree with a new one that HiGHS solves as written.
/// </summary>
public sealed class EditSequenceTests
{
    private const double Gap = 1e-6;
    private const int Edits = 12;

    private static readonly SolveOptions Warm = new() { Gap = Gap, ExplainInfeasibility = false };
    private static readonly SolveOptions Plain = Warm with { Plain = true };

    public static TheoryData<int> FewSeeds => [.. Enumerable.Range(1, 6)];

    public static TheoryData<int> ManySeeds => [.. Enumerable.Range(7, 90)];

    [Theory]
    [MemberData(nameof(FewSeeds))]
    public void Each_edit_gives_the_optimum_of_a_fresh_routine(int seed) => Check(seed);

    [Theory]
    [Trait("Category", "Slow")]
    [MemberData(nameof(ManySeeds))]
    public void Each_edit_gives_the_optimum_of_a_fresh_routine_for_many_seeds(int seed) => Check(seed);

    private static void Check(int seed)
    {
        string routine = (seed % 3) switch
        {
            0 => nameof(PglibUC),
            1 => nameof(UC),
            _ => nameof(UCES),
        };
        Case data = RandomCases.Feasible(
            seed,
            CaseShape.For(routine) with
            {
                Buses = 4,
                Units = 4,
                Slots = 5,
                Quadratic = seed % 2 == 0,
            }
        );
        using UC warm = BuiltInRoutines.Create(data, routine);
        var edits = new RandomEdits(seed, warm);
        UCResult held = warm.Solve(Warm);
        int feasible = 0;
        // An edit that leaves no schedule is undone after the comparison, so the sequence goes on until enough have
        // left one.
        for (int step = 0; feasible < Edits; step++)
        {
            Assert.True(step < 10 * Edits, $"Seed {seed} gives too few feasible edits to test anything.");
            double[][] before = [.. warm.Parameters.Select(parameter => parameter.AsSpan().ToArray())];
            string place = $"seed {seed}, step {step}, {edits.Next()}";
            using UC fresh = BuiltInRoutines.Create(data, routine);
            Set(fresh, warm.Parameters.Select(parameter => parameter.AsSpan().ToArray()));

            Agree($"{place}, re-dispatch", fresh.SolveFixed(held, Plain), warm.SolveFixed(held, Warm));
            UCResult result = warm.Solve(Warm);
            Agree(place, fresh.Solve(Plain), result);

            if (result.HasSolution)
            {
                held = result;
                feasible += 1;
            }
            else
            {
                Set(warm, before);
            }
        }
    }

    private static void Set(UC routine, IEnumerable<double[]> values)
    {
        foreach ((Parameter parameter, double[] numbers) in routine.Parameters.Zip(values))
            parameter.SetAll(numbers);
    }

    private static void Agree(string place, UCResult expected, UCResult actual)
    {
        string both = $"{place}: fresh {expected}; warm {actual}";
        Assert.True(expected.Status == actual.Status, both);
        if (!expected.HasSolution)
            return;
        double allowed = 3 * Gap * Math.Max(1, Math.Abs(expected.Objective));
        Assert.True(Math.Abs(expected.Objective - actual.Objective) <= allowed, both);
        Assert.True(actual.Bound <= expected.Objective + allowed && actual.HasDuals, both);
        Verification verification = actual.Verify();
        Assert.True(verification.Passed, $"{place}: {verification}");
    }
}
