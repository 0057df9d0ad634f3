using System.CommandLine;
using System.Globalization;

namespace UcTyped.Cli;

/// <summary>The options that change parameters for one run.</summary>
internal sealed class EditOptions
{
    private readonly Option<string?> _scenario = new("--scenario")
    {
        HelpName = "FILE",
        Description = "Apply the changes of one scenario, given as JSON.",
    };
    private readonly Option<string[]> _settings = new("--set")
    {
        HelpName = "NAME=VALUE",
        Description = "Set a parameter, whole or at some ids, as in --set \"pmax[G1]=1.2\". May be repeated.",
    };
    private Scenario? _loaded;

    public EditOptions(Command command)
    {
        command.Add(_scenario);
        command.Add(_settings);
    }

    public string? Input(ParseResult parsed) => parsed.GetValue(_scenario);

    /// <summary>The scenario's own gap and time limit, for what the command line leaves open.</summary>
    public SolveOptions? Limits(ParseResult parsed) => Load(parsed)?.ToOptions();

    /// <summary>Applies the scenario, and then each setting in turn.</summary>
    public UC Apply(ParseResult parsed, UC routine)
    {
        if (Load(parsed) is { } scenario)
            Apply(scenario, routine, problem => problem with { File = problem.File ?? Input(parsed) });
        foreach (string setting in parsed.GetValue(_settings) ?? [])
        {
            Apply(new Scenario { Edits = [Parse(setting)] }, routine, problem =>
                problem with
                {
                    Cause = $"--set {setting}: {problem.Cause.Replace("edits[0]: ", "", StringComparison.Ordinal)}",
                }
            );
        }
        return routine;
    }

    private static void Apply(Scenario scenario, UC routine, Func<Problem, Problem> locate)
    {
        try
        {
            scenario.ApplyTo(routine);
        }
        catch (CaseException wrong)
        {
            throw new CaseException([
                .. wrong.Problems.Select(problem => problem.IsWarning ? problem : locate(problem)),
            ]);
        }
    }

    private static ParameterEdit Parse(string setting)
    {
        int sign = setting.LastIndexOf('=');
        string[] parts = setting[..Math.Max(sign, 0)].Trim().Split('[', 2);
        if (
            parts[0].Length == 0
            || (parts is [_, string rest] && !rest.EndsWith(']'))
            || !double.TryParse(
                setting[(sign + 1)..],
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out double value
            )
        )
        {
            throw new UsageException($"--set takes NAME=NUMBER or NAME[ID,...]=NUMBER, not '{setting}'");
        }
        return new ParameterEdit
        {
            Parameter = parts[0].Trim(),
            Ids = parts is [_, string ids] ? ids[..^1].Split(',', StringSplitOptions.TrimEntries) : null,
            Value = value,
        };
    }

    private Scenario? Load(ParseResult parsed) => _loaded ??= Input(parsed) is { } path ? Scenario.Load(path) : null;
}
