using UcTyped.Reports;

namespace UcTyped.Cli;

/// <summary>A solve's progress: the time, the step, the best cost and the bound.</summary>
internal sealed class ProgressLine : IProgress<SolveProgress>, IDisposable
{
    private readonly LiveLine _line;
    private readonly Lock _gate = new();
    private SolveProgress _latest = new("starting", default, double.NaN, double.NegativeInfinity);

    public ProgressLine(bool isQuiet, bool isAskedFor) => _line = new LiveLine(isQuiet, isAskedFor, Current);

    public bool IsShown => _line.IsShown;

    public void Report(SolveProgress value)
    {
        lock (_gate)
            _latest = value;
    }

    public void Announce(string message) => _line.Announce(message);

    public void Dispose() => _line.Dispose();

    private static string Describe(SolveProgress progress) =>
        progress.Step
        + (double.IsFinite(progress.Objective) ? $"  cost {Wording.Number(progress.Objective, 2)}" : "")
        + (double.IsFinite(progress.Bound) ? $"  bound {Wording.Number(progress.Bound, 2)}" : "")
        + (double.IsFinite(progress.Gap) ? $"  gap {Wording.Gap(progress.Gap)}" : "");

    private (string State, string Line) Current(TimeSpan elapsed)
    {
        lock (_gate)
        {
            string state = Describe(_latest);
            return (state, $"{Wording.Number(elapsed.TotalSeconds).PadLeft(6)} s  {state}");
        }
    }
}
