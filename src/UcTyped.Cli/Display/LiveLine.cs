using System.Diagnostics;
using System.Text;

namespace UcTyped.Cli;

/// <summary>
/// Progress on standard error: on a terminal one line that is redrawn, and elsewhere, if asked for, a line for each
/// change of state. A timer draws it, so the clock runs on while the work is silent.
/// </summary>
internal sealed class LiveLine : IDisposable
{
    private const int RedrawMilliseconds = 200;

    private readonly long _start = Stopwatch.GetTimestamp();
    private readonly Lock _gate = new();
    private readonly Stream _stream = Console.OpenStandardError();
    private readonly Func<TimeSpan, (string State, string Line)> _describe;
    private readonly int _width;
    private Timer? _timer;
    private string? _drawnState;
    private int _drawnLength;

    /// <summary>
    /// The line is described from the time elapsed. Off a terminal it is looked at every
    /// <paramref name="pipeMilliseconds"/>.
    /// </summary>
    public LiveLine(
        bool isQuiet,
        bool isAskedFor,
        Func<TimeSpan, (string State, string Line)> describe,
        int pipeMilliseconds = RedrawMilliseconds
    )
    {
        _describe = describe;
        IsShown = isAskedFor || (IsLive && !isQuiet);
        if (!IsShown)
            return;
        _width = Math.Max(Terminal.StandardError.Width - 1, 1);
        _timer = new Timer(_ => Draw(), null, RedrawMilliseconds, IsLive ? RedrawMilliseconds : pipeMilliseconds);
    }

    public bool IsLive { get; } = Terminal.StandardError.IsInteractive;

    public bool IsShown { get; }

    /// <summary>Prints a line that stays, above the progress.</summary>
    public void Announce(string message)
    {
        lock (_gate)
        {
            Erase();
            Write(message + Environment.NewLine);
        }
    }

    public void Draw()
    {
        lock (_gate)
        {
            if (_timer is null)
                return;
            (string state, string line) = _describe(Stopwatch.GetElapsedTime(_start));
            if (IsLive)
            {
                line = line[..Math.Min(line.Length, _width)];
                Write("\r" + line.PadRight(_drawnLength));
                _drawnLength = line.Length;
            }
            else if (state != _drawnState)
            {
                Write(line + Environment.NewLine);
            }
            _drawnState = state;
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

    private void Erase()
    {
        // The terminal may have echoed ^C after the line.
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
            // A terminal that has gone away must not end the work.
        }
    }
}
