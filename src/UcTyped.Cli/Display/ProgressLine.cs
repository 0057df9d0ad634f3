using System.Diagnostics;
using System.Text;
using UcTyped.Reports;

namespace UcTyped.Cli;

/// <summary>
/// Progress on standard error: on a terminal one line that is redrawn, and elsewhere, if asked for, a line for each change. A
/// timer draws it, so the clock runs on while HiGHS is silent.
/// </summary>
internal sealed class ProgressLine : IProgress<SolveProgress>, IDisposable
{
    private const int RedrawMilliseconds = 200;

    private readonly long _start = Stopwatch.GetTimestamp();
    private readonly Lock _gate = new();
    private readonly bool _isLive;
    private readonly int _width;
    private readonly Stream _stream = Console.OpenStandardError();
    private Timer? _timer;
    private SolveProgress _latest = new("starting", default, double.NaN, double.NegativeInfinity);
    private string _drawn = "";

    public ProgressLine(bool isQuiet, bool isAskedFor)
    {
        _isLive = Terminal.StandardError.IsInteractive;
        IsShown = isAskedFor || (_isLive && !isQuiet);
        if (!IsShown)
            return;
        _width = Math.Max(Terminal.StandardError.Width - 1, 1);
        _timer = new Timer(_ => Draw(), null, RedrawMilliseconds, RedrawMilliseconds);
    }

    public bool IsShown { get; }

    public void Report(SolveProgress value)
    {
        lock (_gate)
            _latest = value;
    }

    /// <summary>Prints a line that stays, above the progress.</summary>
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
            _timer?.Dispose();
            _timer = null;
            Erase();
        }
    }

    private static string Describe(SolveProgress progress) =>
        progress.Step
        + (double.IsFinite(progress.Objective) ? $"  cost {Wording.Number(progress.Objective, 2)}" : "")
        + (double.IsFinite(progress.Bound) ? $"  bound {Wording.Number(progress.Bound, 2)}" : "")
        + (double.IsFinite(progress.Gap) ? $"  gap {Wording.Gap(progress.Gap)}" : "");

    private void Draw()
    {
        lock (_gate)
        {
            if (_timer is null)
                return;
            string state = Describe(_latest);
            string line = $"{Wording.Number(Stopwatch.GetElapsedTime(_start).TotalSeconds),6} s  {state}";
            if (_isLive)
            {
                line = line[..Math.Min(line.Length, _width)];
                Write("\r" + line.PadRight(_drawn.Length));
            }
            else if (state != _drawn)
            {
                Write(line + Environment.NewLine);
            }
            _drawn = _isLive ? line : state;
        }
    }

    private void Erase()
    {
        if (!_isLive || _drawn.Length == 0)
            return;
        // The terminal may have echoed ^C after the line.
        Write($"\r{new string(' ', Math.Min(_drawn.Length + 2, _width))}\r");
        _drawn = "";
    }

    private void Write(string text)
    {
        try
        {
            _stream.Write(Encoding.UTF8.GetBytes(text));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A terminal that has gone away must not end the solve.
        }
    }
}
