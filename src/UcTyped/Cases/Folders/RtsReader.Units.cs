using System.Globalization;
using System.Text.Json.Nodes;

namespace UcTyped.Cases;

// The rows of gen.csv.
internal sealed partial class RtsReader
{
    // Heat rates are in BTU/kWh, and fuel in MMBTU.
    private const double HeatRateScale = 1000;

    /// <summary>
    /// Rounds the exact value, as Python does. Math.Round scales first, and so differs at some halves.
    /// </summary>
    private static double Rounded(double value, int decimals) =>
        double.Parse(value.ToString($"F{decimals}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static JsonArray ListOf(IEnumerable<(double X, double Y)> points) =>
        new([.. points.Select(point => ListOf([point.X, point.Y]))]);

    private void ReadGenerators(Table units, Table? states)
    {
        int[] omitted =
        [
            .. units.Rows().Where(row => units[row, "Fuel"].Id == "Storage" || units[row, "Unit Type"].Id == "CSP"),
        ];
        if (omitted.Length > 0)
        {
            findings.Warn(
                $"storage and concentrating solar are left out, as Egret leaves them out: "
                    + $"{FileFindings.Quote(string.Join(", ", omitted.Select(row => units[row, "GEN UID"].Id)))}",
                units.Name
            );
        }
        foreach (int row in units.Rows().Except(omitted))
        {
            bool isRenewable = units[row, "Unit Type"].Id is "WIND" or "HYDRO" or "RTPV" or "PV" or "ROR";
            (string bus, string area) = BusOf(units, row, "Bus ID");
            JsonObject unit = Add(
                "generator",
                units,
                row,
                "GEN UID",
                new JsonObject
                {
                    ["generator_type"] = isRenewable ? "renewable" : "thermal",
                    ["bus"] = bus,
                    ["area"] = area,
                    ["fuel"] = units[row, "Fuel"].Id,
                    ["p_min"] = Given(files.Optional(units, row, "PMin MW")),
                    ["p_max"] = Given(files.Optional(units, row, "PMax MW")),
                }
            );
            if (!isRenewable)
                ReadThermal(unit, units, row, states);
        }
    }

    private void ReadThermal(JsonObject unit, Table units, int row, Table? states)
    {
        double lowest = files.Number(units, row, "PMin MW");
        double highest = files.Number(units, row, "PMax MW");
        double ramp = files.Number(units, row, "Ramp Rate MW/Min");
        double shortestRun = files.Number(units, row, "Min Up Time Hr");
        double shortestRest = files.Number(units, row, "Min Down Time Hr");
        string name = units[row, "GEN UID"].Id;
        (string Key, double Value)[] numbers =
        [
            ("min_up_time", shortestRun),
            ("min_down_time", shortestRest),
            ("ramp_up_60min", 60 * ramp),
            ("ramp_down_60min", 60 * ramp),
            ("startup_capacity", lowest),
            ("shutdown_capacity", lowest),
            ("agc_capable", 1),
            ("ramp_agc", ramp),
            ("p_min_agc", lowest),
            ("p_max_agc", highest),
            ("fuel_cost", files.Number(units, row, "Fuel Price $/MMBTU")),
            ("non_fuel_startup_cost", files.Optional(units, row, "Non Fuel Start Cost $")),
            ("initial_status", states is { RowCount: > 0 } ? files.Number(states, 0, name) : shortestRun + 1),
            ("initial_p_output", states is { RowCount: > 1 } ? files.Number(states, 1, name) : lowest),
        ];
        foreach ((string key, double value) in numbers)
            unit[key] = Given(value);
        unit["startup_fuel"] = ListOf(StartFuel(units, row, shortestRest));
        if (FuelCurve(units, row, highest) is { Count: > 0 } curve)
            unit["p_fuel"] = new JsonObject { ["values"] = ListOf(curve) };
    }

    private List<(double Mw, double Fuel)> FuelCurve(Table units, int row, double highest)
    {
        List<(double Mw, double Fuel)> points = [];
        for (int k = 0; files.Optional(units, row, $"Output_pct_{k}") is not double.NaN and double share; k++)
        {
            double mw = Rounded(share * highest, 1);
            (double before, double burnt) = points.LastOrDefault();
            points.Add(
                (
                    mw,
                    burnt
                        + (
                            (mw - before)
                            * (files.Number(units, row, k == 0 ? "HR_avg_0" : $"HR_incr_{k}") / HeatRateScale)
                        )
                )
            );
        }
        if (points.Count > 0 && points.TrueForAll(point => point == (0, 0)))
            return [(highest, 0)];
        return [.. points.Where(point => point != (0, 0)).Select(point => (point.Mw, Rounded(point.Fuel, 2)))];
    }

    /// <summary>
    /// No tier begins before the minimum time off. Of those that then begin together, the coldest holds.
    /// </summary>
    private IEnumerable<(double Lag, double Fuel)> StartFuel(Table units, int row, double shortestRest) =>
        ((string[])["Hot", "Warm", "Cold"])
            .Select(tier =>
                (
                    Lag: Math.Max(files.Optional(units, row, $"Start Time {tier} Hr"), shortestRest),
                    Fuel: files.Optional(units, row, $"Start Heat {tier} MBTU")
                )
            )
            .Where(tier => !double.IsNaN(tier.Lag + tier.Fuel))
            .GroupBy(tier => tier.Lag)
            .Select((alike, k) => (k == 0 ? shortestRest : alike.Key, alike.Last().Fuel));
}
