using System.CommandLine;
using UcTyped.Stochastic;

namespace UcTyped.Cli;

/// <summary>The options that make <c>solve</c> find one commitment for several scenarios.</summary>
internal sealed class UncertaintyOptions
{
    private readonly Argument<string[]> _moreCases = new("MORE")
    {
        Arity = ArgumentArity.ZeroOrMore,
        Description = "Further cases: each is then a scenario, and all share one commitment.",
    };
    private readonly Option<string?> _scenarios = new("--scenarios")
    {
        HelpName = "FILE",
        Description = "Find one commitment for these weighted scenarios, given as JSON lines or a JSON list.",
    };
    private readonly Option<double?> _riskWeight = Numbers.Option(
        "--risk-weight",
        "W",
        "With scenarios, minimise (1 - W) times the expected cost plus W times the CVaR. By default 0.",
        "a weight from 0 to 1",
        weight => weight is >= 0 and <= 1
    );
    private readonly Option<double?> _riskLevel = Numbers.Option(
        "--risk-level",
        "A",
        "The CVaR is the mean cost over the dearest 1 - A of the probability. By default 0.95.",
        "a level of at least 0 and below 1",
        level => level is >= 0 and < 1
    );
    private readonly Option<bool> _compare = new("--compare")
    {
        Description = "With scenarios, also find the cost of planning for the mean, and that with perfect foresight.",
    };

    public UncertaintyOptions(Command command)
    {
        command.Add(_moreCases);
        foreach (Option option in (Option[])[_scenarios, _riskWeight, _riskLevel, _compare])
            command.Add(option);
    }

    public string?[] Inputs(ParseResult parsed) => [.. MoreCases(parsed), parsed.GetValue(_scenarios)];

    /// <exception cref="UsageException">The options contradict each other.</exception>
    public bool AreGiven(ParseResult parsed)
    {
        bool hasFile = parsed.GetValue(_scenarios) is not null;
        bool hasCases = MoreCases(parsed).Length > 0;
        if (hasFile && hasCases)
            throw new UsageException($"give several cases or {_scenarios.Name}, but not both");
        if (
            !hasFile
            && !hasCases
            && Array.Find((Option[])[_riskWeight, _riskLevel, _compare], option =>
                parsed.GetResult(option) is { Implicit: false }
            )
                is { } stray
        )
        {
            throw new UsageException($"{stray.Name} needs {_scenarios.Name}, or several cases");
        }
        return hasFile || hasCases;
    }

    /// <summary>Reads the files, and returns the solve.</summary>
    public Func<SolveOptions, CancellationToken, StochasticResult<UCResult>> Prepare(
        ParseResult parsed,
        CaseOptions caseOptions,
        EditOptions edits
    )
    {
        IEnumerable<Scenario>? scenarios = parsed.GetValue(_scenarios) is { } path ? Read(path) : null;
        Case[] cases =
        [
            caseOptions.Load(parsed),
            .. MoreCases(parsed).Select(other => caseOptions.Load(parsed, other)),
        ];
        // The routines are listed from the smallest, and one that covers the richest case mostly covers the others.
        Case richest = cases.MaxBy(data => BuiltInRoutines.Names.ToList().IndexOf(BuiltInRoutines.NameFor(data)))!;
        var defaults = new StochasticCommitment<UC, UCResult>(data => BuiltInRoutines.Create(data));
        var commitment = new StochasticCommitment<UC, UCResult>(data =>
            edits.Apply(parsed, caseOptions.Create(parsed, data, richest))
        )
        {
            RiskWeight = parsed.GetValue(_riskWeight) ?? defaults.RiskWeight,
            RiskLevel = parsed.GetValue(_riskLevel) ?? defaults.RiskLevel,
            Compares = parsed.GetValue(_compare),
        };
        return (options, token) =>
            scenarios is null
                ? commitment.SolveCases(cases, options, token)
                : commitment.Solve(cases[0], scenarios, options, token);
    }

    /// <summary>Each is parsed once the solve asks for it, and so within the time limit.</summary>
    private static IEnumerable<Scenario> Read(string path)
    {
        IReadOnlyList<BatchEntry> entries = ScenarioFile.Read(path);
        return entries.Count <= ScenarioLimits.Most
            ? entries.Select(Parse)
            : throw ScenarioLimits.TooMany(entries.Count, path);
    }

    private static Scenario Parse(BatchEntry entry)
    {
        try
        {
            return entry.Parse();
        }
        catch (CaseException wrong)
        {
            throw new CaseException([.. wrong.Problems.Select(problem => problem with { File = entry.Place })]);
        }
    }

    private string[] MoreCases(ParseResult parsed) => parsed.GetValue(_moreCases) ?? [];
}
