using System.Runtime.InteropServices;

namespace UcTyped.Highs;

/// <summary>Owns one native Highs object.</summary>
internal sealed class HighsHandle() : SafeHandle(0, ownsHandle: true)
{
    private static int _liveCount;
    private bool _isFinalizing;

    /// <summary>The objects created and not yet destroyed.</summary>
    public static int LiveCount => Volatile.Read(ref _liveCount);

    /// <summary>Called on the thread that destroyed the object.</summary>
    public Action? Destroyed { get; set; }

    public override bool IsInvalid => handle == 0;

    public static HighsHandle Create()
    {
        // Loading outside the stub lets its error through as it is.
        _ = HighsLoader.Library;
        HighsHandle created = HighsApi.Create();
        Interlocked.Increment(ref _liveCount);
        return created;
    }

    protected override void Dispose(bool disposing)
    {
        _isFinalizing = !disposing;
        base.Dispose(disposing);
    }

    protected override bool ReleaseHandle()
    {
        // Destroying resets the calling thread's scheduler and waits for its workers, which neither the finalizer nor a
        // callback may do.
        if (_isFinalizing || HighsScheduler.IsRunning)
            ThreadPool.UnsafeQueueUserWorkItem(Destroy, handle, preferLocal: false);
        else
            Destroy(handle);
        return true;
    }

    private void Destroy(nint highs)
    {
        HighsApi.Destroy(highs);
        HighsScheduler.Forget();
        Interlocked.Decrement(ref _liveCount);
        Destroyed?.Invoke();
    }
}
