using UcTyped.Tests.Hosting;
using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Edits;

public sealed class WarmRoutineTests
{
    [Fact]
    public void A_result_never_changes_once_it_is_handed_out()
    {
        var uc = new UCES(
            RandomCases.Feasible(
                3,
                new CaseShape
                {
                    Buses = 4,
                    Units = 4,
                    Slots = 5,
                }
            )
        );
        UCResult first = uc.Solve(new SolveOptions { Gap = 0.01 });
        UCResult second = uc.SolveFixed(first);
        UCResult reused = uc.SolveFixed(first);
        double[][] before = [Numbers(first), Numbers(second)];

        var edits = new RandomEdits(3, uc);
        for (int i = 0; i < 10; i++)
        {
            edits.Next();
            uc.SolveFixedInto(reused, first);
            uc.Solve(
                new SolveOptions
                {
                    Start = second,
                    Gap = 0.01,
                    ExplainInfeasibility = false,
                }
            );
        }
        uc.Dispose();

        Assert.NotEqual(first.Objective, reused.Objective);
        Assert.Equal(before, [Numbers(first), Numbers(second)]);
        Assert.True(first.Verify().Passed && second.Verify().Passed);

        static double[] Numbers(UCResult result) =>
            [
                result.Objective,
                result.Bound,
                .. result.Tables.Concat(result.Duals.Tables).SelectMany(table => table.AsSpan().ToArray()),
            ];
    }

    [Theory]
    [InlineData("pjm5bus.json", false)]
    [InlineData("pjm5bus.json", true)]
    [InlineData("kazarlis10.json", true)]
    [InlineData("wind-battery.json", false)]
    public void A_warm_redispatch_into_a_reused_result_allocates_nothing(string file, bool isQuadratic)
    {
        using UC uc = BuiltInRoutines.Create(Case.Load(TestPaths.Case(file)));
        foreach (Gen g in uc.Gens)
        {
            uc.C2[g] =
                !isQuadratic ? 0
                : uc.C2[g] > 0 ? uc.C2[g]
                : 40;
        }
        double[] loads = uc.Pd.AsSpan().ToArray();
        double[] costs = uc.C1.AsSpan().ToArray();
        UCResult commitment = uc.Solve(new SolveOptions { Gap = 0.01 });
        UCResult target = uc.SolveFixed(commitment);
        var random = new Random(1);

        Redispatch(60);
        long before = GC.GetAllocatedBytesForCurrentThread();
        int priced = Redispatch(40);
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.Equal(40, priced);
        Assert.Equal(0, allocated);
        Assert.True(target.Verify().Passed);

        int Redispatch(int times)
        {
            int count = 0;
            for (int i = 0; i < times; i++)
            {
                foreach (Load d in uc.Loads)
                    uc.Pd[d] = loads[d.Index] * (1 - (0.004 * random.NextDouble()));
                foreach (Gen g in uc.Gens)
                    uc.C1[g] = costs[g.Index] * (0.98 + (0.04 * random.NextDouble()));
                double last = target.Objective;
                uc.SolveFixedInto(target, commitment);
                count += target is { Status: SolveStatus.Optimal, HasDuals: true } && target.Objective != last ? 1 : 0;
            }
            return count;
        }
    }

    [Fact]
    public async Task A_routine_in_use_refuses_another_thread_and_finishes_its_solve()
    {
        using var uc = new UC(TwoUnits.Case);
        UCResult earlier = uc.Solve();
        using var gate = new Gate();
        Task<UCResult> solving = Task.Factory.StartNew(
            () => uc.Solve(new SolveOptions { Progress = gate }),
            TaskCreationOptions.LongRunning
        );
        await gate.Reached;

        Action[] intrusions =
        [
            () => uc.Solve(),
            () => uc.SolveFixed(earlier),
            () => uc.SolveFixedInto(earlier, earlier),
            () => uc.Pd["D"] = 2,
            () => uc.Pd.Fill(2),
            uc.Dispose,
        ];
        Assert.All(intrusions, intrusion =>
            Assert.Contains("in use on another thread", Assert.Throws<InvalidOperationException>(intrusion).Message)
        );
        gate.Open();

        Solved.Near(TwoUnits.Cost, (await solving).Objective);
        Solved.Near(TwoUnits.Cost, earlier.Objective);
    }

    [Fact]
    public void A_routine_can_pass_from_thread_to_thread()
    {
        using var uc = new UC(TwoUnits.Case);
        double[] costs = new double[3];
        for (int i = 0; i < costs.Length; i++)
        {
            var thread = new Thread(() => costs[i] = uc.Solve(new SolveOptions { Threads = 1 + (i % 2) }).Objective);
            thread.Start();
            thread.Join();
        }

        Assert.All(costs, cost => Solved.Near(TwoUnits.Cost, cost));
    }

    [Fact]
    public void A_disposed_routine_refuses_work_and_its_results_stay_usable()
    {
        var uc = new UC(TwoUnits.Case);
        UCResult result = uc.Solve();
        uc.Dispose();
        uc.Dispose();

        Action[] uses =
        [
            () => uc.Solve(),
            () => uc.SolveFixed(result),
            () => uc.SolveFixedInto(result, result),
            () => uc.Pd["D"] = 2,
        ];
        Assert.All(uses, use => Assert.Throws<ObjectDisposedException>(use));
        Solved.Near([0.5, 1, 1], result.Pg["A"]);
        Assert.True(result.Verify().Passed);
        Assert.Empty(result.Warnings);
    }
}
