namespace UcTyped.Cases;

/// <summary>Reads a load profile into the tables UCSlot and UCSlotLoad.</summary>
internal static class ProfileReader
{
    /// <summary>What errors call the table.</summary>
    public const string Name = "profile";

    private const string Form =
        "a profile is a CSV file with the header 'slot,sd', or 'slot' and one column for each area";

    // Loads hardly grow tenfold, but MW and percentages are almost always more than ten.
    private const double LargestLikelyFactor = 10;

    public static (Table Slots, Table Factors) Read(ArraySegment<byte> bytes, string[] areas, FileFindings findings)
    {
        var shape = new TableShape(Name, (names, next) => HeaderScore(names, next, areas), _ => ColumnKind.Text)
        {
            NoHeader = $"no header was found; {Form}",
        };
        WrittenTable profile = TableFile.Read(bytes, shape, findings);
        if (profile.Rows.Count > CaseLimits.ProfileRows)
            throw ProfileFile.TooLong(findings.File);
        // Each factor becomes a row of three cells.
        findings.Reserve(Name, (long)profile.Rows.Count * (profile.Header.Length - 1), columns: 3);
        var slotColumns = new SlotColumns(profile, areas.Contains);
        List<(int Column, string? Area)> factorColumns = new FactorColumns(profile, areas, findings).Match(
            slotColumns.Used
        );
        foreach ((int column, string? area) in factorColumns)
            CheckUnit(profile, column, area, findings);

        Table slots = slotColumns.ToSlots(profile.Rows.ConvertAll(row => row.Cells));
        CheckSlots(slots, slotColumns.Heading, findings);
        slotColumns.WarnOfUnreadTimes(slots);
        Cell[] ids = slots.Column("idx");
        var factors = new TableDraft("UCSlotLoad");
        foreach (int row in slots.Rows())
        {
            RowOrigin origin = profile.OriginOf(row);
            foreach ((int column, string? area) in factorColumns)
            {
                Cell factor = Factor(profile.Text(row, column), origin, profile.Header[column], findings);
                factors.Add(origin, ("area", area), ("slot", ids[row]), ("sd", factor));
            }
        }
        findings.ThrowIfErrors();
        Table loads = factors.ToTable();
        return loads.HasValues("sd") ? (slots, loads) : throw findings.Fatal("the profile has a header but no factors");
    }

    /// <summary>Tells a header from a title above it, and from a first row of values.</summary>
    private static int HeaderScore(string[] names, string[] next, string[] areas)
    {
        if (names.Length < 2)
            return 0;
        if (names.Any(name => Headings.Key(name) == "slot"))
            return 2;
        bool namesAreas = areas.Length > 0 && !areas.Except(names, StringComparer.OrdinalIgnoreCase).Any();
        bool namesSlots = names.Any(Headings.IsOfSlots);
        if (names.Any(IsNumber))
            return namesAreas && (namesSlots || names[0].Length == 0) ? 1 : 0;
        bool namesFactors = namesAreas || names.Any(Headings.IsOfFactors);
        bool precedesValues = next.Length >= names.Count(name => !Headings.IsNote(name)) && next.Any(IsNumber);
        return (namesSlots && namesFactors) || (precedesValues && (namesSlots || namesFactors)) ? 1 : 0;

        static bool IsNumber(string text) => NumberText.Small(text) is not null;
    }

    private static void CheckSlots(Table slots, string heading, FileFindings findings)
    {
        Dictionary<string, int> lineOfSlot = [];
        foreach ((int row, Cell slot) in slots.Column("idx").Index())
        {
            RowOrigin origin = slots.OriginOf(row);
            if (slot.IsBlank)
            {
                Refuse("the slot has no id");
            }
            else if (SummaryRows.IsLabel(slot.Id))
            {
                Refuse(
                    $"{FileFindings.Quote(slot.Id)} looks like a summary of the other rows, not a slot: delete the row"
                );
            }
            else if (!lineOfSlot.TryAdd(slot.Id, origin.Row))
            {
                Refuse(SlotColumns.Repeated(slot.Id, lineOfSlot[slot.Id]));
            }

            void Refuse(string cause) => findings.Error(origin, heading, cause);
        }
    }

    private static void CheckUnit(WrittenTable profile, int column, string? area, FileFindings findings)
    {
        const string Remedy = "a profile holds factors on the case's loads, so divide by the load that the case gives";
        string heading = profile.Header[column];
        if (area is null && Headings.IsOfPower(heading))
        {
            findings.Error(profile.HeaderOrigin, heading, $"the column holds power or energy; {Remedy}");
            return;
        }
        for (int row = 0; row < profile.Rows.Count; row++)
        {
            if (Scaled(profile.Text(row, column), heading) is not > LargestLikelyFactor)
                continue;
            string value = FileFindings.Quote(profile.Text(row, column));
            findings.Warn(profile.OriginOf(row), heading, $"{value} multiplies the loads. If it is in MW: {Remedy}");
            return;
        }
    }

    private static double? Scaled(string field, string heading) =>
        heading.Contains('%') && !field.EndsWith('%') ? NumberText.Small(field) / 100 : NumberText.Small(field);

    private static Cell Factor(string field, RowOrigin origin, string heading, FileFindings findings)
    {
        if (Scaled(field, heading) is { } factor)
            return factor;
        if (field.Length == 0)
            findings.Warn(origin, heading, "the factor is blank, so it is 1");
        else
            findings.Error(origin, heading, $"{FileFindings.Quote(field)} is not a finite number");
        return default;
    }
}
