namespace UcTyped.Highs;

/// <summary>
/// HiGHS keeps a task scheduler for each calling thread, and refuses to run if it was started with another number of
/// threads.
/// </summary>
internal static class HighsScheduler
{
    [ThreadStatic]
    private static int _threads;

    [ThreadStatic]
    private static bool _isRunning;

    public static bool IsRunning => _isRunning;

    public static void Forget() => _threads = 0;

    public static int Run(HighsHandle highs, int threads)
    {
        if (_isRunning)
            throw new InvalidOperationException("A solve cannot be started from another solve's progress report.");
        if (_threads != threads)
            HighsApi.ResetGlobalScheduler(blocking: 1);
        _threads = threads;
        _isRunning = true;
        try
        {
            return HighsApi.Run(highs);
        }
        finally
        {
            _isRunning = false;
        }
    }
}
