using System.Diagnostics;
using UcTyped.CompilerServices;
using UcTyped.Routines;

namespace UcTyped.Rolling;

/// <summary>
/// One pass over a horizon. Each window is written whole into the schedule, and the next overwrites its look-ahead.
/// </summary>
internal sealed class RollingRun<TRoutine, TResult>(
    RollingHorizon<TRoutine, TResult> shape,
    Func<Case, TRoutine> create,
    TRoutine whole,
    TResult schedule
)
    where TRoutine : UC
    where TResult : UCResult
{
    // One rule on a slot's position shows in every row that uses it.
    private const int MostNamed = 3;

    private readonly CaseSlicer _slicer = new(whole);
    private readonly Foresight _foresight = new(whole);
    private readonly ChargePlan? _charge = whole is UCES { Storages.Count: > 0 } storing ? new(storing) : null;
    private readonly WindowStore? _saved = shape.Checkpoint is { } folder ? new(folder) : null;
    private readonly List<WindowSummary> _summaries = [];

    // Only the latest: each holds a matrix, and a year has hundreds.
    private readonly List<Window> _recent = [];

    // The built-in routines are written for windows.
    private readonly WindowComparison? _comparison =
        whole.GetType().Assembly == typeof(UC).Assembly ? null : new(schedule);
    private readonly long _began = Stopwatch.GetTimestamp();

    public RollingResult<TResult> Solve(SolveOptions options, CancellationToken token)
    {
        // A result lets its values be read once it has a cost. The true one is set at the end.
        schedule.Store.Objective = 0;
        int count = whole.Slots.Count;
        int start = 0;
        while (start < count)
        {
            int keptEnd = (int)Math.Min((long)start + shape.Step, count);
            int end = _foresight.EndOfWindow(keptEnd, (int)Math.Min((long)keptEnd + shape.LookAhead, count));
            keptEnd = end == count ? count : keptEnd;

            Window window = SolveWindow(start, end, _recent.Count, options, token);
            int reopened = 0;
            while (window.Result.Status == SolveStatus.Infeasible && CanReopen(reopened + 1))
            {
                reopened++;
                window = SolveWindow(_recent[^reopened].Start, end, _recent.Count - reopened, options, token);
            }

            bool isSolved = window.IsSolved;
            var summary = new WindowSummary(
                window.Start,
                end - window.Start,
                isSolved ? keptEnd - window.Start : 0,
                window.Result.Status,
                window.Result.Gap,
                window.Result.Elapsed
            );
            shape.Progress?.Report(summary);
            if (!isSolved)
            {
                AddWarnings(window.Result, Differences(hasFailed: true));
                return new(start == 0 ? null : Prefix(start), window.Result, [.. _summaries, summary]);
            }
            Keep(window, summary, reopened);
            start = keptEnd;
        }
        return new(Finish(schedule), failedWindow: null, [.. _summaries]);
    }

    /// <summary>A window can be reopened only while the one before it is at hand to prepare it from.</summary>
    private bool CanReopen(int windows) =>
        windows <= shape.Backtrack && (windows < _recent.Count || (windows == _recent.Count && _recent[0].Start == 0));

    /// <summary>
    /// Solves the slots from <paramref name="start"/> up to <paramref name="end"/>, after that many of the recent
    /// windows.
    /// </summary>
    private Window SolveWindow(int start, int end, int windowsBefore, SolveOptions options, CancellationToken token)
    {
        Window? previous = windowsBefore > 0 ? _recent[windowsBefore - 1] : null;
        bool isLast = end == whole.Slots.Count;
        Window window =
            isLast || _charge is null
                ? Attempt(routine => AimCharge(routine, end, ChargeTarget.OnCourse), options)
                : SolveWithStorage(_charge, end, Attempt, options);
        _comparison?.Compare(window.Result);
        return window;

        Window Attempt(Action<UC> aim, SolveOptions attemptOptions)
        {
            using TRoutine routine = Part(start, end);
            aim(routine);
            var lastKept = new Slot(start - 1 - (previous?.Start ?? 0));
            shape.Prepare?.Invoke(new(routine, start, isLast, previous?.Routine, previous?.Result, lastKept));
            var result = (TResult)(
                _saved?.Solve(routine, start, attemptOptions, token) ?? ((Routine)routine).Solve(attemptOptions, token)
            );
            return new Window(start, routine, result, result.HasDuals && previous?.IsPricedSoFar != false);
        }
    }

    /// <summary>
    /// The charge at the end of an inner window is only a target, which gives way to the constraints and to the load.
    /// </summary>
    private static Window SolveWithStorage(
        ChargePlan charge,
        int end,
        Func<Action<UC>, SolveOptions, Window> attempt,
        SolveOptions options
    )
    {
        SolveOptions trial = options with { ExplainInfeasibility = false };
        Window onCourse = attempt(Aim(ChargeTarget.OnCourse), trial);
        if (onCourse.Result.Status == SolveStatus.Infeasible)
            return attempt(Aim(ChargeTarget.WithinReach), options);
        if (!onCourse.IsSolved)
            return onCourse;
        double negligible = new UCServices(onCourse.Routine).NegligiblePower() * onCourse.Routine.Hours;
        if (onCourse.UnservedEnergy <= negligible)
            return onCourse;

        Window loose = attempt(Aim(ChargeTarget.WithinReach), trial);
        double gained = onCourse.UnservedEnergy - loose.UnservedEnergy;
        if (gained <= negligible)
            return onCourse;

        // Left to itself, a window also spends on saving fuel what later load may need.
        var full = (UCESResult)(UCResult)onCourse.Result;
        var drained = (UCESResult)(UCResult)loose.Result;
        Window eased = attempt(routine => charge.Release((UCES)routine, full, drained, gained), trial);
        return eased.UnservedEnergy <= loose.UnservedEnergy + negligible ? eased : loose;

        Action<UC> Aim(ChargeTarget target) => routine => charge.Aim((UCES)routine, end, target);
    }

    private void AimCharge(UC routine, int end, ChargeTarget target) => _charge?.Aim((UCES)routine, end, target);

    /// <summary>A routine over some slots, with the parameters that the whole horizon has there.</summary>
    private TRoutine Part(int start, int end)
    {
        TRoutine routine = create(_slicer.Slice(start, end));
        if (
            routine?.GetType() != whole.GetType()
            || routine == whole
            || !routine.Slots.Ids.SequenceEqual(whole.Slots.Ids.Take(start..end))
        )
        {
            throw new InvalidOperationException(
                $"The factory must return a new {whole.RoutineInfo.Name} over the case that it is given."
            );
        }
        new WindowMap(routine, whole).FillParameters();
        routine.ContinueFrom(whole, schedule, new Slot(start));
        // The whole routine answers for the user's edits, and the carried state is no request.
        foreach (Parameter parameter in routine.Model.Parameters.Where(parameter => parameter.Marks.Length > 0))
            parameter.Mark(.., EditMark.Implied);
        return routine;
    }

    private void Keep(Window window, WindowSummary summary, int reopened)
    {
        new WindowMap(window.Routine, whole).Stitch(window.Result.Store, schedule.Store);
        if (window.Start > 0)
            JoinAt(new Slot(window.Start));
        _summaries.RemoveRange(_summaries.Count - reopened, reopened);
        _summaries.Add(summary);
        _recent.RemoveRange(_recent.Count - reopened, reopened);
        _recent.Add(window);
        if (_recent.Count - 1 > shape.Backtrack)
            _recent.RemoveAt(0);
    }

    /// <summary>
    /// Sets the starts and stops at a window's first slot from the statuses, since a routine may take no notice of ug
    /// for some units.
    /// </summary>
    private void JoinAt(Slot first)
    {
        foreach (Gen g in whole.Gens)
        {
            bool wasOn = schedule.Ugd[g, first.Previous] > 0.5;
            bool isOn = schedule.Ugd[g, first] > 0.5;
            schedule.Store.Values[whole.Vgd.Column(g, first)] = isOn && !wasOn ? 1 : 0;
            schedule.Store.Values[whole.Wgd.Column(g, first)] = wasOn && !isOn ? 1 : 0;
        }
    }

    private TResult Prefix(int end)
    {
        using TRoutine routine = Part(0, end);
        AimCharge(routine, end, ChargeTarget.Free);
        var result = (TResult)routine.NewResult();
        new WindowMap(routine, whole).Extract(schedule.Store, result.Store);
        return Finish(result);
    }

    private static void CompleteButForPrices(ResultStore store)
    {
        OutputFamily[] prices = store.HasDuals ? WindowMap.PricesBySlot((UC)store.Routine) : [];
        double[][] stitched = Array.ConvertAll(prices, price =>
            store.Values.AsSpan(price.Offset, price.Size).ToArray()
        );
        store.Complete();
        foreach ((OutputFamily price, double[] values) in prices.Zip(stitched))
        {
            // A price that reads the dual of a row over the horizon has just become NaN, and stays so.
            for (int flat = 0; flat < price.Size; flat++)
            {
                if (!double.IsNaN(store.Values[price.Offset + flat]))
                    store.Values[price.Offset + flat] = values[flat];
            }
        }
    }

    private TResult Finish(TResult result)
    {
        ResultStore store = result.Store;
        string[] decided = SettleHorizonVariables(store);
        store.HasDuals = _recent[^1].IsPricedSoFar;
        store.PriceKind = _recent[^1].Result.PriceKind;
        CompleteButForPrices(store);
        store.Objective = store.Routine.Assembler.Objective.TotalAt(store.Values);
        store.Conflicts = result.Verify().Violations;
        store.Status = store.Conflicts.Count == 0 ? SolveStatus.Feasible : SolveStatus.Infeasible;
        AddWarnings(result, [.. Breaches(store), .. Differences(hasFailed: store.Conflicts.Count > 0), .. decided]);
        store.Elapsed = Stopwatch.GetElapsedTime(_began);
        return result;
    }

    private string[] SettleHorizonVariables(ResultStore store)
    {
        var routine = (UC)store.Routine;
        Variable[] variables =
        [
            .. routine.Model.Variables.Where(variable => variable.Size > 0 && !routine.Model.IsOverTime(variable)),
        ];
        if (variables.Length == 0 || _summaries.Count < 2)
            return [];
        HorizonDecisions.Settle(store, variables);
        string names = string.Join(" and ", variables.Select(variable => variable.Info.Name));
        return
        [
            $"each window chose its own {names}, for lack of a slot index; "
                + "the schedule has the cheapest choice that suits all its slots, if any does, and the windows' prices",
        ];
    }

    private static string[] Breaches(ResultStore store) =>
        store.Conflicts.Count == 0
            ? []
            :
            [
                $"the stitched schedule breaks a row that no window saw as the whole horizon has it "
                    + $"({store.Conflicts[0]}), which does not "
                    + "prove the horizon infeasible; carry what spans windows in Prepare, or solve the horizon at once",
            ];

    /// <summary>
    /// A window that was prepared differs on purpose, which is worth saying only when something has failed.
    /// </summary>
    private string[] Differences(bool hasFailed)
    {
        if (_comparison is not { Differences.Count: > 0 } || (shape.Prepare is not null && !hasFailed))
            return [];
        return
        [
            $"a window and the whole horizon disagree on {string.Join(", ", _comparison.Differences.Take(MostNamed))}: "
                + "t.Index, IsFirst and "
                + "Slots.Last count within the window, so give a rule on certain slots a Param<Slot>, "
                + "which each window gets its part of",
        ];
    }

    private static void AddWarnings(TResult result, string[] causes)
    {
        if (causes.Length > 0)
            result.Store.Warnings = [.. causes.Select(Problem.Warning), .. result.Warnings];
    }

    private sealed record Window(int Start, TRoutine Routine, TResult Result, bool IsPricedSoFar)
    {
        public bool IsSolved => Result.HasSolution && Result.Status != SolveStatus.Cancelled;

        /// <summary>In p.u.*h; infinite without a schedule.</summary>
        public double UnservedEnergy =>
            IsSolved ? Result.Pdu.AsSpan().ToArray().Sum() * Routine.Hours : double.PositiveInfinity;
    }
}
