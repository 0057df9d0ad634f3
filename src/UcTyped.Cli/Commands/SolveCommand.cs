using System.CommandLine;
using UcTyped.Stochastic;

namespace UcTyped.Cli;

/// <summary><c>uctyped solve</c>: everything that can be refused is refused before the solve starts.</summary>
internal sealed class SolveCommand
{
    private readonly Command _command = new("solve", "Find the cheapest schedule for a case, and its prices.");
    private readonly CaseOptions _case;
    private readonly EditOptions _edits;
    private readonly RollingOptions _rolling;
    private readonly SolverOptions _solver;
    private readonly ModelOptions _model;
    private readonly UncertaintyOptions _uncertainty;
    private readonly Option<string?> _start = new("--start")
    {
        HelpName = "RESULT.json",
        Description = "Try the commitment of a saved result first.",
    };
    private readonly Option<string?> _json = new("--json")
    {
        HelpName = "FILE|-",
        Description = "Write the result as JSON; with -, to standard output.",
    };
    private readonly Option<string?> _csv = new("--csv")
    {
        HelpName = "DIR",
        Description = "Write the result as tidy CSV files.",
    };
    private readonly Option<string?> _html = new("--html")
    {
        HelpName = "FILE",
        Description = "Write a report as one page that works offline.",
    };
    private readonly Option<bool> _verify = new("--verify")
    {
        Description = "Check the schedule by running every constraint as plain C#.",
    };
    private readonly Option<bool> _progress = new("--progress")
    {
        Description = "Report progress even when standard error is not a terminal.",
    };
    private readonly Option<bool> _quiet = new("--quiet", "-q")
    {
        Description = "Print no summary and no progress; only warnings and errors.",
    };

    private SolveCommand()
    {
        _case = new CaseOptions(_command);
        _edits = new EditOptions(_command);
        _solver = new SolverOptions(_command);
        _rolling = new RollingOptions(_command);
        foreach (Option option in (Option[])[_start, _json, _csv, _html])
            _command.Add(option);
        _uncertainty = new UncertaintyOptions(_command);
        _model = new ModelOptions(_command);
        foreach (Option option in (Option[])[_verify, _progress, _quiet])
            _command.Add(option);
        _command.SetAction(Run);
    }

    public static Command Create() => new SolveCommand()._command;

    private int Run(ParseResult parsed)
    {
        var paths = new OutputPaths([.. _case.Inputs(parsed), .. _uncertainty.Inputs(parsed), _edits.Input(parsed)]);
        Destination? json = paths.File(_json.Name, parsed.GetValue(_json));
        Destination? html = paths.File(_html.Name, parsed.GetValue(_html));
        Destination? mps = _model.Mps(parsed, paths);
        Destination? csv = paths.Folder(_csv.Name, parsed.GetValue(_csv));
        Terminal reader = paths.UsesStandardOutput ? Terminal.StandardError : Terminal.StandardOutput;

        RollingSolve? rolling = _rolling.Read(parsed, paths, [json, csv, html]);
        if (rolling is not null && (_uncertainty.AreGiven(parsed) || parsed.GetValue(_start) is not null))
            throw new UsageException("--step goes with neither --start nor several scenarios");
        if (_uncertainty.AreGiven(parsed))
            return Plan(parsed, json, csv, html, reader);

        using UC routine = _edits.Apply(parsed, _case.Create(parsed, _case.Load(parsed)));
        SolveOptions options = _solver.Read(parsed, _edits.Limits(parsed)) with { Start = ReadStart(parsed, routine) };
        reader.Write(_model.Rows(parsed, routine));
        mps?.Write(routine.WriteMps);
        IReadOnlyList<Problem> early = routine.Warnings;
        Terminal.Report(early);

        UCResult result = rolling is null
            ? Watched(parsed, options, routine.Solve)
            : rolling.Solve(
                routine,
                data => _case.Create(parsed, data, routine.Case),
                options,
                parsed.GetValue(_quiet),
                parsed.GetValue(_progress)
            );

        // The files come first, and one that fails does not cost the others: the solve may have taken hours.
        bool isSaved =
            Try(() => json?.Write(result.WriteJson))
            & Try(() => csv?.Fill(result.WriteCsv))
            & Try(() => html?.Write(result.WriteHtml));
        // A stitched schedule can break a row that spans windows.
        bool hasSchedule = result.HasSolution && result.Status != SolveStatus.Infeasible;
        if (isSaved && hasSchedule)
            rolling?.ForgetWindows();
        Verification? verification = parsed.GetValue(_verify) && hasSchedule ? result.Verify() : null;
        Terminal.Report([.. result.Warnings.Where(warning => !early.Contains(warning))]);
        if (!parsed.GetValue(_quiet))
        {
            reader.Write(new Summary(routine, isChosen: _case.Named(parsed) is null, reader).Of(result, verification));
        }
        return Finish(verification, isSaved, hasSchedule);
    }

    /// <summary>Solves with a line of progress, and stops at Ctrl+C.</summary>
    private T Watched<T>(ParseResult parsed, SolveOptions options, Func<SolveOptions, CancellationToken, T> solve)
    {
        using var progress = new ProgressLine(parsed.GetValue(_quiet), parsed.GetValue(_progress));
        using var interrupt = new Interrupt(progress.Announce);
        using (NativeOutput.Mute())
            return solve(options with { Progress = progress.IsShown ? progress : null }, interrupt.Token);
    }

    private static int Finish(Verification? verification, bool isSaved, bool hasSolution)
    {
        if (verification is { Passed: false })
        {
            Terminal.Error($"the schedule fails verification, with {verification}");
            return ExitCode.Defect;
        }
        return !isSaved ? ExitCode.BadInput
            : hasSolution ? ExitCode.Success
            : ExitCode.NoSchedule;
    }

    /// <summary>Finds one commitment for several scenarios.</summary>
    private int Plan(ParseResult parsed, Destination? json, Destination? csv, Destination? html, Terminal reader)
    {
        SolveOptions options = _solver.Read(parsed, _edits.Limits(parsed));
        if (options.Prices != PriceKind.Fixed || parsed.GetValue(_start) is not null || _model.AreGiven(parsed))
            throw new UsageException("--prices, --start, --mps and --row are for a single scenario");
        Func<SolveOptions, CancellationToken, StochasticResult<UCResult>> solve = _uncertainty.Prepare(
            parsed,
            _case,
            _edits
        );

        StochasticResult<UCResult> plan = Watched(parsed, options, solve);

        bool isSaved =
            Try(() => json?.Write(plan.WriteJson))
            & Try(() => csv?.Fill(plan.WriteCsv))
            & Try(() => html?.Write(plan.WriteHtml));
        bool verifies = parsed.GetValue(_verify) && plan.HasSolution;
        Verification? failure = verifies
            ? plan
                .Scenarios.Select(scenario => scenario.Result.Verify())
                .FirstOrDefault(verification => !verification.Passed)
            : null;
        Terminal.Report(PlanWarnings.Of(plan));
        if (!parsed.GetValue(_quiet))
            reader.Write(new PlanSummary(plan).Write(isVerified: verifies && failure is null));
        return Finish(failure, isSaved, plan.HasSolution);
    }

    private RoutineResult? ReadStart(ParseResult parsed, UC routine)
    {
        if (parsed.GetValue(_start) is not { } path)
            return null;
        RoutineResult start = routine.ReadResult<RoutineResult>(path);
        return start.HasSolution
            ? start
            : throw new UsageException($"{_start.Name}: {path} holds no schedule to start from");
    }

    private static bool Try(Action write)
    {
        try
        {
            write();
            return true;
        }
        catch (UsageException error)
        {
            Terminal.Error(error.Message);
            return false;
        }
    }
}
