using System.CommandLine;
using UcTyped.Export;

namespace UcTyped.Cli;

/// <summary>The options that say how a solve runs.</summary>
internal sealed class SolverOptions
{
    // About thirty years, and well within what a TimeSpan holds.
    private const double LongestSeconds = 1e9;

    private readonly Option<double?> _gap = Numbers.Option(
        "--gap",
        "FRACTION",
        "Stop when the cost is this close to the bound. By default 1e-4.",
        "a fraction of 0 or more, such as 1e-4",
        gap => gap >= 0
    );

    private readonly Option<double?> _timeLimit = Numbers.Option(
        "--time-limit",
        "SECONDS",
        "Stop after this long, with the best schedule so far.",
        "a number of seconds, 0 or more",
        seconds => seconds >= 0
    );

    private readonly Option<double?> _threads = Numbers.Option(
        "--threads",
        "N",
        "The threads that a solve may use. By default 1.",
        "a whole number from 1 to 1024",
        count => double.IsInteger(count) && count is >= 1 and <= 1024
    );

    private readonly Option<bool> _plain = new("--plain")
    {
        Description = "Give HiGHS the model as written, with no reduction, cut or heuristic.",
    };

    private readonly Option<string?> _prices = new("--prices")
    {
        HelpName = "KIND",
        Description = "fixed (the default: duals with the commitment fixed), relaxed or convex-hull.",
    };

    public SolverOptions(Command command)
    {
        foreach (Option option in (Option[])[_gap, _timeLimit, _threads, _plain, _prices])
            command.Add(option);
    }

    public SolveOptions Read(ParseResult parsed, SolveOptions? limits = null) =>
        new()
        {
            Gap = parsed.GetValue(_gap) ?? (limits ?? SolveOptions.Default).Gap,
            TimeLimit = parsed.GetValue(_timeLimit) is { } seconds
                ? TimeSpan.FromSeconds(Math.Min(seconds, LongestSeconds))
                : limits?.TimeLimit,
            Threads = (int?)parsed.GetValue(_threads) ?? SolveOptions.Default.Threads,
            Plain = parsed.GetValue(_plain),
            Prices = parsed.GetValue(_prices) is { } kind ? PricesNamed(kind) : PriceKind.Fixed,
        };

    private static PriceKind PricesNamed(string name) =>
        PriceKindNames.Parse(name.ToLowerInvariant())
        ?? throw new UsageException($"--prices takes {string.Join(", ", PriceKindNames.All)}, not '{name}'");
}
