namespace UcTyped;

/// <summary>Turns the use of one routine from two threads, or after disposal, into an exception.</summary>
internal sealed class UsageGuard
{
    private const int Free = 0;
    private const int Disposed = -1;
    private int _owner;

    public bool IsHeldByThisThread => Volatile.Read(ref _owner) == Environment.CurrentManagedThreadId;

    public bool IsFree => Volatile.Read(ref _owner) == Free;

    public bool IsDisposed => Volatile.Read(ref _owner) == Disposed;

    public Lease Enter()
    {
        Take(Environment.CurrentManagedThreadId);
        return new Lease(this);
    }

    /// <summary>For an edit, which is too frequent to take the guard.</summary>
    public void RequireIdle()
    {
        if (Volatile.Read(ref _owner) is not Free and int owner)
            throw Refusal(owner);
    }

    public void MarkDisposed() => Take(Disposed);

    private void Take(int newOwner)
    {
        int owner = Interlocked.CompareExchange(ref _owner, newOwner, Free);
        if (owner != Free)
            throw Refusal(owner);
    }

    private static InvalidOperationException Refusal(int owner)
    {
        if (owner == Disposed)
            return new ObjectDisposedException("Routine");
        return new InvalidOperationException(
            owner == Environment.CurrentManagedThreadId
                ? "A routine cannot be changed, solved or disposed from inside its own solve."
                : "This routine is in use on another thread. Give each thread its own routine, or use a pool."
        );
    }

    public readonly struct Lease(UsageGuard guard) : IDisposable
    {
        public void Dispose() => Volatile.Write(ref guard._owner, Free);
    }
}
