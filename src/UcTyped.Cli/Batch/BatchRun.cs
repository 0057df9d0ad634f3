using UcTyped.Cases;

namespace UcTyped.Cli;

/// <summary>
/// Feeds the scenarios that are not done to a pool or a cluster, and records each outcome as it comes.
/// </summary>
internal sealed class BatchRun(
    BatchRun.Solver solve,
    BatchSettings settings,
    Journal journal,
    ProgressBar bar,
    IReadOnlyList<Problem> shownWarnings
)
{
    private const int MostErrorsShown = 20;
    private const int MostWarningsShown = 20;
    private const int LongestMessage = 400;

    private readonly HashSet<Problem> _shown = [.. shownWarnings];
    private int _errors;

    public delegate IAsyncEnumerable<ScenarioOutcome<UCResult>> Solver(
        IEnumerable<Scenario> scenarios,
        RoutineResult? fixedAt,
        CancellationToken token
    );

    /// <summary>False if it was interrupted.</summary>
    public async Task<bool> SolveAsync(IReadOnlyList<BatchEntry> entries, CancellationToken token)
    {
        // Scenarios that cannot be read are told first, while the user is still watching.
        List<BatchEntry> waiting = [];
        foreach (BatchEntry entry in entries.Where(entry => !journal.Has(entry.Index)))
        {
            try
            {
                _ = entry.Parse();
                waiting.Add(entry);
            }
            catch (CaseException error)
            {
                RecordError(entry, scenario: null, error);
            }
        }

        if (waiting.Count == 0)
            return true;

        try
        {
            await foreach (
                ScenarioOutcome<UCResult> outcome in solve(
                    waiting.Select(entry => entry.Parse()),
                    settings.FixedAt,
                    token
                )
            )
            {
                if (outcome.Failed)
                {
                    RecordError(waiting[outcome.Index], outcome.Scenario, outcome.Error);
                }
                else
                {
                    ShowNewWarnings(waiting[outcome.Index], outcome.Result);
                    Record(
                        waiting[outcome.Index],
                        outcome.Scenario,
                        outcome.Result.HasSolution ? Verdict.Scheduled : Verdict.Unscheduled,
                        outcome.Result,
                        []
                    );
                }
            }
            return true;
        }
        catch (OperationCanceledException) when (token.IsCancellationRequested)
        {
            return false;
        }
    }

    /// <summary>Each is shown for the first scenario that has it.</summary>
    private void ShowNewWarnings(BatchEntry entry, UCResult result)
    {
        int most = shownWarnings.Count + MostWarningsShown;
        foreach (Problem warning in result.Warnings)
        {
            if (_shown.Count > most || !_shown.Add(warning))
                continue;
            bar.Announce(
                _shown.Count > most
                    ? "warning: further warnings are in the output only"
                    : Page.Printable(
                        $"warning: {entry.Place}: {FileFindings.Shorten(warning.ToString(), LongestMessage)}"
                    )
            );
        }
    }

    private void RecordError(BatchEntry entry, Scenario? scenario, Exception error)
    {
        string[] causes = error is CaseException wrong
            ? [.. wrong.Problems.Where(problem => !problem.IsWarning).Select(problem => problem.ToString())]
            : [error.Message];
        if (++_errors <= MostErrorsShown)
        {
            bar.Announce(
                $"error: {entry.Place}: "
                    + $"{FileFindings.Shorten(causes[0], LongestMessage)}{(causes.Length > 1 ? $" (and {causes.Length - 1} more)" : "")}"
            );
        }
        else if (_errors == MostErrorsShown + 1)
        {
            bar.Announce("error: further errors are in the output only");
        }
        Record(
            entry,
            scenario,
            error is CaseException or ModelException ? Verdict.Invalid : Verdict.Failed,
            result: null,
            causes
        );
    }

    private void Record(BatchEntry entry, Scenario? scenario, Verdict verdict, UCResult? result, string[] errors)
    {
        journal.Append(entry.Index, verdict, stream =>
            JournalLine.Write(stream, entry.Index, scenario, settings, result, errors)
        );
        bar.Advance();
    }
}
