using System.Threading.Channels;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Hosting;

public sealed class BatchTests
{
    [Fact]
    public async Task One_failure_does_not_stop_the_rest()
    {
        await using RoutinePool<UC, UCResult> pool = TwoUnits.Pool(workers: 2, queue: 0);
        Scenario[] scenarios =
        [
            TwoUnits.Scaled(0.5),
            TwoUnits.Scaled(-1),
            TwoUnits.Scaled(9),
            null!,
            TwoUnits.Scaled(2),
        ];

        ScenarioOutcome<UCResult>[] outcomes = await pool.SolveBatchAsync(scenarios)
            .OrderBy(outcome => outcome.Index)
            .ToArrayAsync();

        Assert.Equal(scenarios, outcomes.Select(outcome => outcome.Scenario));
        Assert.Equal([false, true, false, true, false], outcomes.Select(outcome => outcome.Failed));
        Near(TwoUnits.CostAt(0.5), outcomes[0].Result!.Objective);
        Assert.IsType<CaseException>(outcomes[1].Error);
        Assert.Equal(SolveStatus.Infeasible, outcomes[2].Result!.Status);
        Near(TwoUnits.CostAt(2), outcomes[4].Result!.Objective);
    }

    [Fact]
    public async Task An_endless_list_is_read_only_a_little_ahead_and_leaving_the_loop_ends_the_work()
    {
        await using RoutinePool<UC, UCResult> pool = TwoUnits.Pool(workers: 2);
        int read = 0;
        int taken = 0;

        await foreach (
            ScenarioOutcome<UCResult> outcome in pool.SolveBatchAsync(
                Enumerable.InfiniteSequence(0, 1).Select(_ => TwoUnits.Scaled(++read % 2))
            )
        )
        {
            Assert.InRange(read - taken, 1, 4);
            if (++taken == 20)
                break;
        }

        Assert.Equal(0, pool.Pending);
    }

    [Fact]
    public async Task Outcomes_come_while_the_source_has_nothing_more_to_give()
    {
        await using RoutinePool<UC, UCResult> pool = TwoUnits.Pool();
        var source = Channel.CreateUnbounded<Scenario>();
        await source.Writer.WriteAsync(TwoUnits.Scaled(2));

        ScenarioOutcome<UCResult> first = await pool.SolveBatchAsync(source.Reader.ReadAllAsync())
            .FirstAsync()
            .AsTask()
            .WaitAsync(Gate.Patience);

        Near(TwoUnits.CostAt(2), first.Result!.Objective);
    }

    [Fact]
    public async Task A_source_that_throws_loses_no_outcome()
    {
        await using RoutinePool<UC, UCResult> pool = TwoUnits.Pool(workers: 2);
        int taken = 0;

        await Assert.ThrowsAsync<IOException>(async () =>
        {
            await foreach (
                ScenarioOutcome<UCResult> outcome in pool.SolveBatchAsync(
                    Enumerable.Range(0, 9).Select(i => i < 3 ? new Scenario() : throw new IOException())
                )
            )
            {
                taken += outcome.Failed ? 0 : 1;
            }
        });

        Assert.Equal(3, taken);
    }

    [Fact]
    public async Task Cancelling_ends_the_batch_with_an_exception_and_not_with_failed_outcomes()
    {
        using var gate = new Gate();
        using var cancel = new CancellationTokenSource();
        await using RoutinePool<UC, UCResult> pool = TwoUnits.Pool(progress: gate);
        Task<ScenarioOutcome<UCResult>> first = pool.SolveBatchAsync(
                Enumerable.Repeat(new Scenario(), 9),
                cancellationToken: cancel.Token
            )
            .FirstAsync()
            .AsTask();
        await gate.Reached;

        await cancel.CancelAsync();
        gate.Open();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => first);
        Assert.Equal(0, pool.Pending);
    }
}
