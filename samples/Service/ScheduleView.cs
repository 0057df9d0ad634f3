using System.Text.Json;

namespace UcTyped.Samples.Service;

/// <summary>
/// The answer to a scenario. Each list has a value for each slot; output is in p.u., and prices are in $/MWh.
/// </summary>
internal sealed record ScheduleView(
    string? Name,
    string Status,
    double Cost,
    double? Gap,
    IReadOnlyList<string> Slots,
    Dictionary<string, int[]> Commitment,
    Dictionary<string, double[]> Output,
    Dictionary<string, double[]>? Prices,
    string[] Warnings
)
{
    public static ScheduleView Of(Scenario scenario, UCResult result) =>
        new(
            scenario.Name,
            NameOf(result.Status),
            result.Objective,
            double.IsFinite(result.Gap) ? result.Gap : null,
            result.Slots.Ids,
            result.Gens.Ids.ToDictionary(
                unit => unit,
                unit => result.Ugd[unit].Select(status => (int)Math.Round(status)).ToArray()
            ),
            result.Gens.Ids.ToDictionary(unit => unit, unit => result.Pg[unit].ToArray()),
            result.HasDuals ? result.Buses.Ids.ToDictionary(bus => bus, bus => result.Lmp[bus].ToArray()) : null,
            // The server's paths are no business of the client.
            [.. result.Warnings.Select(warning => (warning with { File = null }).ToString())]
        );

    public static string NameOf(SolveStatus status) => JsonNamingPolicy.CamelCase.ConvertName(status.ToString());
}
