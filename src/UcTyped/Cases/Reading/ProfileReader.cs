using System.Text;

namespace UcTyped.Cases;

/// <summary>Reads a load profile's CSV into the tables UCSlot and UCSlotLoad.</summary>
internal static class ProfileReader
{
    private const string Name = "profile";
    private const string Shape = "a profile is a CSV file with the header 'slot,sd', or 'slot' and one column for each area";
    private const int RecordsSearched = 30;

    public static (Table Slots, Table Factors) Read(ReadOnlyMemory<byte> bytes, string[] areas, FileFindings findings)
    {
        string text = Encoding.UTF8.GetString((TextDecoding.ToUtf8(bytes) ?? throw findings.Fatal($"the file is not text; {Shape}")).Span);
        (char delimiter, int headerLine, List<string> header) = FindHeader(text, findings);
        int slotColumn = header.FindIndex(name => Is(name, "slot"));
        int positionColumn = areas.Contains("position") ? -1 : header.FindIndex(name => Is(name, "position"));
        var origin = new RowOrigin(findings.File, Name, headerLine);
        List<(int Column, string? Area)> factorColumns = MatchAreas(header, [slotColumn, positionColumn], areas, origin, findings);
        findings.ThrowIfErrors();

        var slots = new TableDraft("UCSlot");
        var factors = new TableDraft("UCSlotLoad");
        Dictionary<string, int> lineOfSlot = [];
        foreach ((int line, List<string> fields) in CsvText.Records(text, delimiter, findings).Where(record => record.Line > headerLine))
        {
            origin = origin with { Row = line };
            findings.Reserve(Name, factorColumns.Count, 4);
            if (fields.Count < header.Count || fields.Skip(header.Count).Any(field => field.Length > 0))
            {
                string hint = delimiter == ',' && fields.Count > header.Count ? "; with decimal commas, separate the values by semicolons" : "";
                findings.Error(origin, null, $"the row has {fields.Count} values, but the header has {header.Count}{hint}");
                continue;
            }
            Cell slot = fields[slotColumn];
            if (slot.IsBlank)
                findings.Error(origin, "slot", "the slot has no id");
            else if (slot.Id.ToUpperInvariant() is "TOTAL" or "SUM" or "AVERAGE" or "MEAN")
                findings.Error(origin, "slot", $"{FileFindings.Quote(slot.Id)} looks like a summary of the other rows, not a slot: delete the row");
            else if (!lineOfSlot.TryAdd(slot.Id, line))
                findings.Error(origin, "slot", $"{FileFindings.Quote(slot.Id)} is repeated; it is first in row {lineOfSlot[slot.Id]}");
            slots.Add(origin, ("idx", slot), ("position", positionColumn < 0 ? null : fields[positionColumn]));
            foreach ((int column, string? area) in factorColumns)
                factors.Add(origin, ("area", area), ("slot", slot), ("sd", Factor(fields[column], origin, header[column], findings)));
        }
        findings.ThrowIfErrors();
        Table loads = factors.ToTable();
        return loads.HasValues("sd") ? (slots.ToTable(), loads) : throw findings.Fatal("the profile has a header but no factors");
    }

    private static bool Is(string written, string name) => written.Equals(name, StringComparison.OrdinalIgnoreCase);

    private static (char Delimiter, int Line, List<string> Header) FindHeader(string text, FileFindings findings)
    {
        foreach (char delimiter in ",;\t")
        {
            foreach ((int line, List<string> fields) in CsvText.Records(text, delimiter, new FileFindings(findings.File)).Take(RecordsSearched))
            {
                List<string> header = fields[..(fields.FindLastIndex(name => name.Length > 0) + 1)];
                if (header.Count > 1 && header.Exists(name => Is(name, "slot")))
                    return (delimiter, line, header);
            }
        }
        throw findings.Fatal($"no header was found; {Shape}");
    }

    /// <summary>The columns that hold factors, each with its area, or with none for the whole system.</summary>
    private static List<(int Column, string? Area)> MatchAreas(List<string> header, int[] others, string[] areas, RowOrigin origin, FileFindings findings)
    {
        HashSet<string> exact = [.. areas];
        ILookup<string, string> anyCase = areas.ToLookup(area => area, StringComparer.OrdinalIgnoreCase);
        int system = header.FindIndex(name => Is(name, "sd") && !exact.Contains(name));
        List<(int Column, string? Area)> columns = system < 0 ? [] : [(system, null)];
        HashSet<string> covered = [];
        // A first column without a heading is the index that pandas writes.
        foreach (int i in Enumerable.Range(0, header.Count).Where(i => i != system && !others.Contains(i) && (i > 0 || header[i].Length > 0)))
        {
            string id = Cell.NormalizeId(header[i]);
            string? area = exact.Contains(id) ? id : anyCase[id].Count() == 1 ? anyCase[id].First() : null;
            if (area is null ? Is(id, "sd") || Is(id, "slot") : !covered.Add(area))
                findings.Error(origin, header[i], "the column appears twice");
            else if (area is not null && system >= 0)
                findings.Error(origin, header[i], "the profile has both 'sd' for the whole system and a column for an area: keep one kind");
            else if (area is not null)
                columns.Add((i, area));
            else if (system >= 0)
                findings.Warn(origin, header[i], "the column is not read, since 'sd' holds the factors");
            else if (!findings.IsFull)
                findings.Error(origin, header[i], $"the case has no area {FileFindings.Quote(id)}{Spelling.Suggest(id, areas.Append("sd"))}");
        }
        foreach (string area in areas.Where(area => system < 0 && !covered.Contains(area)))
            findings.Error(origin, null, $"there is no column for area {FileFindings.Quote(area)}, and no column 'sd' for the whole system");
        return columns;
    }

    private static Cell Factor(string field, RowOrigin origin, string column, FileFindings findings)
    {
        if (field.Length == 0)
        {
            findings.Warn(origin, column, "the factor is blank, so it is 1");
            return default;
        }
        bool isPercent = field.EndsWith('%');
        Cell digits = (isPercent ? field[..^1] : field).Replace(',', '.');
        if (digits.TryGetNumber(out double factor) && double.IsFinite(factor))
            return isPercent ? factor / 100 : factor;
        findings.Error(origin, column, $"{FileFindings.Quote(field)} is not a finite number");
        return default;
    }
}
