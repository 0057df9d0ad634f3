using System.CommandLine;
using UcTyped.Cluster;

namespace UcTyped.Cli;

/// <summary><c>uctyped batch</c>: solves a file of scenarios, and goes on where an earlier run stopped.</summary>
internal sealed class BatchCommand
{
    private readonly Command _command = new(
        "batch",
        "Solve a file of scenarios on all processors. Run it again to resume."
    );
    private readonly CaseOptions _case;
    private readonly SolverOptions _solver;
    private readonly Argument<string> _scenarios = new("SCENARIOS")
    {
        Description = "Scenarios, as JSON lines or a JSON list.",
    };
    private readonly Option<string> _output = new("--output", "-o")
    {
        HelpName = "FILE.jsonl",
        Required = true,
        Description = "The results, one line for each scenario.",
    };

    private readonly ClusterOptions _cluster;
    private readonly Option<double?> _workers = WorkersOption();
    private readonly Option<double?> _patience = Numbers.Option(
        "--patience",
        "SECONDS",
        "With --cluster, how long to wait while there is no node. By default 60.",
        "a number of seconds above 0, up to a million",
        seconds => seconds is > 0 and <= 1e6
    );
    private readonly Option<string?> _redispatch = new("--redispatch")
    {
        HelpName = "RESULT.json",
        Description = "Hold the commitment of a saved result in every scenario.",
    };
    private readonly Option<bool> _summary = new("--summary")
    {
        Description = "Write only each result's status, cost, bound, gap and warnings.",
    };
    private readonly Option<bool> _restart = new("--restart")
    {
        Description = "Solve everything again. Earlier results move to FILE.jsonl.old.",
    };
    private readonly Option<bool> _progress = new("--progress")
    {
        Description = "Report progress even when standard error is not a terminal.",
    };
    private readonly Option<bool> _quiet = new("--quiet", "-q")
    {
        Description = "Print no summary and no progress; only warnings and errors.",
    };

    private BatchCommand()
    {
        _case = new CaseOptions(_command);
        _solver = new SolverOptions(_command);
        _command.Add(_scenarios);
        foreach (Option option in (Option[])[_output, _workers, _redispatch, _summary, _restart, _progress, _quiet])
            _command.Add(option);
        _cluster = new ClusterOptions(_command);
        _command.Add(_patience);
        _command.SetAction(Run);
    }

    public static Command Create() => new BatchCommand()._command;

    public static Option<double?> WorkersOption() =>
        Numbers.Option(
            "--workers",
            "N",
            "The scenarios solved at once. By default one for each processor.",
            "a whole number from 1 to 1024",
            count => double.IsInteger(count) && count is >= 1 and <= 1024
        );

    private int Run(ParseResult parsed)
    {
        string source = parsed.GetRequiredValue(_scenarios);
        var paths = new OutputPaths([
            .. _case.Inputs(parsed),
            .. _cluster.Inputs(parsed),
            source,
            parsed.GetValue(_redispatch),
        ]);
        Destination output = paths.File(_output.Name, parsed.GetRequiredValue(_output))!;
        if (output.IsStandardOutput || output.IsDevice)
            throw output.Refusal("give a file, since a batch reads it back to resume");

        ClusterSettings? cluster = ReadCluster(parsed);
        IReadOnlyList<BatchEntry> entries = ScenarioFile.Read(source);
        Case data = _case.Load(parsed);
        using UC routine = _case.Create(parsed, data);
        IReadOnlyList<Problem> warnings = routine.Warnings;
        Terminal.Report(warnings);
        var settings = new BatchSettings(
            routine,
            _solver.Read(parsed),
            ReadCommitment(parsed, routine),
            parsed.GetValue(_summary)
        );

        using var journal = new Journal(output, settings, entries, parsed.GetValue(_restart));
        bool isQuiet = parsed.GetValue(_quiet);
        if (journal.SetAside > 0)
        {
            Terminal.Note(
                $"{journal.SetAside} earlier results "
                    + $"{(parsed.GetValue(_restart) ? "" : "are of scenarios that have changed or gone, and ")}are now in {journal.OldPath}."
            );
        }
        if (journal.Count > 0 && !isQuiet)
            Terminal.Note($"Resuming: {journal.Count} of {entries.Count} scenarios are done.");

        int workers = Math.Clamp(
            entries.Count - journal.Count,
            1,
            (int?)parsed.GetValue(_workers) ?? Math.Max(1, Environment.ProcessorCount / settings.Options.Threads)
        );
        bool isFinished;
        using (var bar = new ProgressBar(journal.Count, entries.Count, isQuiet, parsed.GetValue(_progress)))
        using (
            var interrupt = new Interrupt(_ =>
                bar.Announce("Stopping. Press Ctrl+C again to quit at once; no finished result is lost.")
            )
        )
        using (NativeOutput.Mute())
        using (
            RoutinePool<UC, UCResult>? pool = cluster is null
                ? new(
                    Create,
                    new()
                    {
                        Workers = workers,
                        QueueLimit = workers,
                        SolveOptions = settings.Options,
                    }
                )
                : null
        )
        {
            BatchRun.Solver solve = pool is not null
                ? pool.SolveBatchAsync
                : new RoutineCluster<UC, UCResult>(Create, cluster)
                {
                    SolveOptions = settings.Options,
                    Log = isQuiet ? null : bar.Announce,
                }.SolveBatchAsync;
            isFinished = new BatchRun(solve, settings, journal, bar, warnings)
                .SolveAsync(entries, interrupt.Token)
                .GetAwaiter()
                .GetResult();
        }

        journal.Sort();

        if (!isQuiet)
            Terminal.StandardOutput.Write(new Page().Line().Add(Tally(journal, entries.Count)));
        if (!isFinished)
            Terminal.Note("Run the same command again to resume.");
        return journal.CountOf(Verdict.Invalid) > 0 ? ExitCode.BadInput
            : journal.CountOf(Verdict.Scheduled) < entries.Count ? ExitCode.NoSchedule
            : ExitCode.Success;

        UC Create() => _case.Create(parsed, data);
    }

    private ClusterSettings? ReadCluster(ParseResult parsed)
    {
        double? patience = parsed.GetValue(_patience);
        if (!_cluster.HasAddress(parsed))
        {
            return patience is null && Array.TrueForAll(_cluster.Inputs(parsed), input => input is null)
                ? null
                : throw new UsageException(
                    "--patience, --certificate, --authority and --redis-password-file need --cluster"
                );
        }
        if (parsed.GetValue(_workers) is not null)
            throw new UsageException("with --cluster, give --workers to each 'uctyped worker'");
        return _cluster.Read(
            parsed,
            patience is { } seconds ? new() { Patience = TimeSpan.FromSeconds(seconds) } : new()
        );
    }

    private UCResult? ReadCommitment(ParseResult parsed, UC routine)
    {
        if (parsed.GetValue(_redispatch) is not { } path)
            return null;
        UCResult saved = routine.ReadResult<UCResult>(path);
        return saved.HasSolution ? saved : throw new UsageException($"{_redispatch.Name}: {path} holds no schedule");
    }

    private static string Tally(Journal journal, int total)
    {
        (int Count, string Words)[] parts =
        [
            (journal.CountOf(Verdict.Scheduled), "with a schedule"),
            (journal.CountOf(Verdict.Unscheduled), "without a schedule"),
            (journal.CountOf(Verdict.Invalid), "invalid"),
            (journal.CountOf(Verdict.Failed), "failed"),
            (total - journal.Count, "not yet solved"),
        ];
        return $"{total} {(total == 1 ? "scenario" : "scenarios")}: "
            + $"{string.Join(", ", parts.Where(part => part.Count > 0).Select(part => $"{part.Count} {part.Words}"))}.";
    }
}
