namespace UcTyped.Cases;

/// <summary>Follows the day-ahead rows of timeseries_pointers.csv, and warns of each that leads nowhere.</summary>
internal sealed class RtsPointers(RtsFiles files, RtsModel model, FileFindings findings)
{
    public const string FileName = "timeseries_pointers.csv";
    public const string DayAhead = "DAY_AHEAD";

    private readonly Table _pointers = files.Require(FileName, RtsHeadings.Pointers);
    private readonly Dictionary<string, RtsSeries> _series = [];

    /// <param name="first">The first day.</param>
    /// <param name="days">The number of days.</param>
    /// <param name="periods">The periods of a day.</param>
    public void Follow(DateOnly first, int days, int periods)
    {
        List<(string? Path, string Name)> named = [];
        foreach (int row in _pointers.Rows())
        {
            string relative = files.Text(_pointers, row, "Data File");
            string? path = files.Locate(relative);
            string name = files.Text(_pointers, row, "Object");
            if (!IsDayAhead(row))
                continue;
            named.Add((path, name));
            if (TargetOf(row, name) is not { } put)
                continue;
            if (path is null)
                throw files.Fatal(_pointers, row, "Data File", $"there is no file {FileFindings.Quote(relative)}");
            if (!_series.TryGetValue(path, out RtsSeries? series))
                _series[path] = series = new RtsSeries(path, periods, files, findings);
            put(series.Values(name, first, days));
        }
        foreach ((string path, RtsSeries series) in _series)
            series.WarnOfOthers(named.Where(pointer => pointer.Path == path).Select(pointer => pointer.Name));
        if (named.Count == 0)
            findings.Warn("there is no day-ahead pointer, so every period has the same loads and limits", FileName);
    }

    private bool IsDayAhead(int row)
    {
        string simulation = files.Text(_pointers, row, "Simulation");
        if (simulation is not (DayAhead or "REAL_TIME"))
            PassOver(row, "Simulation", "simulation", [DayAhead, "REAL_TIME"]);
        return simulation == DayAhead;
    }

    /// <summary>What takes a pointer's values; null if Egret passes it over.</summary>
    private Action<double[]>? TargetOf(int row, string name) =>
        (files.Text(_pointers, row, "Category"), files.Text(_pointers, row, "Parameter")) switch
        {
            // Storage and concentrating solar have had their warning.
            ("Generator", "Natural_Inflow") => null,
            ("Generator", _) when model.Omitted.Contains(name) => null,
            ("Generator", ("PMin MW" or "PMax MW") and var limit) => model.Elements("generator")[name] is { } unit
                ? values => unit[limit == "PMin MW" ? "p_min" : "p_max"] = RtsModel.ListOf(values)
                : PassOver(row, "Object", "unit", model.Names("generator")),
            ("Reserve", "Requirement") => model.PlaceOf(name) is { } place
                ? values => place.Region[place.Key] = RtsModel.ListOf(values)
                : PassOver(row, "Object", "reserve", model.ReserveNames),
            ("Area", "MW Load") => model.Elements("area").ContainsKey(name)
                ? values => Spread(row, name, values)
                : PassOver(row, "Object", "area", model.Names("area")),
            ("Generator" or "Reserve" or "Area", _) => PassOver(
                row,
                "Parameter",
                "series of",
                ["PMin MW", "PMax MW", "Requirement", "MW Load"]
            ),
            _ => PassOver(row, "Category", "category", ["Generator", "Reserve", "Area"]),
        };

    /// <summary>Shares an area's load among its buses as bus.csv does.</summary>
    private void Spread(int row, string area, double[] total)
    {
        (string Bus, string Area, double Mw)[] loads = [.. model.Loads.Where(load => load.Area == area)];
        double usual = loads.Sum(load => load.Mw);
        if (usual == 0 && total.Any(mw => mw != 0))
        {
            string cause =
                $"the buses of area {FileFindings.Quote(area)} have no MW Load to share its series by, "
                + "so it is left out";
            findings.Warn(_pointers.OriginOf(row), "Object", cause);
        }
        foreach ((string bus, _, double mw) in usual == 0 ? [] : loads)
            model.Elements("load")[bus]!["p_load"] = RtsModel.ListOf(total.Select(value => value * (mw / usual)));
    }

    private Action<double[]>? PassOver(int row, string column, string noun, IEnumerable<string> known)
    {
        string text = _pointers[row, column].Id;
        string cause = $"the pointer is not followed, as in Egret, since there is no {noun} {FileFindings.Quote(text)}";
        findings.Warn(
            _pointers.OriginOf(row),
            column,
            cause + Spelling.Suggest(text, known.Where(other => other != text))
        );
        return null;
    }
}
