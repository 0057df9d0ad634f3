using System.Collections.Concurrent;
using System.Diagnostics;
using UcTyped.Highs;
using UcTyped.Solving.Relaxing;

namespace UcTyped.Solving.Search;

/// <summary>
/// A second thread, which runs a part's MIP for solutions and then the whole MIP for its bound. It touches only its own
/// copies of them, and leaves what it finds for the solving thread to collect.
/// </summary>
internal sealed class Helper : IRunControl, IDisposable
{
    private readonly SearchState _search;
    private readonly Relaxation _part;
    private readonly ConcurrentQueue<(Relaxation Source, double[] Columns)> _solutions = new();
    private readonly long _began = Stopwatch.GetTimestamp();
    private readonly double _seconds;
    private readonly Thread _thread;
    private double _bound = double.NegativeInfinity;
    private volatile bool _isDismissed;

    /// <param name="search">The search that it helps.</param>
    /// <param name="part">The part, which it disposes.</param>
    public Helper(SearchState search, Relaxation part)
    {
        _search = search;
        _part = part;
        _seconds = search.Run.SecondsLeft;
        IsCautious = search.Run.IsCautious;
        Job[] jobs = [new Job(this, part), new Job(this, search.Whole)];
        // Not a background thread: a process that ended in the middle of a run could crash in HiGHS's destructors.
        _thread = new Thread(() => Array.ForEach(jobs, job => job.Run())) { Name = "UcTyped helper" };
        _thread.Start();
    }

    public int Threads => 1;

    public double SecondsLeft => _seconds - Stopwatch.GetElapsedTime(_began).TotalSeconds;

    public bool WantsPolling => true;

    public bool IsCautious { get; }

    public long SolverTicks { get; set; }

    public bool Poll() => _isDismissed;

    /// <summary>For the solving thread: offers what has been found since the last call.</summary>
    public void Collect()
    {
        while (_solutions.TryDequeue(out (Relaxation Source, double[] Columns) found))
            _search.OfferFound(found.Source, found.Columns, new double[_search.Full.ColumnCount]);
        _search.Run.RaiseBound(Volatile.Read(ref _bound));
    }

    public void WaitUntilEnded() => _thread.Join();

    /// <summary>Asks the thread to end, but does not wait: HiGHS cannot be interrupted in a sub-MIP.</summary>
    public void Dispose()
    {
        _isDismissed = true;
        _part.Dispose();
    }

    private sealed class Job(Helper helper, Relaxation source) : IMipObserver
    {
        private readonly HighsInstance _highs = MipRun.Load(helper._search, source, helper);
        private readonly double _gap = helper._search.Run.Gap * SearchTuning.Neighbourhood.MipShare;

        public void Run()
        {
            using HighsInstance highs = _highs;
            try
            {
                highs.Set("mip_max_nodes", source.IsWhole ? int.MaxValue : SearchTuning.Neighbourhood.MostNodes);
                highs.Set("mip_rel_gap", _gap);
                highs.Run(this, confirm: false);
            }
            catch (Exception error) when (error is SolverException or OutOfMemoryException)
            {
                // The solving thread does all that is needed without this one.
            }
        }

        public void OnSolution(ReadOnlySpan<double> columns) => helper._solutions.Enqueue((source, columns.ToArray()));

        public bool OnBound(double bound)
        {
            if (source.IsWhole && double.IsFinite(bound))
                Volatile.Write(ref helper._bound, bound);
            return false;
        }
    }
}
