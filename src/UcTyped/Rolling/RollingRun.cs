using System.Diagnostics;
using UcTyped.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped.Rolling;

/// <summary>One pass over a horizon. Each window is written whole into the schedule, and the next overwrites its look-ahead.</summary>
internal sealed class RollingRun<TRoutine, TResult>(RollingHorizon<TRoutine, TResult> shape, Func<Case, TRoutine> create, TRoutine whole, TResult schedule)
    where TRoutine : UC
    where TResult : UCResult
{
    private readonly CaseSlicer _slicer = new(whole);
    private readonly List<WindowSummary> _summaries = [];

    // Only the latest: each holds a matrix, and a year has hundreds.
    private readonly List<Window> _recent = [];
    private readonly long _began = Stopwatch.GetTimestamp();

    public RollingResult<TResult> Solve(SolveOptions options, CancellationToken token)
    {
        int count = whole.Slots.Count;
        for (int start = 0; start < count;)
        {
            int keptEnd = (int)Math.Min((long)start + shape.Step, count);
            int end = whole.EndThatForesees(keptEnd, (int)Math.Min((long)keptEnd + shape.LookAhead, count));
            keptEnd = end == count ? count : keptEnd;

            Window window = SolveWindow(start, end, _recent.Count, options, token);
            int reopened = 0;
            while (window.Result.Status == SolveStatus.Infeasible && CanReopen(reopened + 1))
            {
                reopened++;
                window = SolveWindow(_recent[^reopened].Start, end, _recent.Count - reopened, options, token);
            }

            bool isSolved = window.Result.HasSolution && window.Result.Status != SolveStatus.Cancelled;
            var summary = new WindowSummary(
                window.Start, end - window.Start, isSolved ? keptEnd - window.Start : 0, window.Result.Status, window.Result.Gap, window.Result.Elapsed);
            shape.Progress?.Report(summary);
            if (!isSolved)
                return new(start == 0 ? null : Prefix(start), window.Result, [.. _summaries, summary]);
            Keep(window, summary, reopened);
            start = keptEnd;
        }
        return new(Finish(schedule), failedWindow: null, [.. _summaries]);
    }

    /// <summary>A window can be reopened only while the one before it is at hand to prepare it from.</summary>
    private bool CanReopen(int windows) => windows <= shape.Backtrack && (windows < _recent.Count || (windows == _recent.Count && _recent[0].Start == 0));

    /// <summary>Solves the slots from <paramref name="start"/> up to <paramref name="end"/>, after that many of the recent windows.</summary>
    private Window SolveWindow(int start, int end, int windowsBefore, SolveOptions options, CancellationToken token)
    {
        Window? previous = windowsBefore > 0 ? _recent[windowsBefore - 1] : null;
        bool isLast = end == whole.Slots.Count;
        bool canLoosen = !isLast && whole is UCES { Storages.Count: > 0 };
        Window window = Attempt(ChargeTarget.OnCourse, canLoosen ? options with { ExplainInfeasibility = false } : options);
        return canLoosen && window.Result.Status == SolveStatus.Infeasible ? Attempt(ChargeTarget.WithinReach, options) : window;

        Window Attempt(ChargeTarget target, SolveOptions attemptOptions)
        {
            using TRoutine routine = Part(start, end);
            if (start > 0)
                routine.ContinueFrom(whole, schedule.Store.Values, start);
            (routine as UCES)?.AimCharge((UCES)(UC)whole, end, target);
            shape.Prepare?.Invoke(new(routine, start, isLast, previous?.Routine, previous?.Result, new Slot(start - 1 - (previous?.Start ?? 0))));
            var result = (TResult)((Routine)routine).Solve(attemptOptions, token);
            return new Window(start, routine, result, result.HasDuals && previous?.IsPricedSoFar != false);
        }
    }

    /// <summary>A routine over some slots, with the parameters that the whole horizon has there.</summary>
    private TRoutine Part(int start, int end)
    {
        TRoutine routine = create(_slicer.Slice(start, end));
        if (routine?.GetType() != whole.GetType() || routine == whole || !routine.Slots.Ids.SequenceEqual(whole.Slots.Ids.Take(start..end)))
            throw new InvalidOperationException($"The factory must return a new {whole.RoutineInfo.Name} over the case that it is given.");
        new WindowMap(routine, whole).FillParameters();
        return routine;
    }

    private void Keep(Window window, WindowSummary summary, int reopened)
    {
        new WindowMap(window.Routine, whole).Stitch(window.Result.Store, schedule.Store);
        if (window.Start > 0)
            whole.JoinAt(schedule.Store.Values, new Slot(window.Start));
        _summaries.RemoveRange(_summaries.Count - reopened, reopened);
        _summaries.Add(summary);
        _recent.RemoveRange(_recent.Count - reopened, reopened);
        _recent.Add(window);
        if (_recent.Count - 1 > shape.Backtrack)
            _recent.RemoveAt(0);
    }

    private TResult Prefix(int end)
    {
        using TRoutine routine = Part(0, end);
        (routine as UCES)?.AimCharge((UCES)(UC)whole, end, ChargeTarget.Free);
        var result = (TResult)routine.NewResult();
        new WindowMap(routine, whole).Extract(schedule.Store, result.Store);
        return Finish(result);
    }

    private TResult Finish(TResult result)
    {
        ResultStore store = result.Store;
        store.HasDuals = _recent[^1].IsPricedSoFar;
        store.Complete(store.Routine);
        RowSet cost = store.Routine.Assembler.Objective;
        store.Objective = (cost.Count == 0 ? 0 : cost.Activity(0, store.Values) - cost.Rhs[0])
            + Enumerable.Range(0, cost.Squares.Count).Sum(term => cost.Squares.Value(term, store.Values));
        store.Conflicts = result.Verify().Violations;
        store.Status = store.Conflicts.Count == 0 ? SolveStatus.Feasible : SolveStatus.Infeasible;
        store.Elapsed = Stopwatch.GetElapsedTime(_began);
        return result;
    }

    private sealed record Window(int Start, TRoutine Routine, TResult Result, bool IsPricedSoFar);
}
