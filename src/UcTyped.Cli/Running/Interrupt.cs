using System.Runtime.InteropServices;

namespace UcTyped.Cli;

/// <summary>Turns the first Ctrl+C or SIGTERM into a cancellation, and lets a second end the process.</summary>
internal sealed class Interrupt : IDisposable
{
    // Wrappers such as timeout(1) deliver one signal twice: to the process, and to its group.
    private const int EchoMilliseconds = 250;

    private readonly CancellationTokenSource _source = new();
    private readonly PosixSignalRegistration[] _registrations;
    private readonly Action<string> _announce;
    private readonly Lock _gate = new();
    private long? _firstAt;
    private bool _isDisposed;

    /// <param name="announce">Tells the user, at once, that the signal was heard.</param>
    public Interrupt(Action<string> announce)
    {
        _announce = announce;
        _registrations =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal),
        ];
    }

    public CancellationToken Token => _source.Token;

    public void Dispose()
    {
        Array.ForEach(_registrations, registration => registration.Dispose());
        lock (_gate)
        {
            _isDisposed = true;
            _source.Dispose();
        }
    }

    private void OnSignal(PosixSignalContext signal)
    {
        lock (_gate)
        {
            if (_firstAt is null && !_isDisposed)
            {
                _announce(
                    "Stopping with the best schedule so far. "
                        + "HiGHS may take a moment; press Ctrl+C again to quit at once."
                );
                _source.Cancel();
            }
            _firstAt ??= Environment.TickCount64;
            signal.Cancel = Environment.TickCount64 - _firstAt < EchoMilliseconds;
        }
    }
}
