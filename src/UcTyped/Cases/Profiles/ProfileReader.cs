using System.Text;

namespace UcTyped.Cases;

/// <summary>Reads a load profile's CSV into the tables UCSlot and UCSlotLoad.</summary>
internal static class ProfileReader
{
    /// <summary>What errors call the table.</summary>
    public const string Name = "profile";

    public const string Shape =
        "a profile is a CSV file with the header 'slot,sd', or 'slot' and one column for each area";

    // Loads hardly grow tenfold, but MW and percentages are almost always more than ten.
    private const double LargestLikelyFactor = 10;

    public static (Table Slots, Table Factors) Read(ReadOnlyMemory<byte> bytes, string[] areas, FileFindings findings)
    {
        ReadOnlyMemory<byte> utf8 = TextDecoding.ToUtf8(bytes)
            ?? throw findings.Fatal($"the file is not text; {Shape}");
        ProfileText profile = ProfileText.Split(Encoding.UTF8.GetString(utf8.Span), areas, findings);
        var slotColumns = new SlotColumns(profile, areas);
        List<(int Column, string? Area)> factorColumns = new FactorColumns(profile, areas, findings).Match(
            slotColumns.Used
        );
        foreach ((int column, string? area) in factorColumns)
            CheckUnit(profile, column, area, findings);

        Table slots = ReadSlots(profile, slotColumns, findings);
        WarnOfUnreadTimes(slots, slotColumns, profile.HeaderOrigin, findings);
        Cell[] ids = slots.Column("idx");
        var factors = new TableDraft("UCSlotLoad");
        foreach ((int row, (RowOrigin origin, List<string> fields)) in profile.Rows.Index())
        {
            foreach ((int column, string? area) in factorColumns)
            {
                Cell factor = Factor(fields[column], origin, profile.Header[column], findings);
                factors.Add(origin, ("area", area), ("slot", ids[row]), ("sd", factor));
            }
        }
        findings.ThrowIfErrors();
        Table loads = factors.ToTable();
        return loads.HasValues("sd") ? (slots, loads) : throw findings.Fatal("the profile has a header but no factors");
    }

    /// <summary>A finite number, with a decimal point or comma, or a percentage; otherwise null.</summary>
    public static double? Number(string field)
    {
        bool isPercent = field.EndsWith('%');
        Cell digits = (isPercent ? field[..^1] : field).Replace(',', '.');
        if (!digits.TryGetNumber(out double number) || !double.IsFinite(number))
            return null;
        return isPercent ? number / 100 : number;
    }

    private static Table ReadSlots(ProfileText profile, SlotColumns columns, FileFindings findings)
    {
        var slots = new TableDraft("UCSlot");
        Dictionary<string, int> lineOfSlot = [];
        foreach ((int row, (RowOrigin origin, List<string> fields)) in profile.Rows.Index())
        {
            Cell slot = columns.IdOf(fields, row);
            if (slot.IsBlank)
                Refuse("the slot has no id");
            else if (slot.Id.ToUpperInvariant() is "TOTAL" or "SUM" or "AVERAGE" or "MEAN")
                Refuse($"{Quoted()} looks like a summary of the other rows, not a slot: delete the row");
            else if (!lineOfSlot.TryAdd(slot.Id, origin.Row))
                Refuse($"{Quoted()} is repeated; it is first in row {lineOfSlot[slot.Id]}{ClockHint(slot)}");
            slots.Add(
                origin,
                ("idx", slot),
                ("position", columns.PositionOf(fields)),
                (SlotLength.TimeColumn, columns.TimeOf(fields))
            );

            string Quoted() => FileFindings.Quote(slot.Id);

            void Refuse(string cause) => findings.Error(origin, columns.Heading, cause);
        }
        return slots.ToTable();
    }

    /// <summary>Times in a spelling that is not understood would pass for slots of an hour.</summary>
    private static void WarnOfUnreadTimes(Table slots, SlotColumns columns, RowOrigin header, FileFindings findings)
    {
        string[] texts = SlotLength.TextsOf(slots);
        if (texts.Length < 2 || SlotTimes.Read(texts) is not null)
            return;
        bool countsByOne = Number(texts[1]) - Number(texts[0]) == 1;
        if (countsByOne || !(columns.NamesTimes || texts.All(text => text.Contains(':'))))
            return;
        string cause =
            "the slots' times are not understood, so they give no slot length; "
            + "write them as in 2024-03-01 06:15, or give the length yourself";
        findings.Warn(header, columns.Heading, cause);
    }

    private static string ClockHint(Cell slot) =>
        slot.Id.Contains(':') ? ". Where the clocks go back, add each time's offset from UTC, as in 02:00+01:00" : "";

    private static void CheckUnit(ProfileText profile, int column, string? area, FileFindings findings)
    {
        const string Remedy = "a profile holds factors on the case's loads, so divide by the load that the case gives";
        string heading = profile.Header[column];
        if (area is null && Headings.IsOfPower(heading))
        {
            findings.Error(profile.HeaderOrigin, heading, $"the column holds power or energy; {Remedy}");
            return;
        }
        foreach ((RowOrigin origin, List<string> fields) in profile.Rows)
        {
            if (Scaled(fields[column], heading) is not > LargestLikelyFactor)
                continue;
            string value = FileFindings.Quote(fields[column]);
            findings.Warn(origin, heading, $"{value} multiplies the loads. If it is in MW: {Remedy}");
            return;
        }
    }

    private static double? Scaled(string field, string heading) =>
        heading.Contains('%') && !field.EndsWith('%') ? Number(field) / 100 : Number(field);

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
