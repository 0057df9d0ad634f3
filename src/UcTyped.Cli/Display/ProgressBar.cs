namespace UcTyped.Cli;

/// <summary>The progress of a batch or a rolling horizon, as a bar with the time taken and the time left.</summary>
internal sealed class ProgressBar : IDisposable
{
    private const int BarWidth = 30;

    private readonly LiveLine _line;
    private int _done;

    public ProgressBar(int done, int total, bool isQuiet, bool isAskedFor)
    {
        _done = done;
        bool hasUnicode = Terminal.StandardError.HasUnicode;
        _line = new LiveLine(isQuiet, isAskedFor, Current, pipeMilliseconds: 1000);

        (string State, string Line) Current(TimeSpan elapsed)
        {
            int now = Volatile.Read(ref _done);
            return ($"{now}", Describe(now, resumed: done, total, elapsed, hasUnicode));
        }
    }

    /// <summary>The time left is judged from this run's own scenarios, not from those it resumed after.</summary>
    public static string Describe(int done, int resumed, int total, TimeSpan elapsed, bool hasUnicode)
    {
        int filled = (int)((long)BarWidth * done / total);
        string bar = new string(hasUnicode ? '█' : '#', filled).PadRight(BarWidth, hasUnicode ? '░' : '-');
        string left = done > resumed ? $", {Clock(elapsed.TotalSeconds * (total - done) / (done - resumed))} left" : "";
        return $"{bar} {done}/{total}  {Clock(elapsed.TotalSeconds)}{left}";

        static string Clock(double seconds) =>
            $"{(long)seconds / 3600}:{(long)seconds / 60 % 60:00}:{(long)seconds % 60:00}";
    }

    public void Advance() => Interlocked.Increment(ref _done);

    public void Reach(int done) => Volatile.Write(ref _done, done);

    public void Announce(string message) => _line.Announce(message);

    public void Dispose()
    {
        // A log keeps the final count; a terminal's bar is erased.
        if (!_line.IsLive)
            _line.Draw();
        _line.Dispose();
    }
}
