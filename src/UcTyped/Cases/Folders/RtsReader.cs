using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace UcTyped.Cases;

/// <summary>
/// Reads days of RTS-GMLC's source data as Egret does: into a model of Egret, which is then read like any other.
/// </summary>
internal sealed partial class RtsReader(RtsFiles files, FileFindings findings)
{
    private const string Pointers = "timeseries_pointers.csv";
    private const string DayAhead = "DAY_AHEAD";
    private const int SecondsInDay = 86_400;

    private static readonly Dictionary<string, string> Requirements = new()
    {
        ["Spin_Up"] = "spinning_reserve_requirement",
        ["Reg_Up"] = "regulation_up_requirement",
        ["Reg_Down"] = "regulation_down_requirement",
        ["Flex_Up"] = "flexible_ramp_up_requirement",
        ["Flex_Down"] = "flexible_ramp_down_requirement",
    };

    private readonly JsonObject _system = new() { ["baseMVA"] = ConfigLayout.DefaultBaseMva };
    private readonly JsonObject _elements = [];
    private readonly Dictionary<string, (string Name, string Area)> _buses = [];
    private readonly List<(string Bus, string Area, double Mw)> _loads = [];

    /// <summary>The source folder, if this is it or one of the two above it in the data's repository.</summary>
    public static string? SourceIn(string folder) =>
        ((string[])["", "SourceData/", "RTS_Data/SourceData/"])
            .Select(within => Path.GetDirectoryName(CsvFile.Find(folder, within + Pointers)))
            .FirstOrDefault(found => found is not null);

    public static List<Table> Read(string source, DateOnly? from, int days, FileFindings findings)
    {
        JsonObject model = new RtsReader(new RtsFiles(source, findings), findings).Read(from, days);
        findings.ThrowIfErrors();
        using var json = new MemoryStream();
        using (var writer = new Utf8JsonWriter(json))
            model.WriteTo(writer);
        using JsonDocument document = JsonText.Parse(json.GetBuffer().AsMemory(0, (int)json.Length), findings);
        return EgretReader.Read(document.RootElement, findings);
    }

    private static JsonNode? Given(double value) => double.IsFinite(value) ? JsonValue.Create(value) : null;

    private static JsonArray ListOf(IEnumerable<double> values) => new([.. values.Select(Given)]);

    private JsonObject Read(DateOnly? from, int days)
    {
        Table settings = files.Require("simulation_objects.csv");
        int SettingRow(string name) => Array.FindIndex(settings.Column(settings.Columns[0]), cell => cell.Id == name);
        double seconds = SettingRow("Period_Resolution") is >= 0 and int resolution
            ? files.Number(settings, resolution, DayAhead)
            : double.NaN;
        if (
            seconds < 60
            || !double.IsInteger(SecondsInDay / seconds)
            || days * (SecondsInDay / seconds) > CaseLimits.ProfileRows
        )
        {
            throw findings.Fatal(
                $"Period_Resolution must divide a day, and the days may have {CaseLimits.ProfileRows} periods at most",
                settings.Name
            );
        }
        int periods = (int)(SecondsInDay / seconds);
        DateOnly first = from ?? FirstDay(settings, SettingRow("Date_From"));

        _system["time_period_length_minutes"] = seconds / 60;
        _system["time_keys"] = new JsonArray([
            .. Enumerable
                .Range(0, days * periods)
                .Select(slot =>
                    JsonValue.Create(
                        first
                            .ToDateTime(default)
                            .AddSeconds(slot * seconds)
                            .ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture)
                    )
                ),
        ]);
        ReadBuses(files.Require("bus.csv"));
        ReadBranches(files.Require("branch.csv"), files.Find("dc_branch.csv"));
        ReadGenerators(files.Require("gen.csv"), files.Find("initial_status.csv"));
        ReadReserves(
            files.Find("reserves.csv"),
            SettingRow("Reserve_Products") is >= 0 and int products ? settings[products, DayAhead].ToString() : null
        );

        Table pointers = files.Require(Pointers);
        foreach (int row in pointers.Rows().Where(row => pointers[row, "Simulation"].Id == DayAhead))
            ReadSeries(pointers, row, () => files.Series(pointers, row, first, days, periods));
        return new JsonObject { ["system"] = _system, ["elements"] = _elements };
    }

    private DateOnly FirstDay(Table settings, int row)
    {
        if (
            row < 0
            || !DateTime.TryParse(settings[row, DayAhead].ToString(), CultureInfo.InvariantCulture, out DateTime first)
        )
        {
            throw findings.Fatal("no first day is given, and Date_From does not tell one", settings.Name);
        }
        findings.Warn(
            FormattableString.Invariant(
                $"no first day is given, so the case starts with that of the data, {first:yyyy-MM-dd}"
            )
        );
        return DateOnly.FromDateTime(first);
    }

    private JsonObject Elements(string kind) => (JsonObject)(_elements[kind] ??= new JsonObject());

    private JsonObject Add(string kind, Table table, int row, string idColumn, JsonObject element) =>
        table[row, idColumn].Id is { Length: > 0 } id && Elements(kind).TryAdd(id, element)
            ? element
            : throw files.Fatal(table, row, idColumn, "each row needs a name of its own");

    private (string Name, string Area) BusOf(Table table, int row, string column) =>
        _buses.TryGetValue(table[row, column].Id, out (string, string) bus)
            ? bus
            : throw files.Fatal(table, row, column, $"there is no bus {FileFindings.Quote(table[row, column].Id)}");

    private void ReadBuses(Table buses)
    {
        foreach (int row in buses.Rows())
        {
            string name = buses[row, "Bus Name"].Id;
            string area = buses[row, "Area"].Id;
            Add("bus", buses, row, "Bus Name", []);
            _buses[buses[row, "Bus ID"].Id] = (name, area);
            Elements("area").TryAdd(area, new JsonObject());
            if (files.Number(buses, row, "MW Load") is not 0 and double mw)
            {
                _loads.Add((name, area, mw));
                Elements("load")[name] = new JsonObject { ["bus"] = name, ["p_load"] = Given(mw) };
            }
            if (files.Optional(buses, row, "MW Shunt G") is not (0 or double.NaN) and double drawn)
            {
                Elements("shunt")[name] = new JsonObject
                {
                    ["shunt_type"] = "fixed",
                    ["bus"] = name,
                    ["gs"] = Given(drawn),
                };
            }
        }
    }

    private void ReadBranches(Table branches, Table? links)
    {
        foreach (int row in branches.Rows())
        {
            double tap = files.Number(branches, row, "Tr Ratio");
            JsonObject branch = Add("branch", branches, row, "UID", Ends(branches, row));
            branch["reactance"] = Given(files.Number(branches, row, "X"));
            branch["rating_long_term"] = Rating("Cont Rating");
            branch["rating_emergency"] = Rating("STE Rating");
            branch["branch_type"] = tap == 0 ? "line" : "transformer";
            branch["transformer_tap_ratio"] = Given(tap);

            JsonNode? Rating(string column) =>
                files.Optional(branches, row, column) is not 0 and double mw ? Given(mw) : null;
        }
        foreach (int row in links?.Rows() ?? [])
        {
            Add("dc_branch", links!, row, "UID", Ends(links!, row))["rating_long_term"] = Given(
                files.Number(links!, row, "MW Load")
            );
        }

        JsonObject Ends(Table table, int row) =>
            new() { ["from_bus"] = BusOf(table, row, "From Bus").Name, ["to_bus"] = BusOf(table, row, "To Bus").Name };
    }

    private void ReadReserves(Table? reserves, string? scheduled)
    {
        string[]? allowed = scheduled?.Split([',', '(', ')'], StringSplitOptions.TrimEntries);
        foreach (int row in reserves?.Rows() ?? [])
        {
            if (
                PlaceOf(reserves![row, "Reserve Product"].Id) is var (region, product)
                && (allowed?.Contains(product) ?? true)
            )
            {
                region[Requirements[product]] = Given(files.Number(reserves, row, "Requirement (MW)"));
            }
        }
    }

    /// <summary>A reserve is named for its product, followed by _R and an area if it is not the system's.</summary>
    private (JsonObject Region, string Product)? PlaceOf(string reserve) =>
        reserve.Split("_R", 2) switch
        {
            [string product] when Requirements.ContainsKey(product) => (_system, product),
            [string product, string area]
                when Requirements.ContainsKey(product) && Elements("area")[area] is JsonObject region => (
                region,
                product
            ),
            _ => null,
        };

    private void ReadSeries(Table pointers, int row, Func<double[]> read)
    {
        string name = pointers[row, "Object"].Id;
        switch (pointers[row, "Category"].Id, pointers[row, "Parameter"].Id)
        {
            case ("Generator", ("PMin MW" or "PMax MW") and var limit) when Elements("generator")[name] is { } unit:
                unit[limit == "PMin MW" ? "p_min" : "p_max"] = ListOf(read());
                break;
            case ("Reserve", "Requirement") when PlaceOf(name) is var (region, product):
                region[Requirements[product]] = ListOf(read());
                break;
            case ("Area", "MW Load") when Elements("area").ContainsKey(name):
                double[] total = read();
                double usual = _loads.Where(load => load.Area == name).Sum(load => load.Mw);
                foreach ((string bus, _, double mw) in _loads.Where(load => load.Area == name))
                    Elements("load")[bus]!["p_load"] = ListOf(total.Select(value => value * (mw / usual)));
                break;
        }
    }
}
