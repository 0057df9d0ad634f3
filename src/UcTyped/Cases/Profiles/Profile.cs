namespace UcTyped.Cases;

/// <summary>
/// Puts a load profile's slots and factors in place of a case's own, and keeps all other data that fits them.
/// </summary>
internal sealed class Profile
{
    private static readonly string[] Replaced = ["UCSlot", "UCTSlot", "UCSlotLoad", ProfileReader.Name];

    // What says which slot, area or load a row is, and what the profile gives anew.
    private static readonly string[] OfSlots = ["idx", "position", "sd"];
    private static readonly string[] OfFactors = ["area", "zone", "slot", SlotLayout.LoadKey, "sd", "p0"];

    // These describe a row, so no result changes when they are lost.
    private static readonly string[] Descriptive =
    [
        "uid",
        "idx",
        "name",
        "label",
        "u",
        "unnamed 1",
        .. Schema.NoteColumns,
    ];

    private readonly Case _original;
    private readonly FileFindings _findings;
    private readonly Table _slots;
    private readonly Table _oldSlots;

    /// <summary>The profile's row for each of the case's slot ids, or -1.</summary>
    private readonly Dictionary<string, int> _rowOf = [];

    /// <summary>The profile's slots that the case does not have.</summary>
    private readonly string[] _added;

    private Profile(Case original, Table slots, FileFindings findings)
    {
        _original = original;
        _findings = findings;
        _oldSlots = SlotReferences.SlotsIn(original.Tables) ?? original.Layout.Find("UCSlot") ?? slots.Pick([]);
        Dictionary<string, int> byId = slots.Ids("idx").Index().ToDictionary(slot => slot.Item, slot => slot.Index);
        foreach (string id in _oldSlots.Ids("idx"))
            _rowOf[id] = byId.GetValueOrDefault(id, -1);
        _slots = MatchByTime(slots);
        HashSet<int> kept = [.. _rowOf.Values];
        _added = [.. slots.Rows().Where(row => !kept.Contains(row)).Select(row => slots[row, "idx"].Id)];
    }

    public static Case Apply(Case original, ArraySegment<byte> bytes, string path)
    {
        var findings = new FileFindings(path);
        string[] areas = original.Layout.Find("Area")?.Ids("idx") ?? [];
        (Table slots, Table factors) = ProfileReader.Read(bytes, areas, findings);
        var profile = new Profile(original, slots, findings);
        Table[] tables =
        [
            .. original.Tables.Where(table => !IsReplaced(table.Name)).Select(profile.Carry),
            profile.Slots(),
            profile.Factors(factors, areas),
        ];
        findings.ThrowIfErrors();
        IEnumerable<Problem> earlier = original.Tables.Problems.Where(problem => !IsReplaced(problem.Table));
        return new Case(tables, original.Source, [.. earlier, .. findings.Problems], original.SlotHours);
    }

    private static bool IsReplaced(string? table) => Replaced.Contains(table, StringComparer.OrdinalIgnoreCase);

    private static bool IsAmong(string[] columns, string column) =>
        columns.Contains(column, StringComparer.OrdinalIgnoreCase);

    /// <summary>Finds the case's other slots among the profile's by their times.</summary>
    private Table MatchByTime(Table slots)
    {
        string[] texts = SlotLength.TextsOf(_oldSlots);
        int[] strays = [.. _oldSlots.Rows().Where(row => RowOf(_oldSlots[row, "idx"]) < 0)];
        if (strays.Length == 0)
            return slots;
        string[] times = Array.ConvertAll(strays, row => texts[row]);
        var matcher = new SlotMatcher(slots, times);
        int[] rows = matcher.Match(times, cause => _findings.Warn(cause));
        HashSet<int> taken = [.. _rowOf.Values];
        foreach ((int old, int row) in strays.Zip(rows).Where(pair => taken.Add(pair.Second)))
            _rowOf[_oldSlots[old, "idx"].Id] = row;
        return matcher.Slots;
    }

    private int RowOf(Cell slot) => _rowOf.GetValueOrDefault(slot.Id, -1);

    /// <summary>Another table of the case, with its rows for the slots that remain.</summary>
    private Table Carry(Table table)
    {
        if (!SlotReferences.CanRefer(table) || !table.Ids(SlotReferences.Column).Any(_rowOf.ContainsKey))
        {
            // With slots, the case is no snapshot.
            return table.IsNamed("Config") ? table.WithoutColumn(ConfigLayout.Snapshot) : table;
        }
        Cell[] slots = table.Column(SlotReferences.Column);
        // A row for a slot that the case never had stays, to be reported.
        int[] kept = [.. table.Rows().Where(row => _rowOf.GetValueOrDefault(slots[row].Id) >= 0)];
        if (_added.Length > 0 && table.IsNamed("UCSlotReserve"))
        {
            string lack = Uncovered($"table {table.Name} has no rows");
            _findings.Error($"{lack}: a profile for a pglib-uc case must use the case's own slot ids");
        }
        else
        {
            WarnOfLoss($"table {table.Name}", "rows", lost: table.RowCount - kept.Length);
        }
        return table
            .Pick(kept)
            .WithColumn(SlotReferences.Column, i =>
                RowOf(slots[kept[i]]) is >= 0 and int row ? _slots[row, "idx"] : slots[kept[i]]
            );
    }

    /// <summary>The profile's slots, with the other columns that the case had for them.</summary>
    private Table Slots()
    {
        int[] oldRows = [.. _slots.Rows().Select(_ => -1)];
        foreach (int old in _oldSlots.Rows().Where(old => RowOf(_oldSlots[old, "idx"]) >= 0))
            oldRows[RowOf(_oldSlots[old, "idx"])] = old;
        bool hasTimes = SlotTimes.Read(SlotLength.TextsOf(_slots)) is not null;
        bool isListed = SlotReferences.SlotsIn(_original.Tables) is not null;
        Table slots = _slots;
        foreach (string column in isListed ? ExtraColumns(_oldSlots, OfSlots) : [])
        {
            string what = $"column {column} of {_oldSlots.Name}";
            bool isTime = IsAmong([SlotLength.TimeColumn], column);
            if (isTime && hasTimes)
                continue;
            // Times for some slots only give no order, and old lengths would overlap the profile's new times.
            if (_added.Length > 0 && (isTime || (hasTimes && IsAmong(["duration"], column))))
            {
                _findings.Warn($"{Uncovered($"{what} has no values")}, so it is left out");
                continue;
            }
            Cell[] cells = _oldSlots.Column(column);
            if (oldRows.Any(old => old >= 0))
                slots = slots.WithColumn(column, row => oldRows[row] < 0 ? default : cells[oldRows[row]]);
            if (!IsAmong(Descriptive, column))
                WarnOfLoss(what, "values", lost: 0);
        }
        return slots;
    }

    /// <summary>The profile's factors, with the other columns that the case had in UCSlotLoad.</summary>
    private Table Factors(Table factors, string[] areas)
    {
        // Laid out, the rows are keyed by area whatever the file had.
        if (_original.Layout.Find("UCSlotLoad") is not { } old)
            return factors;
        Cell[] loads = old.Column(SlotLayout.LoadKey);
        foreach (string column in (string[])["sd", "p0"])
        {
            if (old.Rows().Any(row => !old[row, column].IsBlank && (column == "p0" || !loads[row].IsBlank)))
            {
                _findings.Warn(
                    $"the case's column {column} of UCSlotLoad, which is given load by load, is left out: "
                        + "the profile's factors apply to each load's p0 in PQ"
                );
            }
        }
        string[] extra = [.. ExtraColumns(old, OfFactors).Where(column => !IsAmong(Descriptive, column))];
        if (extra.Length == 0)
            return factors;

        Cell[] slots = old.Column(SlotReferences.Column);
        foreach (string column in extra)
        {
            int lost = old.Rows().Count(row => RowOf(slots[row]) < 0 && !old[row, column].IsBlank);
            WarnOfLoss($"column {column} of UCSlotLoad", "values", lost);
        }
        Table byArea = factors.HasValues("area") ? factors : SlotLayout.ForEveryArea(factors, areas, _findings);
        return WithExtra(byArea, old, extra);
    }

    private Table WithExtra(Table factors, Table old, string[] extra)
    {
        TableDraft joined = TableDraft.Of(factors);
        Dictionary<(string Area, string Slot), int> rows = factors
            .Rows()
            .ToDictionary(row => (factors[row, "area"].Id, factors[row, "slot"].Id));
        foreach (int row in old.Rows().Where(row => RowOf(old[row, "slot"]) >= 0))
        {
            Cell slot = _slots[RowOf(old[row, "slot"]), "idx"];
            Cell load = old[row, SlotLayout.LoadKey];
            if (!load.IsBlank || !rows.TryGetValue((old[row, "area"].Id, slot.Id), out int target))
            {
                target = joined.RowCount;
                Cell area = load.IsBlank ? old[row, "area"] : default;
                joined.Add(old.OriginOf(row), ("area", area), (SlotLayout.LoadKey, load), ("slot", slot));
            }
            foreach (string column in extra)
                joined.Set(target, column, old[row, column]);
        }
        return joined.ToTable();
    }

    private static IEnumerable<string> ExtraColumns(Table table, string[] replaced) =>
        table.Columns.Where(column => !IsAmong(replaced, column) && table.HasValues(column));

    private void WarnOfLoss(string what, string entries, int lost)
    {
        string loss = $"{entries} for slots that the profile does not have are left out ({lost} in all)";
        if (_added.Length > 0)
        {
            string lack = Uncovered($"{what} has no {entries}");
            _findings.Warn($"{lack}, so its defaults hold there" + (lost > 0 ? $"; its {loss}" : ""));
        }
        else if (lost > 0)
        {
            _findings.Warn($"of the case's {what}, the {loss}");
        }
    }

    private string Uncovered(string lack) =>
        $"the case's {lack} for {_added.Length} of the profile's slots, "
        + $"the first being {FileFindings.Quote(_added[0])}";
}
