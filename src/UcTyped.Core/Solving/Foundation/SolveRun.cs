using System.Diagnostics;
using UcTyped.Highs;

namespace UcTyped.Solving;

/// <summary>
/// The state of the solve in progress: its clock, the best solution and bound so far, and the reports about them.
/// </summary>
internal sealed class SolveRun(int columnCount) : IRunControl
{
    // Below this, a gap is lost in the solver's own tolerances.
    private const double SmallestGap = 1e-8;

    // Often enough for a display to look alive.
    private const double SecondsBetweenReports = 0.2;

    // Pricing is one LP, so it takes a small share of the search that came before it, and a second even on a tiny
    // limit.
    private const double GraceShare = 0.05;
    private const double LeastGraceSeconds = 1;

    // Someone is waiting for a cancelled solve to end.
    private const double MostGraceAfterCancelling = 5;

    // A bound may lie above a cost by the tolerances of the two LPs behind them, but not by this share of it.
    private const double BeyondTolerances = 1e-5;

    // Of the time limit, where other than fixed prices follow. They seldom take a third of what a hard search does.
    private const double SearchShare = 0.75;

    private long _start;
    private double _deadline;
    private double _searchDeadline;
    private double _lastReport;
    private string _step = "";
    private bool _ignoresCancellation;
    private CancellationToken _cancellation;

    public SolveSettings Settings { get; private set; }

    /// <summary>The columns of the best solution.</summary>
    public double[] Best { get; } = new double[columnCount];

    /// <summary>The true cost of the best solution, or NaN.</summary>
    public double Objective { get; private set; }

    public double Bound { get; private set; }

    /// <summary>Whether the best solution disproves the bound.</summary>
    public bool HasFalseBound => Bound - Objective > BeyondTolerances * Math.Max(Math.Abs(Objective), 1);

    /// <summary>
    /// None if the bound is false; otherwise not above the cost, which tolerances can leave a hair below it.
    /// </summary>
    public double ReportedBound =>
        HasFalseBound ? double.NegativeInfinity
        : Bound > Objective ? Objective
        : Bound;

    /// <summary>Whether the bound may come from a MIP with <see cref="FaintLimits"/>.</summary>
    public bool HasDoubtfulBound { get; set; }

    public bool IsCautious { get; private set; }

    public bool HasSolution => !double.IsNaN(Objective);

    public double Gap => Math.Max(Settings.Gap, SmallestGap);

    public bool IsProven => SolveProgress.RelativeGap(Objective, Bound) <= Gap;

    /// <summary>The same but for HiGHS's tolerances, which no further search can remove.</summary>
    public bool IsNearlyProven => SolveProgress.RelativeGap(Objective, Bound) <= Gap + Tolerance.Feasibility;

    public bool IsStopped => IsCancelled || SecondsLeft <= 0;

    /// <summary>Whether the time left is for pricing only.</summary>
    public bool IsWindingUp { get; private set; }

    /// <summary>Whether the time for searching is over, whatever is left for pricing.</summary>
    public bool IsPastSearch => _cancellation.IsCancellationRequested || Elapsed.TotalSeconds >= _searchDeadline;

    public SolveStatus StopStatus =>
        _cancellation.IsCancellationRequested ? SolveStatus.Cancelled : SolveStatus.TimeLimit;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(_start);

    public int Threads => Settings.Threads;

    public double SecondsLeft => _deadline - Elapsed.TotalSeconds;

    public bool WantsPolling => _cancellation.CanBeCanceled || Settings.Progress is not null;

    public long SolverTicks { get; set; }

    private double SecondsAllowed => Settings.TimeLimit?.TotalSeconds ?? double.PositiveInfinity;

    private bool IsCancelled => _cancellation.IsCancellationRequested && !_ignoresCancellation;

    public void Begin(SolveSettings settings, CancellationToken cancellation)
    {
        Settings = settings;
        _cancellation = cancellation;
        _start = Stopwatch.GetTimestamp();
        SolverTicks = 0;
        _lastReport = 0;
        _ignoresCancellation = false;
        Objective = double.NaN;
        Bound = double.NegativeInfinity;
        IsWindingUp = false;
        _deadline = _searchDeadline = (settings.Prices == PriceKind.Fixed ? 1 : SearchShare) * SecondsAllowed;
        IsCautious = false;
        HasDoubtfulBound = false;
    }

    /// <summary>
    /// Takes up a search that had ended, in what is left of its time. After a false bound, HiGHS is trusted less.
    /// </summary>
    public void SearchAgain(bool keepBound)
    {
        IsCautious = HasSolution;
        if (!keepBound)
            Bound = double.NegativeInfinity;
        _deadline = _searchDeadline;
        _ignoresCancellation = false;
        IsWindingUp = false;
    }

    /// <summary>A run for another model, which stops when this one would and reports nothing.</summary>
    public SolveRun Beside(int otherColumnCount, double gap)
    {
        var other = new SolveRun(otherColumnCount);
        other.Begin(new SolveSettings { Gap = gap, Threads = Threads }, _cancellation);
        other._deadline = SecondsLeft;
        return other;
    }

    /// <summary>Lets go of the caller's options and token.</summary>
    public void End()
    {
        Settings = default;
        _cancellation = default;
    }

    /// <summary>
    /// Gives a search that was stopped, or nearly so, a little time in which to price its best solution.
    /// </summary>
    public void WindUp()
    {
        if (IsWindingUp)
            return;
        IsWindingUp = true;
        double now = Elapsed.TotalSeconds;
        double grace = Math.Max(LeastGraceSeconds, GraceShare * now);
        // HiGHS can pass a limit by seconds, which must not use up the grace.
        _deadline = IsCancelled
            ? Math.Min(_deadline, now) + Math.Min(grace, MostGraceAfterCancelling)
            : Math.Max(SecondsAllowed, now) + grace;
        _ignoresCancellation = _cancellation.IsCancellationRequested;
    }

    /// <summary>
    /// Lets what follows the search and its pricing run until the time limit, or until it is cancelled.
    /// </summary>
    public void TakeTheRestOfTheTime()
    {
        _deadline = SecondsAllowed;
        _ignoresCancellation = false;
    }

    public void Step(string step)
    {
        _step = step;
        Report();
    }

    /// <summary>Keeps a feasible solution if it is the cheapest so far.</summary>
    public void Offer(double[] columns, double cost)
    {
        if (cost >= Objective)
            return;
        Replace(columns, cost);
        Report();
    }

    public void Replace(double[] columns, double cost)
    {
        columns.AsSpan(0, Best.Length).CopyTo(Best);
        Objective = cost;
    }

    /// <summary>Forgets the best solution, for rows that it may break. The bound holds with them too.</summary>
    public void DropSolution()
    {
        Objective = double.NaN;
        if (!IsPastSearch)
            SearchAgain(keepBound: true);
    }

    public void RaiseBound(double bound)
    {
        if (bound > Bound)
            Bound = bound;
    }

    public bool Poll()
    {
        if (Settings.Progress is not null && Elapsed.TotalSeconds - _lastReport >= SecondsBetweenReports)
            Report();
        return IsCancelled;
    }

    private void Report()
    {
        if (Settings.Progress is null)
            return;
        _lastReport = Elapsed.TotalSeconds;
        Settings.Progress.Report(new SolveProgress(_step, Elapsed, Objective, ReportedBound));
    }
}
