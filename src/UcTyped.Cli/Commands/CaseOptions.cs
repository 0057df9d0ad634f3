using System.CommandLine;

namespace UcTyped.Cli;

/// <summary>The case, the routine, and the edits that the command line makes to them.</summary>
internal sealed class CaseOptions
{
    private readonly CaseSource _source;
    private readonly AssemblyOption _assembly;

    private readonly Option<string?> _routine = new("--routine")
    {
        HelpName = "NAME",
        Description =
            $"{string.Join(", ", BuiltInRoutines.Names)}, or one in --assembly. "
            + "By default the smallest that covers the case's tables.",
    };

    private readonly Option<double?> _interval = Numbers.Option(
        "--interval",
        "HOURS",
        "The length of a slot. By default the case's, the step of its timestamps, or 1.",
        "a number of hours above 0",
        hours => hours > 0
    );

    private readonly Option<bool> _keepCommitment = new("--keep-commitment")
    {
        Description = "Hold every unit at its initial status. On one slot this is a DC optimal power flow.",
    };

    public CaseOptions(Command command)
    {
        _source = new CaseSource(command);
        _assembly = new AssemblyOption(command);
        foreach (Option option in (Option[])[_routine, _interval, _keepCommitment])
            command.Add(option);
    }

    /// <summary>The files that are read, which no output may replace.</summary>
    public string?[] Inputs(ParseResult parsed) => [.. _source.Inputs(parsed), _assembly.Input(parsed)];

    /// <summary>Null when the case is to decide.</summary>
    public RoutineChoice? Named(ParseResult parsed) => _assembly.Find(parsed, parsed.GetValue(_routine));

    public Case Load(ParseResult parsed, string? other = null)
    {
        // A misspelt routine is told before a large file is read.
        _ = Named(parsed);
        Case data = _source.Load(parsed, other);
        return parsed.GetValue(_interval) is { } hours ? data.WithSlotHours(hours) : data;
    }

    /// <summary>
    /// Makes the routine that was named, or else the one that <paramref name="chooser"/> or the case needs.
    /// </summary>
    public UC Create(ParseResult parsed, Case data, Case? chooser = null)
    {
        UC routine = Named(parsed)?.Create(data)
            ?? BuiltInRoutines.Create(data, BuiltInRoutines.NameFor(chooser ?? data));
        if (parsed.GetValue(_keepCommitment))
            routine.KeepCommitment();
        return routine;
    }
}
