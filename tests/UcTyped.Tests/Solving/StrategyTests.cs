using UcTyped.CompilerServices;
using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Solving;

/// <summary>The guided search against the plain path, with which it shares only the assembled matrix.</summary>
public class StrategyTests
{
    private static readonly SolveOptions Guided = new() { Gap = 1e-6, ExplainInfeasibility = false };
    private static readonly SolveOptions Plain = Guided with { Plain = true };

    [Theory]
    [InlineData(nameof(UC))]
    [InlineData(nameof(UCES))]
    [InlineData(nameof(PglibUC))]
    [InlineData(nameof(Entangled))]
    [InlineData(nameof(Unramped))]
    public void Both_paths_reach_one_verdict_and_one_optimum_with_valid_duals(string routine)
    {
        int solved = 0;
        for (int seed = 0; seed < 14; seed++)
        {
            using UC uc = Create(
                routine,
                RandomCases.Create(
                    500 + seed,
                    CaseShape.For(routine) with
                    {
                        Slots = 6,
                        Buses = routine == nameof(PglibUC) ? 1 : 4 + (6 * (seed % 2)),
                    }
                )
            );
            UCResult guided = uc.Solve(Guided);
            UCResult plain = uc.Solve(Plain);
            Assert.True(guided.Status == plain.Status, $"seed {seed}: {guided}, but plain {plain}");
            if (!plain.HasSolution)
                continue;
            solved++;
            Solved.Near(plain.Objective, guided.Objective, 2e-6);
            Assert.InRange(guided.Gap, 0, 1.01e-6);
            Assert.True(guided.Verify().Passed, guided.Verify().ToString());
            Optimality.AssertDualsOf(guided);
            Optimality.AssertDualsOf(plain);
        }
        Assert.InRange(solved, 4, 14);
    }

    [Fact]
    public void Prices_equal_the_plain_paths_where_they_are_unique()
    {
        int compared = 0;
        for (int seed = 0; seed < 6; seed++)
        {
            using var uc = new UCES(RandomCases.Feasible(seed, new CaseShape { Buses = 10, Slots = 4 }));
            UCResult guided = uc.Solve();
            UCResult plain = uc.SolveFixed(guided, Plain);
            foreach (Load d in uc.Loads.Where(d => uc.Ud[d] == 1))
            {
                // A price is unique where it does not jump when the load at its bus moves either way.
                UCResult less = Moved(d, -1e-4);
                UCResult more = Moved(d, 1e-4);
                Bus b = uc.LoadBus[d];
                foreach (
                    Slot t in uc.Slots.Where(t =>
                        less.HasDuals && more.HasDuals && Math.Abs(less.Lmp[b, t] - more.Lmp[b, t]) < 0.01
                    )
                )
                {
                    Assert.Equal(plain.Lmp[b, t], guided.Lmp[b, t], 0.01);
                    compared++;
                }
            }

            UCResult Moved(Load d, double by)
            {
                uc.Pd[d] += by;
                UCResult moved = uc.SolveFixed(guided, Plain);
                uc.Reset();
                return moved;
            }
        }
        Assert.True(compared > 100, $"Only {compared} prices were unique.");
    }

    [Theory]
    [InlineData(nameof(Cornered))]
    [InlineData(nameof(CorneredPglib))]
    public void No_cut_removes_a_solution(string routine)
    {
        Dictionary<string, int> tight = [];
        for (int seed = 0; seed < 25; seed++)
        {
            CaseShape shape = CaseShape.For(routine == nameof(Cornered) ? nameof(UCES) : nameof(PglibUC)) with
            {
                Buses = 1,
                Units = 8,
                Slots = 10,
                Quadratic = false,
                Reserves = false,
            };
            using UC uc = Create(routine, RandomCases.Create(seed, shape));
            var random = new Random(seed);
            uc.Td1.SetAll([.. uc.Gens.Select(_ => uc.Hours * random.Next(1, 6))]);
            foreach (
                Parameter price in uc.Parameters.Where(parameter =>
                    parameter.Info.Name.EndsWith("Price", StringComparison.Ordinal)
                )
            )
            {
                price.SetAll([
                    .. price
                        .AsSpan()
                        .ToArray()
                        .Select(_ => price.Info.Name == "outputPrice" ? random.Next(-60, 30) : random.Next(-120, 170)),
                ]);
            }
            if (uc is UCES storage)
                storage.En.Fill(25);
            if (uc.Solve(Plain with { Gap = 0.01 }) is not { HasSolution: true } corner)
                continue;
            foreach (RowFamily cut in corner.Store.Replay().Model.Cuts)
            {
                tight.TryAdd(cut.Info.Name, 0);
                for (int flat = 0; flat < cut.Size; flat++)
                {
                    Relation row = cut.AsWritten(flat);
                    double slack =
                        row.Sense == Sense.None ? 1
                        : row.Sense == Sense.AtMost ? row.Right - row.Left
                        : row.Left - row.Right;
                    Assert.True(
                        slack >= -1e-5 * Math.Max(1, Math.Abs(row.Left)),
                        $"seed {seed}: {cut.Label(flat)} is off by {slack}"
                    );
                    tight[cut.Info.Name] += slack < 1e-6 && Math.Abs(row.Left) > 1e-6 ? 1 : 0;
                }
            }
        }
        Assert.True(tight.Count >= 7, string.Join(", ", tight));
        Assert.All(tight, pair => Assert.True(pair.Value > 0, $"{pair.Key} never bound, so it was not tested."));
    }

    [Theory]
    [InlineData(nameof(UC), 1)]
    [InlineData(nameof(UCES), 1)]
    [InlineData(nameof(PglibUC), 1)]
    [InlineData(nameof(Entangled), 1)]
    [InlineData(nameof(UC), 2)]
    public void With_every_step_forced_on_the_optimum_is_the_plain_paths(string routine, int threads)
    {
        var steps = new StepRecorder();
        for (int seed = 0; seed < 8; seed++)
        {
            CaseShape shape = CaseShape.For(routine) with
            {
                Slots = 5,
                Units = 18,
                Buses = routine == nameof(PglibUC) || (seed % 2 == 0 && routine != nameof(Entangled)) ? 1 : 6,
                Storage = routine != nameof(UC) && CaseShape.For(routine).Storage,
                Quadratic = seed % 4 == 3 && CaseShape.For(routine).Quadratic,
            };
            using UC uc = Loosened(Create(routine, RandomCases.Create(700 + seed, shape)));
            UCResult guided = uc.Solve(Guided with { TakesEveryStep = true, Progress = steps, Threads = threads });
            UCResult plain = uc.Solve(Plain);
            Assert.True(guided.Status == plain.Status, $"seed {seed}: {guided}, but plain {plain}");
            if (!plain.HasSolution)
                continue;
            Solved.Near(plain.Objective, guided.Objective, 2e-6);
            Assert.True(guided.Verify().Passed, guided.Verify().ToString());
        }
        string[] expected =
        [
            "sketch",
            "decomposition",
            "dive",
            "cuts",
            "tree",
            "windows",
            "neighbourhood",
            "branch and cut",
        ];
        Assert.Superset(new HashSet<string>(threads > 1 ? [.. expected, "second thread"] : expected), steps);
    }

    [Theory]
    [InlineData(nameof(UC), 1)]
    [InlineData(nameof(UC), 2)]
    [InlineData(nameof(PglibUC), 3)]
    public void A_sketch_and_its_blocks_prove_a_gap_without_the_whole_relaxation(string routine, int seed)
    {
        Case data = RandomCases.Create(
            seed,
            CaseShape.For(routine) with
            {
                Buses = 1,
                Units = 120,
                Slots = 6,
                Storage = false,
            }
        );
        using UC sketched = Loosened(Create(routine, data));
        using UC whole = Loosened(Create(routine, data));
        var steps = new StepRecorder();
        UCResult result = sketched.Optimum(new SolveOptions { Gap = 0.03, Progress = steps });
        UCResult reference = whole.Optimum(new SolveOptions { Gap = 1e-3, Plain = true });
        Assert.InRange(result.Bound, 0.97 * reference.Bound, reference.Objective);
        Assert.Contains("decomposition", steps);
        Assert.DoesNotContain("relaxation", steps);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_small_dispatch_is_mostly_repeated_without_HiGHS_and_as_the_plain_path_has_it(bool isQuadratic)
    {
        int withoutHighs = 0;
        for (int seed = 0; seed < 5; seed++)
        {
            using var uc = new UC(
                RandomCases.Feasible(
                    seed,
                    new CaseShape
                    {
                        Buses = 6,
                        Units = 8,
                        Slots = 4,
                        Storage = false,
                        Quadratic = isQuadratic,
                    }
                )
            );
            UCResult day = uc.Solve();
            double[] loads = uc.Pd.AsSpan().ToArray();
            var random = new Random(seed);
            for (int move = 0; move < 10; move++)
            {
                uc.Pd.SetAll([.. loads.Select(load => load * (0.93 + (0.1 * random.NextDouble())))]);
                UCResult again = uc.SolveFixed(day, Guided);
                UCResult plain = uc.SolveFixed(day, Plain);
                Assert.Equal(plain.Status, again.Status);
                if (!plain.HasSolution)
                    continue;
                Solved.Near(plain.Objective, again.Objective, 1e-7);
                Optimality.AssertDualsOf(again);
                withoutHighs += again.Store.SolverTime == TimeSpan.Zero ? 1 : 0;
            }
        }
        Assert.InRange(withoutHighs, 15, 50);
    }

    [Fact]
    public void A_cut_goes_when_a_subclass_overrides_what_it_follows_from()
    {
        Case data = Solved.OneBus(1).AddFlexible("A", 1).Build();
        Assert.Equal(
            ["startReach", "stopReach", "riseReach", "fallReach", "startCostReach", "stopCostReach", "cover"],
            CutsOf(new UC(data))
        );
        Assert.Equal(["cover"], CutsOf(new Unramped(data)));
        Assert.Equal(8, CutsOf(new PglibUC(data)).Length);
        Assert.Equal(["cover"], CutsOf(new AbruptPglib(data)));

        static string[] CutsOf(UC uc)
        {
            using (uc)
                return [.. uc.Model.Cuts.Select(cut => cut.Info.Name)];
        }
    }

    [Fact]
    public void One_thread_gives_the_same_answer_twice()
    {
        Case data = Case.Load(TestPaths.Case("kazarlis10.json"));
        using UC first = new(data),
            second = new(data);
        var options = new SolveOptions { Gap = 2e-3 };
        UCResult one = first.Solve(options);
        UCResult other = second.Solve(options);
        Assert.Equal(one.Store.Values, other.Store.Values);
        Assert.Equal(one.Store.Duals, other.Store.Duals);
        Assert.Equal(one.Bound, other.Bound);
    }

    [Fact]
    public void New_loads_do_not_make_HiGHS_take_the_model_again()
    {
        using var uc = new UC(Solved.OneBus(0.5, 1.5).AddFlexible("A", 20, pmax: 1).AddFlexible("B", 70).Build());
        UCResult day = uc.Solve();
        int passes = uc.Solver.Current.FixedLp.Lp.PassCount;
        uc.Sd["N", "T2"] = 1.6;
        Solved.Near(10 + 20 + 42, uc.SolveFixed(day).Objective);
        Assert.Equal(passes, uc.Solver.Current.FixedLp.Lp.PassCount);
    }

    [Fact]
    public void At_a_fixed_commitment_the_starts_follow_a_new_initial_status()
    {
        using var uc = new UC(Solved.OneBus(1, 1).AddGenerator("A", 1, pmax: 2).AddCost("A", c1: 10, csu: 500).Build());
        UCResult day = uc.Solve();
        uc.Ug["A"] = 0;
        foreach (SolveOptions options in (SolveOptions[])[Guided, Plain])
            Solved.Near(520, uc.SolveFixed(day, options).Objective);
    }

    [Fact]
    public void At_a_fixed_commitment_the_tier_of_a_start_follows_a_new_time_off()
    {
        using var uc = new UC(
            Solved
                .OneBus(1)
                .AddGenerator("A", 1, pmax: 2, u: false, toff0: 2)
                .AddStartupCost("A", 1, 500)
                .AddStartupCost("A", 4, 200)
                .Build()
        );
        UCResult day = uc.Solve();
        uc.Toff0["A"] = 5;
        Assert.Equal((500, 200), (day.Objective, uc.SolveFixed(day).Objective));
    }

    /// <summary>Among many random units, some would otherwise be bound to contradict themselves.</summary>
    private static UC Loosened(UC uc)
    {
        uc.Mustrun.Fill(0);
        uc.Available.Fill(1);
        uc.Pd.SetAll([.. uc.Loads.Select(d => 0.7 * uc.Pd[d])]);
        return uc;
    }

    private static UC Create(string routine, Case data) =>
        routine switch
        {
            nameof(Entangled) => new Entangled(data),
            nameof(Unramped) => new Unramped(data),
            nameof(Cornered) => new Cornered(data),
            nameof(CorneredPglib) => new CorneredPglib(data),
            _ => BuiltInRoutines.Create(data, routine),
        };

    private sealed class StepRecorder : HashSet<string>, IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => Add(value.Step);
    }
}
