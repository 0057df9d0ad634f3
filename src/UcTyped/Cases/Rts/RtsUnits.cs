using System.Globalization;
using System.Text.Json.Nodes;

namespace UcTyped.Cases;

/// <summary>Reads the units of gen.csv, and their states from initial_status.csv.</summary>
internal sealed class RtsUnits(RtsFiles files, RtsModel model, FileFindings findings)
{
    // Heat rates are in BTU/kWh, and fuel in MMBTU.
    private const double HeatRateScale = 1000;

    private static readonly string[] Renewables = ["WIND", "HYDRO", "RTPV", "PV", "ROR"];

    private readonly Table _units = files.Require("gen.csv", RtsHeadings.Units);

    public void Read()
    {
        Table? states = ReadStates();
        foreach (int row in _units.Rows())
        {
            if (files.Text(_units, row, "Fuel") == "Storage" || files.Text(_units, row, "Unit Type") == "CSP")
                model.Omitted.Add(files.Text(_units, row, "GEN UID"));
            else
                ReadUnit(row, states);
        }
        if (model.Omitted.Count > 0)
        {
            findings.Warn(
                $"storage and concentrating solar are left out, as Egret leaves them out: "
                    + $"{FileFindings.Quote(string.Join(", ", model.Omitted))}",
                _units.Name
            );
        }
    }

    /// <summary>
    /// Rounds the exact value, as Python does. Math.Round scales first, and so differs at some halves.
    /// </summary>
    private static double Rounded(double value, int decimals) =>
        double.Parse(value.ToString($"F{decimals}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static JsonArray ListOf(IEnumerable<(double X, double Y)> points) =>
        new([.. points.Select(point => RtsModel.ListOf([point.X, point.Y]))]);

    private Table? ReadStates()
    {
        const string Name = "initial_status.csv";
        HashSet<string> names = new(_units.Ids("GEN UID"), StringComparer.OrdinalIgnoreCase);
        // The units' names may be numbers, as the values are, so a row scores once only.
        var shape = new TableShape(Name, (row, _) => row.Any(names.Contains) ? 1 : 0, _ => ColumnKind.Numbers)
        {
            MayBeLeftOff = _ => true,
        };
        Table? states = files.Locate(Name) is { } path ? files.Read(path, shape) : null;
        if (states is { RowCount: 0, Columns.Count: > 0 })
            findings.Warn("the file has a header but no states, so every thermal unit begins on", Name);
        return states is { RowCount: > 0 } ? states : null;
    }

    private void ReadUnit(int row, Table? states)
    {
        string type = _units[row, "Unit Type"].Id;
        bool isRenewable = Renewables.Contains(type);
        if (!isRenewable && (type.Length == 0 || Renewables.Contains(type, StringComparer.OrdinalIgnoreCase)))
        {
            string cause =
                $"as in Egret, the unit is thermal, since its type is none of {string.Join(", ", Renewables)}";
            findings.Warn(_units.OriginOf(row), "Unit Type", cause);
        }
        (string bus, string area) = model.BusOf(_units, row, "Bus ID");
        var unit = new JsonObject
        {
            ["generator_type"] = isRenewable ? "renewable" : "thermal",
            ["bus"] = bus,
            ["area"] = area,
            ["fuel"] = _units[row, "Fuel"].Id,
            ["p_min"] = RtsModel.Given(files.Optional(_units, row, "PMin MW")),
            ["p_max"] = RtsModel.Given(files.Optional(_units, row, "PMax MW")),
        };
        model.Add("generator", _units, row, "GEN UID", unit);
        if (!isRenewable)
            ReadThermal(unit, row, states);
    }

    private void ReadThermal(JsonObject unit, int row, Table? states)
    {
        double lowest = files.Number(_units, row, "PMin MW");
        double highest = files.Number(_units, row, "PMax MW");
        double ramp = files.Number(_units, row, "Ramp Rate MW/Min");
        double shortestRun = files.Number(_units, row, "Min Up Time Hr");
        double shortestRest = files.Number(_units, row, "Min Down Time Hr");
        string name = _units[row, "GEN UID"].Id;
        double status = states is null ? shortestRun + 1 : files.Number(states, 0, name);
        (double Lag, double Fuel)[] tiers = [.. StartFuel(row, shortestRest)];
        List<(double Mw, double Fuel)> curve = FuelCurve(row, highest);
        bool burnsFuel = tiers.Any(tier => tier.Fuel != 0) || curve.Exists(point => point.Fuel != 0);
        bool needsPrice = burnsFuel || !RtsFiles.IsBlank(_units[row, "Fuel Price $/MMBTU"]);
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
            ("fuel_cost", needsPrice ? files.Number(_units, row, "Fuel Price $/MMBTU") : 0),
            ("non_fuel_startup_cost", files.Optional(_units, row, "Non Fuel Start Cost $")),
            ("initial_status", status),
            (
                "initial_p_output",
                status < 0 ? 0
                : states is { RowCount: > 1 } ? files.Number(states, 1, name)
                : lowest
            ),
        ];
        foreach ((string key, double value) in numbers)
            unit[key] = RtsModel.Given(value);
        unit["startup_fuel"] = ListOf(tiers);
        if (curve.Count > 0)
            unit["p_fuel"] = new JsonObject { ["values"] = ListOf(curve) };
    }

    private List<(double Mw, double Fuel)> FuelCurve(int row, double highest)
    {
        List<(double Mw, double Fuel)> points = [];
        // A cell with a digit in it is meant for a number.
        while (_units[row, ShareColumn(points.Count)].Id.Any(char.IsDigit))
        {
            double mw = Rounded(files.Number(_units, row, ShareColumn(points.Count)) * highest, 1);
            (double before, double burnt) = points.LastOrDefault();
            double rate = files.Number(_units, row, RateColumn(points.Count)) / HeatRateScale;
            points.Add((mw, burnt + ((mw - before) * rate)));
        }
        CheckEnd(row, points.Count, highest);
        if (points.Count > 0 && points.TrueForAll(point => point == (0, 0)))
            return [(highest, 0)];
        return
        [
            .. points.Distinct().Where(point => point != (0, 0)).Select(point => (point.Mw, Rounded(point.Fuel, 2))),
        ];
    }

    /// <summary>Egret ends a curve at the first share that is no number, whatever the reason.</summary>
    private void CheckEnd(int row, int points, double highest)
    {
        string column = ShareColumn(points);
        bool hasRate = _units[row, RateColumn(points)].NumberOr(0) != 0;
        if (_units.IndexOf(column) < 0 && hasRate && points == 0)
            throw files.Lacks(_units, column);
        bool goesOn = hasRate || _units[row, ShareColumn(points + 1)].TryGetNumber(out _);
        if (points == 0 && highest > 0)
            findings.Warn(_units.OriginOf(row), column, "there is no number, so the unit's output costs nothing");
        else if (points > 0 && goesOn)
            findings.Warn(_units.OriginOf(row), column, "there is no number, so the fuel curve ends before this point");
    }

    private static string ShareColumn(int point) => $"Output_pct_{point}";

    private static string RateColumn(int point) => point == 0 ? "HR_avg_0" : $"HR_incr_{point}";

    /// <summary>
    /// No tier begins before the minimum time off. Of those that then begin together, the coldest holds.
    /// </summary>
    private IEnumerable<(double Lag, double Fuel)> StartFuel(int row, double shortestRest) =>
        ((string[])["Hot", "Warm", "Cold"])
            .Select(tier =>
                (
                    Lag: Math.Max(files.Optional(_units, row, $"Start Time {tier} Hr"), shortestRest),
                    Fuel: files.Optional(_units, row, $"Start Heat {tier} MBTU")
                )
            )
            .Where(tier => !double.IsNaN(tier.Lag + tier.Fuel))
            .GroupBy(tier => tier.Lag)
            .Select((alike, k) => (k == 0 ? shortestRest : alike.Key, alike.Last().Fuel));
}
