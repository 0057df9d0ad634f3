using System.Diagnostics;
using System.Text;

namespace UcTyped.Cli;

/// <summary>A batch's progress on standard error: on a terminal a bar that is redrawn, and elsewhere, if asked for, a line now and then.</summary>
internal sealed class ProgressBar : IDisposable
{
    private const int BarWidth = 30;

    private readonly long _start = Stopwatch.GetTimestamp();
    private readonly Lock _gate = new();
    private readonly Stream _stream = Console.OpenStandardError();
    private readonly bool _isLive = Terminal.StandardError.IsInteractive;
    private readonly bool _hasUnicode = Terminal.StandardError.HasUnicode;
    private readonly int _width = Math.Max(Terminal.StandardError.Width - 1, 1);
    private readonly int _resumed;
    private readonly int _total;
    private Timer? _timer;
    private int _done;
    private int _drawnDone = -1;
    private int _drawnLength;

    public ProgressBar(int done, int total, bool isQuiet, bool isAskedFor)
    {
        (_done, _resumed, _total) = (done, done, total);
        if (isAskedFor || (_isLive && !isQuiet))
            _timer = new Timer(_ => Draw(), null, 200, _isLive ? 200 : 1000);
    }

    /// <summary>The time left is judged from this run's own scenarios, not from those it resumed after.</summary>
    public static string Describe(int done, int resumed, int total, TimeSpan elapsed, bool hasUnicode)
    {
        int filled = (int)((long)BarWidth * done / total);
        string bar = new string(hasUnicode ? '█' : '#', filled).PadRight(BarWidth, hasUnicode ? '░' : '-');
        string left = done > resumed ? $", {Clock(elapsed.TotalSeconds * (total - done) / (done - resumed))} left" : "";
        return $"{bar} {done}/{total}  {Clock(elapsed.TotalSeconds)}{left}";

        static string Clock(double seconds) => $"{(long)seconds / 3600}:{(long)seconds / 60 % 60:00}:{(long)seconds % 60:00}";
    }

    public void Advance() => Interlocked.Increment(ref _done);

    /// <summary>Prints a line that stays, above the bar.</summary>
    public void Announce(string message)
    {
        lock (_gate)
        {
            Erase();
            Write(message + Environment.NewLine);
        }
    }

    public void Dispose()
    {
        lock (_gate)
        {
            if (!_isLive)
                Draw();
            _timer?.Dispose();
            _timer = null;
            Erase();
        }
    }

    private void Draw()
    {
        lock (_gate)
        {
            int done = Volatile.Read(ref _done);
            if (_timer is null || (!_isLive && done == _drawnDone))
                return;
            string line = Describe(done, _resumed, _total, Stopwatch.GetElapsedTime(_start), _hasUnicode);
            line = _isLive ? line[..Math.Min(line.Length, _width)].PadRight(_drawnLength) : line;
            Write(_isLive ? "\r" + line : line + Environment.NewLine);
            (_drawnDone, _drawnLength) = (done, _isLive ? line.Length : 0);
        }
    }

    private void Erase()
    {
        // The terminal may have echoed ^C after the bar.
        if (_drawnLength > 0)
            Write($"\r{new string(' ', Math.Min(_drawnLength + 2, _width))}\r");
        _drawnLength = 0;
    }

    private void Write(string text)
    {
        try
        {
            _stream.Write(Encoding.UTF8.GetBytes(text));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A terminal that has gone away must not end the batch.
        }
    }
}
