using System.CommandLine;

namespace UcTyped.Cli;

/// <summary>The options that make <c>solve</c> roll through the horizon in windows.</summary>
internal sealed class RollingOptions
{
    private readonly Option<double?> _step = Numbers.Option(
        "--step",
        "N",
        "Roll through the horizon, settling this many slots at a time.",
        "a whole number of slots, 1 or more",
        slots => double.IsInteger(slots) && slots is >= 1 and <= int.MaxValue
    );
    private readonly Option<double?> _lookAhead = Numbers.Option(
        "--look-ahead",
        "M",
        "With --step, the further slots that each window sees. By default 0.",
        "a whole number of slots, 0 or more",
        slots => double.IsInteger(slots) && slots is >= 0 and <= int.MaxValue
    );
    private readonly Option<string?> _checkpoint = new("--checkpoint")
    {
        HelpName = "DIR",
        Description =
            "With --step, keep the solved windows here. By default they stand beside the output until it is written.",
    };

    public RollingOptions(Command command)
    {
        foreach (Option option in (Option[])[_step, _lookAhead, _checkpoint])
            command.Add(option);
    }

    /// <summary>Null when the horizon is solved at once.</summary>
    /// <exception cref="UsageException">An option lacks <c>--step</c>.</exception>
    public RollingSolve? Read(ParseResult parsed, OutputPaths paths, Destination?[] outputs)
    {
        if (parsed.GetValue(_step) is not { } step)
        {
            return
                Array.Find((Option[])[_lookAhead, _checkpoint], option =>
                    parsed.GetResult(option) is { Implicit: false }
                )
                    is { } stray
                ? throw new UsageException($"{stray.Name} needs {_step.Name}")
                : null;
        }
        Destination? kept = paths.Folder(_checkpoint.Name, parsed.GetValue(_checkpoint));
        Destination? first = Array.Find(outputs, output => output is { IsStandardOutput: false, IsDevice: false });
        return new RollingSolve(
            (int)step,
            (int)(parsed.GetValue(_lookAhead) ?? 0),
            kept?.Target ?? (first is null ? null : $"{first.Target}.windows"),
            isKept: kept is not null
        );
    }
}
