using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using static UcTyped.Cases.RtsModel;

namespace UcTyped.Cases;

/// <summary>
/// Reads days of RTS-GMLC's source data as Egret does: into a model of Egret, which is then read like any other.
/// </summary>
internal sealed class RtsReader(RtsFiles files, FileFindings findings)
{
    private const string DayAhead = RtsPointers.DayAhead;
    private const int SecondsInDay = 86_400;

    private readonly RtsModel _model = new(files);

    /// <summary>The source folder, if this is it or one of the two above it in the data's repository.</summary>
    public static string? SourceIn(string folder) =>
        ((string[])["", "SourceData/", "RTS_Data/SourceData/"])
            .Select(within => Path.GetDirectoryName(FolderFiles.Find(folder, within + RtsPointers.FileName)))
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

    private JsonObject Read(DateOnly? from, int days)
    {
        Table settings = files.Require("simulation_objects.csv", RtsHeadings.Settings);
        Cell[] names = settings.Column(settings.Columns[Math.Max(settings.IndexOf("Simulation_Parameters"), 0)]);
        int SettingRow(string name) => Array.FindIndex(names, cell => Headings.Key(cell.Id) == Headings.Key(name));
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

        _model.System["time_period_length_minutes"] = seconds / 60;
        _model.System["time_keys"] = new JsonArray([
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
        ReadBuses(files.Require("bus.csv", RtsHeadings.Buses));
        ReadBranches(files.Require("branch.csv", RtsHeadings.Branches), files.Find("dc_branch.csv", RtsHeadings.Links));
        new RtsUnits(files, _model, findings).Read();
        new RtsPointers(files, _model, findings).Follow(first, days, periods);
        ReadReserves(
            files.Find("reserves.csv", RtsHeadings.Reserves),
            SettingRow("Reserve_Products") is >= 0 and int products ? settings[products, DayAhead].ToString() : null
        );
        files.WarnOfUnread();
        return _model.ToJson();
    }

    private DateOnly FirstDay(Table settings, int row)
    {
        string text = row < 0 ? "" : settings[row, DayAhead].Id;
        text = Timestamp.SpellSerial(text) ?? text;
        // Egret takes the month as first where it can be.
        double seconds = Timestamp.Instant(text, isDayFirst: false)
            ?? Timestamp.Instant(text, isDayFirst: true)
            ?? throw findings.Fatal("no first day is given, and Date_From does not tell one", settings.Name);
        DateTime first = DateTime.MinValue.AddSeconds(seconds + (Timestamp.Offset(text) ?? 0));
        findings.Warn(
            FormattableString.Invariant(
                $"no first day is given, so the case starts with that of the data, {first:yyyy-MM-dd}"
            )
        );
        return DateOnly.FromDateTime(first);
    }

    private void ReadBuses(Table buses)
    {
        foreach (int row in buses.Rows())
        {
            string name = files.Text(buses, row, "Bus Name");
            string area = files.Text(buses, row, "Area");
            _model.Add("bus", buses, row, "Bus Name", []);
            if (!_model.Buses.TryAdd(files.Text(buses, row, "Bus ID"), (name, area)))
            {
                findings.Warn(
                    buses.OriginOf(row),
                    "Bus ID",
                    "an earlier bus has this id too; as in Egret, it means this one"
                );
            }
            _model.Buses[buses[row, "Bus ID"].Id] = (name, area);
            _model.Elements("area").TryAdd(area, new JsonObject());
            if (files.Number(buses, row, "MW Load") is not 0 and double mw)
            {
                _model.Loads.Add((name, area, mw));
                _model.Elements("load")[name] = new JsonObject { ["bus"] = name, ["p_load"] = Given(mw) };
            }
        }
        if (buses.IndexOf("MW Shunt G") >= 0)
            ReadShunts(buses);
    }

    private void ReadShunts(Table buses)
    {
        foreach (int row in buses.Rows())
        {
            double drawn = files.Optional(buses, row, "MW Shunt G");
            if (drawn is 0 or double.NaN)
                continue;
            if (buses.IndexOf("MVAR Shunt B") < 0)
            {
                findings.Warn(
                    "as in Egret, the column is read only beside one named MVAR Shunt B",
                    buses.Name,
                    "MW Shunt G"
                );
                return;
            }
            string name = buses[row, "Bus Name"].Id;
            _model.Elements("shunt")[name] = new JsonObject
            {
                ["shunt_type"] = "fixed",
                ["bus"] = name,
                ["gs"] = Given(drawn),
            };
        }
    }

    private void ReadBranches(Table branches, Table? links)
    {
        foreach (int row in branches.Rows())
        {
            double tap = files.Optional(branches, row, "Tr Ratio");
            JsonObject branch = _model.Add("branch", branches, row, "UID", Ends(branches, row));
            branch["reactance"] = Given(files.Number(branches, row, "X"));
            branch["rating_long_term"] = Rating("Cont Rating");
            branch["rating_emergency"] = Rating("STE Rating");
            branch["branch_type"] = tap is 0 or double.NaN ? "line" : "transformer";
            branch["transformer_tap_ratio"] = Given(tap);

            JsonNode? Rating(string column) =>
                files.Optional(branches, row, column) is not 0 and double mw ? Given(mw) : null;
        }
        foreach (int row in links?.Rows() ?? [])
        {
            _model.Add("dc_branch", links!, row, "UID", Ends(links!, row))["rating_long_term"] = Given(
                files.Number(links!, row, "MW Load")
            );
        }

        JsonObject Ends(Table table, int row) =>
            new()
            {
                ["from_bus"] = _model.BusOf(table, row, "From Bus").Name,
                ["to_bus"] = _model.BusOf(table, row, "To Bus").Name,
            };
    }

    /// <summary>The constant requirements, where no series has given one.</summary>
    private void ReadReserves(Table? reserves, string? scheduled)
    {
        string[]? allowed = scheduled?.Split([',', '(', ')'], StringSplitOptions.TrimEntries);
        foreach (int row in reserves?.Rows() ?? [])
        {
            string name = files.Text(reserves!, row, "Reserve Product");
            if (_model.PlaceOf(name) is not var (region, product, key))
            {
                string cause =
                    $"the row is left out, as in Egret, since there is no reserve {FileFindings.Quote(name)}";
                findings.Warn(
                    reserves!.OriginOf(row),
                    "Reserve Product",
                    cause + Spelling.Suggest(name, _model.ReserveNames)
                );
            }
            else if ((allowed?.Contains(product) ?? true) && region[key] is not JsonArray)
            {
                region[key] = Given(files.Number(reserves!, row, "Requirement (MW)"));
            }
        }
    }
}
