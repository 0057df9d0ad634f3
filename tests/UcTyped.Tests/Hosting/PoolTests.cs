using UcTyped.Tests.Rolling;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Hosting;

public sealed partial class PoolTests
{
    [Fact]
    public async Task Each_of_many_callers_gets_the_answer_to_its_own_scenario()
    {
        await using RoutinePool<UC, UCResult> pool = TwoUnits.Pool(workers: 3, queue: 2);
        double[] scales = [.. Enumerable.Range(0, 60).Select(i => 0.2 + (i * 0.03))];

        UCResult[] results = await Task.WhenAll(
            scales.Select(scale => Task.Run(() => pool.SolveAsync(TwoUnits.Scaled(scale))))
        );

        Assert.All(scales.Zip(results), pair => Near(TwoUnits.CostAt(pair.First), pair.Second.Objective));
        Assert.All(results, result => Assert.True(result.Verify().Passed));
        Assert.Equal(0, pool.Pending);
    }

    [Fact]
    public async Task The_factorys_edits_are_restored_after_a_solve_and_after_an_exception()
    {
        await using var pool = new RoutinePool<TaxedUC, TaxedUCResult>(
            () => new TaxedUC(TwoUnits.Case) { Pd = { ["D"] = 2 }, Co2 = { ["A"] = 1 } },
            new() { Workers = 1 }
        );

        await pool.SolveAsync(
            new Scenario { Edits = [new() { Parameter = "pd", Value = 0.1 }], Outages = [new() { Line = "L" }] }
        );
        await Assert.ThrowsAsync<CaseException>(() =>
            pool.SolveAsync(new Scenario { Edits = [new() { Parameter = "pd", Value = double.NaN }] })
        );
        await Assert.ThrowsAsync<FormatException>(() =>
            pool.RunAsync<int>(
                (uc, _) =>
                {
                    uc.Reset();
                    uc.C1.Fill(0);
                    throw new FormatException();
                }
            )
        );
        TaxedUCResult result = await pool.SolveAsync();

        Near(TwoUnits.CostAt(2), result.Objective);
        Near([1, 1, 1], result.Emitted);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_routine_that_cannot_be_restored_is_replaced(bool isDisposed)
    {
        await using var pool = new RoutinePool<Surcharged, UCResult>(
            () => new Surcharged(TwoUnits.Case),
            new() { Workers = 1 }
        );

        double surcharged = await pool.RunAsync(
            (uc, token) =>
            {
                uc.Surcharge = 7;
                using Surcharged? spent = isDisposed ? uc : null;
                return uc.Solve(cancellationToken: token).Objective;
            }
        );

        Near(TwoUnits.Cost + 7, surcharged);
        Near(TwoUnits.Cost, (await pool.SolveAsync()).Objective);
    }

    [Fact]
    public async Task Work_runs_on_one_thread_of_the_pools_own_with_one_routine()
    {
        await using RoutinePool<UC, UCResult> pool = TwoUnits.Pool();

        (Thread Thread, UC Routine, bool IsPooled)[] seen = await Task.WhenAll(
            Enumerable
                .Range(0, 3)
                .Select(i =>
                    pool.RunAsync(
                        (uc, _) =>
                        {
                            uc.Pd["D"] = i;
                            return (Thread.CurrentThread, uc, Thread.CurrentThread.IsThreadPoolThread);
                        }
                    )
                )
        );

        Assert.False(Assert.Single(seen.Distinct()).IsPooled);
    }

    [Fact]
    public async Task A_redispatch_holds_the_commitment()
    {
        await using RoutinePool<UC, UCResult> pool = TwoUnits.Pool(workers: 2);
        UCResult late = await pool.SolveAsync(Scenario.Parse("""{"commitment": {"A": [0, 1, 1], "B": [1, 1, 1]}}"""));

        UCResult result = await pool.SolveFixedAsync(late, TwoUnits.Scaled(0.5));

        Near(1250 + 750 + 500, result.Objective);
        Near([50, 10, 10], result.Lmp["2"]);
    }

    [Fact]
    public async Task A_full_pool_refuses_those_who_try_and_holds_those_who_wait()
    {
        using var gate = new Gate();
        await using RoutinePool<UC, UCResult> pool = TwoUnits.Pool(workers: 1, queue: 1, gate);
        Assert.True(pool.TrySolve(null, out Task<UCResult>? running));
        await gate.Reached;
        Assert.True(pool.TrySolve(null, out Task<UCResult>? queued));

        Task<UCResult> waiting = pool.SolveAsync();

        Assert.False(pool.TrySolve(null, out _));
        Assert.False(pool.TryRun((_, _) => 1, out _));
        Assert.Equal(2, pool.Pending);
        gate.Open();
        UCResult[] results = await Task.WhenAll(running, queued, waiting);
        Assert.All(results, result => Near(TwoUnits.Cost, result.Objective));
        Assert.True(pool.TrySolveFixed(results[0], null, out Task<UCResult>? again));
        Near(TwoUnits.Cost, (await again).Objective);
    }

    [Fact]
    public async Task A_cancelled_call_leaves_the_queue_at_once_and_never_runs()
    {
        using var gate = new Gate();
        using var cancel = new CancellationTokenSource();
        await using RoutinePool<UC, UCResult> pool = TwoUnits.Pool(workers: 1, queue: 1, gate);
        Task<UCResult> running = pool.SolveAsync();
        await gate.Reached;
        int runs = 0;
        Task<int>[] calls =
        [
            pool.RunAsync((_, _) => ++runs, cancel.Token),
            pool.RunAsync((_, _) => ++runs, cancel.Token),
        ];

        await cancel.CancelAsync();

        foreach (Task<int> call in calls)
        {
            Assert.Equal(
                cancel.Token,
                (await Assert.ThrowsAnyAsync<OperationCanceledException>(() => call)).CancellationToken
            );
        }
        Assert.Equal(1, pool.Pending);
        gate.Open();
        await running;
        Assert.Equal(1, await pool.RunAsync((_, _) => ++runs));
    }

    [Fact]
    public async Task Cancelling_a_running_solve_cancels_its_task_and_frees_the_worker()
    {
        using var gate = new Gate();
        using var cancel = new CancellationTokenSource();
        await using RoutinePool<UC, UCResult> pool = TwoUnits.Pool(progress: gate);
        Task<UCResult> running = pool.SolveAsync(TwoUnits.Scaled(2), cancel.Token);
        await gate.Reached;

        await cancel.CancelAsync();
        gate.Open();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => running);
        Assert.True(running.IsCanceled);
        Near(TwoUnits.Cost, (await pool.SolveAsync()).Objective);
    }

    [Fact]
    public async Task No_place_is_lost_when_calls_are_cancelled_at_any_moment()
    {
        await using RoutinePool<UC, UCResult> pool = TwoUnits.Pool(workers: 2, queue: 2);

        await Parallel.ForAsync(0, 400, new ParallelOptions { MaxDegreeOfParallelism = 8 }, async (i, _) =>
        {
            using var cancel = new CancellationTokenSource(i % 4 == 0 ? Timeout.Infinite : i % 5);
            Task<UCResult> call = pool.SolveAsync(TwoUnits.Scaled(i / 200.0), cancel.Token);
            await ((Task)call).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (!call.IsCanceled || i % 4 == 0)
                Near(TwoUnits.CostAt(i / 200.0), (await call).Objective);
        });

        Assert.Equal(0, pool.Pending);
    }

    [Fact]
    public async Task Disposal_ends_every_call_and_frees_the_routines()
    {
        using var gate = new Gate();
        UC? routine = null;
        var pool = new RoutinePool<UC, UCResult>(
            () => routine = new UC(TwoUnits.Case),
            new()
            {
                Workers = 1,
                QueueLimit = 1,
                SolveOptions = new() { Progress = gate },
            }
        );
        Task<UCResult>[] calls = [pool.SolveAsync(), pool.SolveAsync(), pool.SolveAsync()];
        await gate.Reached;

        Task disposing = pool.DisposeAsync().AsTask();
        Assert.False(disposing.IsCompleted);
        gate.Open();
        await disposing;

        foreach (Task<UCResult> call in calls)
            await Assert.ThrowsAsync<ObjectDisposedException>(() => call);
        await Assert.ThrowsAsync<ObjectDisposedException>(() => pool.SolveAsync());
        Assert.Throws<ObjectDisposedException>(() => routine!.Solve());
        await pool.DisposeAsync();
    }

    [Fact]
    public async Task Misuse_is_refused_at_once()
    {
        using var shared = new UC(TwoUnits.Case);
        await using RoutinePool<UC, UCResult> pool = TwoUnits.Pool();

        Assert.Contains(
            "a new routine each time",
            Assert
                .Throws<ArgumentException>(() => new RoutinePool<UC, UCResult>(() => shared, new() { Workers = 2 }))
                .Message
        );
        Assert.Contains(
            "a UCResult, not a UCESResult",
            Assert.Throws<ArgumentException>(() => new RoutinePool<UC, UCESResult>(() => new UC(TwoUnits.Case))).Message
        );
        await Assert.ThrowsAsync<ArgumentException>(() => pool.RunAsync(async (_, _) => await Task.Yield()));
    }

    internal sealed partial class Surcharged(Case data) : UC(data)
    {
        public double Surcharge
        {
            get;
            set
            {
                field = value;
                Invalidate();
            }
        }

        protected override Quadratic Cost() => base.Cost() + Surcharge;
    }
}
