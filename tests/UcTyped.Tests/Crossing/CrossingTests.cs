using UcTyped.Markets;

namespace UcTyped.Tests.Crossing;

/// <summary>
/// Random studies, each solved in several ways that must agree. The slow tests take thousands of seeds.
/// </summary>
public partial class CrossingTests
{
    private const int QuickSeeds = 24;
    private const int SlowSeeds = 3000;
    private const int SeedsInRun = 100;

    private static readonly SolveOptions Closely = new() { Gap = 1e-7, ExplainInfeasibility = false };

    // In p.u. A limit may lie within the larger steps, and the smaller ones are nearer to the solver's rounding.
    private static readonly double[] PriceSteps = [1e-3, 1e-4, 1e-5];

    private static readonly Action<RandomStudy, int, SCUCResult>[] Comparisons =
    [
        ComparePlain,
        CompareEdited,
        CompareSaved,
        CompareShuffled,
        CompareOneScenario,
        ComparePrices,
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, QuickSeeds)];

    public static TheoryData<int> Runs => [.. Enumerable.Range(0, SlowSeeds / SeedsInRun)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_way_to_solve_a_study_agrees(int seed) => AssertNone([.. Faults(seed)]);

    [Theory]
    [Trait("Category", "Slow")]
    [MemberData(nameof(Runs))]
    public void Every_way_agrees_on_thousands_of_studies(int run) =>
        AssertNone([.. Enumerable.Range(run * SeedsInRun, SeedsInRun).SelectMany(Faults)]);

    [Fact]
    public void The_studies_can_be_solved_and_their_features_bind()
    {
        SCUCResult[] solved =
        [
            .. Enumerable.Range(0, 60).Select(seed => Solve(new RandomStudy(seed).Case)).Where(one => one.HasSolution),
        ];
        string[] features = ["security", "reserveMet", "plfub", "rgu", "interfaceCeiling", "bidLimit"];

        Assert.InRange(solved.Length, 48, 60);
        Assert.All(features, feature => Assert.Contains(solved, result => result.Duals.NonZero(feature).Any()));
    }

    internal static List<string> Faults(int seed)
    {
        var study = new RandomStudy(seed);
        SCUCResult usual = Solve(study.Case);
        List<string> faults = [];
        foreach (Action<RandomStudy, int, SCUCResult> compare in Comparisons)
        {
            if (Record.Exception(() => compare(study, seed, usual)) is { } fault)
                faults.Add($"seed {seed}, {compare.Method.Name}: {fault.Message.ReplaceLineEndings(" ")}");
        }
        return faults;
    }

    private static void AssertNone(string[] faults) => Assert.True(faults.Length == 0, string.Join('\n', faults));

    private static SCUCResult Solve(Case data, SolveOptions? options = null)
    {
        using var routine = new SCUC(data);
        return routine.Solve(options ?? Closely);
    }

    private static double Tolerance(double cost) => 1e-3 + (2e-6 * Math.Abs(cost));

    private static void AssertAlike(UCResult expected, UCResult actual)
    {
        Assert.Equal(expected.Status, actual.Status);
        if (!expected.HasSolution)
            return;

        Assert.Equal(expected.Objective, actual.Objective, Tolerance(expected.Objective));
        Assert.True(actual.Verify().Passed, actual.Verify().ToString());
    }

    private static void ComparePlain(RandomStudy study, int seed, SCUCResult usual)
    {
        Assert.Contains(usual.Status, (SolveStatus[])[SolveStatus.Optimal, SolveStatus.Infeasible]);
        SCUCResult plain = Solve(study.Case, Closely with { Plain = true });
        AssertAlike(plain, usual);
        Assert.DoesNotContain(plain.Warnings, warning => warning.Cause.Contains(" cut", StringComparison.Ordinal));
    }

    private static void CompareEdited(RandomStudy study, int seed, SCUCResult usual)
    {
        using var edited = new SCUC(study.Case);
        using var fresh = new SCUC(new RandomStudy(seed, isVaried: true).Case);
        edited.Solve(Closely);
        foreach ((Parameter parameter, Parameter wanted) in edited.Parameters.Zip(fresh.Parameters))
            parameter.SetAll(wanted.AsSpan());

        SCUCResult expected = fresh.Solve(Closely);
        if (expected.HasSolution)
            AssertAlike(expected, edited.SolveFixed(expected));
        AssertAlike(expected, edited.Solve(Closely));
        edited.Reset();
        AssertAlike(usual, edited.Solve(Closely));
    }

    private static void CompareSaved(RandomStudy study, int seed, SCUCResult usual)
    {
        using var folder = new TempFolder();
        study.Case.Save(folder.PathOf("case.json"));
        study.Case.Save(folder.PathOf("case.xlsx"));
        study.Case.SaveFolder(folder.PathOf("case"));
        using var original = new SCUC(study.Case);
        foreach (string name in (string[])["case.json", "case.xlsx", "case"])
        {
            using var opened = new SCUC(Case.Load(folder.PathOf(name)));
            Assert.Equal(original.Warnings.Count, opened.Warnings.Count);
            AssertAlike(usual, opened.Solve(Closely));
        }
    }

    private static void CompareShuffled(RandomStudy study, int seed, SCUCResult usual)
    {
        var random = new Random(seed);
        Case shuffled = study.Case;
        foreach (Table table in study.Case.Tables)
        {
            int[] order = [.. Enumerable.Range(0, table.RowCount)];
            random.Shuffle(order);
            IEnumerable<IEnumerable<Cell>> rows = order.Select(row => table.Columns.Select(name => table[row, name]));
            shuffled = shuffled.WithTable(new Table(table.Name, table.Columns, rows));
        }
        AssertAlike(usual, Solve(shuffled));
    }

    private static void CompareOneScenario(RandomStudy study, int seed, SCUCResult usual)
    {
        var planner = new StochasticCommitment<SCUC, SCUCResult>(data => new SCUC(data));
        StochasticResult<SCUCResult> plan = planner.Solve(study.Case, [new Scenario()], Closely);

        Assert.Equal(usual.Status, plan.Status);
        if (usual.HasSolution)
            Assert.Equal(usual.Objective, plan.ExpectedCost, Tolerance(usual.Objective));
    }

    private static void ComparePrices(RandomStudy study, int seed, SCUCResult usual)
    {
        if (!usual.HasSolution || study.IsQuadratic)
            return;

        using var probed = new Probed(study.Case);
        ProbedResult still = probed.SolveFixed(usual);
        foreach (Slot t in probed.Slots)
        {
            foreach (Bus b in probed.Buses)
            {
                AssertPrice(usual.Lmp[b, t], $"lmp[{b.Index}, {t.Index}]", step => probed.Drawn[b, t] = step);
                AssertPrice(still.Lmp[b, t], $"lmp[{b.Index}, {t.Index}] of a new routine", step =>
                    probed.Drawn[b, t] = step
                );
            }
            foreach (ReserveNeed n in probed.Needs)
            {
                AssertPrice(usual.ReservePrice[n, t], $"reservePrice[{n.Index}, {t.Index}]", step =>
                    probed.Needed[n, t] = step
                );
            }

            void AssertPrice(double price, string name, Action<double> move)
            {
                double perUnit = price * probed.BaseMva * probed.LengthOf(t);
                IEnumerable<double> slopes = Slopes(probed, still, move);
                if (!slopes.Any(slope => IsNear(slope, perUnit)))
                    Assert.Fail($"{name} is {perUnit} for each p.u., not {string.Join(", ", slopes)}");
            }
        }
    }

    private static bool IsNear(double slope, double price) =>
        Math.Abs(slope - price) <= 0.05 + (1e-4 * Math.Abs(price));

    /// <summary>The cost of the next unit; if there is none, the saving of the last; and otherwise 0.</summary>
    private static IEnumerable<double> Slopes(Probed probed, ProbedResult still, Action<double> move)
    {
        return PriceSteps.Select(step => Slope(step) ?? Slope(-step) ?? 0);

        double? Slope(double step)
        {
            move(step);
            ProbedResult moved = probed.SolveFixed(still, Closely);
            move(0);
            return moved.HasSolution ? (moved.Objective - still.Objective) / step : null;
        }
    }

    /// <summary>SCUC with a little more demand for energy or reserve, on which nothing else depends.</summary>
    public partial class Probed : SCUC
    {
        [Param(Default = 0, Unit = "p.u.")]
        public partial Param<Bus, Slot> Drawn { get; }

        [Param(Default = 0, Unit = "p.u.")]
        public partial Param<ReserveNeed, Slot> Needed { get; }

        public double LengthOf(Slot t) => HoursOf(t);

        protected override Linear Injection(Bus b, Slot t) => base.Injection(b, t) - Drawn[b, t];

        protected override double Required(ReserveNeed n, Slot t) => base.Required(n, t) + Needed[n, t];
    }
}
