using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using UcTyped.Export;
using UcTyped.Reports;
using UcTyped.Stochastic;

namespace UcTyped;

/// <summary>Saves a stochastic commitment as JSON, as CSV files or as an HTML report.</summary>
public static class StochasticFiles
{
    /// <summary>
    /// Writes the plan's figures, and each scenario's ordinary result, as JSON in UTF-8. The stream stays open.
    /// </summary>
    public static void WriteJson<TResult>(this StochasticResult<TResult> plan, Stream stream)
        where TResult : RoutineResult
    {
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(stream);
        using (
            var json = new Utf8JsonWriter(
                stream,
                new()
                {
                    Indented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            )
        )
        {
            json.WriteStartObject();
            WriteFigures(plan, json);
            new ResultJsonWriter(plan.Scenarios[0].Result, json).WriteSlots();
            WriteTexts(
                json,
                "conflicts",
                plan.Conflicts.Select(conflict => $"{conflict.Scenario}: {conflict.Violation}")
            );
            WriteTexts(json, "warnings", PlanWarnings.Of(plan).Select(warning => warning.ToString()));
            json.WriteStartArray("scenarios");
            foreach (WeightedResult<TResult> scenario in plan.Scenarios)
            {
                json.WriteStartObject();
                json.WriteString("name", scenario.Name);
                json.WriteNumber("probability", scenario.Probability);
                json.WritePropertyName("result");
                scenario.Result.WriteJson(json);
                json.WriteEndObject();
            }
            json.WriteEndArray();
            json.WriteEndObject();
        }
        stream.WriteByte((byte)'\n');
        stream.Flush();
    }

    /// <summary>
    /// Writes <c>scenarios.csv</c>, <c>summary.csv</c>, <c>messages.csv</c>, and each scenario's files in a folder
    /// named by its number from 1.
    /// </summary>
    /// <exception cref="IOException">A file cannot be written.</exception>
    public static void WriteCsv<TResult>(this StochasticResult<TResult> plan, string folder)
        where TResult : RoutineResult
    {
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(folder);
        List<string[]> rows =
        [
            ["folder", "name", "probability", "cost"],
        ];
        foreach (WeightedResult<TResult> scenario in plan.Scenarios)
        {
            string own = rows.Count.ToString(CultureInfo.InvariantCulture);
            scenario.Result.WriteCsv(Path.Combine(folder, own));
            rows.Add([
                own,
                scenario.Name,
                CsvExport.Text(scenario.Probability),
                CsvExport.Text(scenario.Result.Objective),
            ]);
        }
        CsvExport.WriteTexts(Path.Combine(folder, "scenarios.csv"), rows);
        CsvExport.WriteTexts(
            Path.Combine(folder, "messages.csv"),
            [
                ["kind", "message"],
                .. plan.Conflicts.Select(conflict =>
                    new[] { "conflict", $"{conflict.Scenario}: {conflict.Violation}" }
                ),
                .. PlanWarnings.Of(plan).Select(warning => new[] { "warning", warning.ToString() }),
            ]
        );
        double[] figures =
        [
            plan.ExpectedCost,
            BoundOnExpectedCost(plan),
            plan.Gap,
            plan.Cvar,
            plan.MeanPlanCost,
            plan.ForesightCost,
        ];
        CsvExport.WriteTexts(
            Path.Combine(folder, "summary.csv"),
            [
                ["routine", "status", "objective", "bound", "gap", "cvar", "meanPlanCost", "foresightCost"],
                [
                    plan.Scenarios[0].Result.RoutineInfo.Name,
                    StatusNames.Of(plan.Status),
                    .. figures.Select(CsvExport.Text),
                ],
            ]
        );
    }

    /// <summary>
    /// Writes a report of the spread over the scenarios, as one HTML page that works offline. The stream stays open.
    /// </summary>
    public static void WriteHtml<TResult>(this StochasticResult<TResult> plan, Stream stream)
        where TResult : RoutineResult
    {
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(stream);
        new SpreadReport<TResult>(plan).Write(stream);
    }

    // Under a risk weight, the bound is on something else than the expected cost.
    private static double BoundOnExpectedCost<TResult>(StochasticResult<TResult> plan)
        where TResult : RoutineResult => plan.RiskWeight == 0 ? plan.Bound : double.NaN;

    private static void WriteFigures<TResult>(StochasticResult<TResult> plan, Utf8JsonWriter json)
        where TResult : RoutineResult
    {
        json.WriteNumber("formatVersion", ResultJsonWriter.FormatVersion);
        json.WriteString("routine", plan.Scenarios[0].Result.RoutineInfo.Name);
        json.WriteString("status", StatusNames.Of(plan.Status));
        WriteNumber(json, "objective", plan.ExpectedCost);
        WriteNumber(json, "bound", BoundOnExpectedCost(plan));
        WriteNumber(json, "gap", plan.Gap);
        json.WriteStartObject("risk");
        WriteNumber(json, "weight", plan.RiskWeight);
        WriteNumber(json, "level", plan.RiskLevel);
        WriteNumber(json, "cvar", plan.Cvar);
        WriteNumber(json, "objective", plan.Objective);
        WriteNumber(json, "bound", plan.Bound);
        json.WriteEndObject();
        WriteNumber(json, "meanPlanCost", plan.MeanPlanCost);
        json.WriteBoolean("meanPlanFails", double.IsInfinity(plan.MeanPlanCost));
        WriteNumber(json, "foresightCost", plan.ForesightCost);
    }

    private static void WriteNumber(Utf8JsonWriter json, string name, double number)
    {
        if (double.IsFinite(number))
            json.WriteNumber(name, number + 0.0);
        else
            json.WriteNull(name);
    }

    private static void WriteTexts(Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (string text in texts)
            json.WriteStringValue(text);
        json.WriteEndArray();
    }
}
