using UcTyped.Rolling;

namespace UcTyped.Cli;

/// <summary>A rolling horizon with a progress bar, which saves its windows in a folder.</summary>
internal sealed class RollingSolve(int step, int lookAhead, string? folder, bool isKept)
{
    /// <summary>
    /// The stitched schedule. If the run stopped early, a result with none, since a part would pass for the whole.
    /// </summary>
    public UCResult Solve(UC whole, Func<Case, UC> create, SolveOptions options, bool isQuiet, bool showsProgress)
    {
        if (folder is not null && !isQuiet && new WindowStore(folder).HasWindows)
            Terminal.Note($"Resuming with the windows in {folder}.");
        RollingResult<UCResult> rolled;
        using (var bar = new ProgressBar(done: 0, whole.Slots.Count, isQuiet, showsProgress))
        using (var interrupt = new Interrupt(_ => bar.Announce("Stopping. Press Ctrl+C again to quit at once.")))
        using (NativeOutput.Mute())
        {
            var horizon = new RollingHorizon<UC, UCResult>(create, step, lookAhead)
            {
                Checkpoint = folder,
                Progress = new SettledSlots(bar),
            };
            rolled = horizon.Solve(whole, options, interrupt.Token);
        }
        if (rolled.IsComplete)
            return rolled.Schedule;

        var none = (UCResult)whole.NewResult();
        none.Store.Status = rolled.FailedWindow.Status;
        none.Store.Conflicts = rolled.FailedWindow.Conflicts;
        none.Store.Elapsed = TimeSpan.FromTicks(rolled.Windows.Sum(window => window.Elapsed.Ticks));
        string cause =
            none.Status == SolveStatus.Infeasible ? $"{rolled}; a longer --look-ahead may avoid that" : $"{rolled}";
        none.Store.Warnings = [Problem.Warning(cause), .. whole.Warnings.Union(rolled.FailedWindow.Warnings)];
        if (folder is not null && none.Status != SolveStatus.Infeasible)
            Terminal.Note("Run the same command again to resume.");
        return none;
    }

    /// <summary>For when the outputs are safely written.</summary>
    public void ForgetWindows()
    {
        if (folder is not null && !isKept)
            new WindowStore(folder).Delete();
    }

    private sealed class SettledSlots(ProgressBar bar) : IProgress<WindowSummary>
    {
        public void Report(WindowSummary value) => bar.Reach(value.Start + value.Kept);
    }
}
