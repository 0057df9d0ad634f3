namespace UcTyped.Cases;

/// <summary>A profile's CSV, split into its header and the rows that fit it.</summary>
internal sealed class ProfileText
{
    private const int RecordsSearched = 30;

    private ProfileText(List<string> header, RowOrigin origin)
    {
        Header = header;
        HeaderOrigin = origin;
    }

    public List<string> Header { get; }

    public RowOrigin HeaderOrigin { get; }

    public List<(RowOrigin Origin, List<string> Fields)> Rows { get; } = [];

    public IEnumerable<int> Columns => Enumerable.Range(0, Header.Count);

    public static ProfileText Split(string text, string[] areas, FileFindings findings)
    {
        (char delimiter, int headerLine, List<string> header) = FindHeader(text, findings, (names, _) =>
            names.Exists(name => Headings.Key(name) == "slot")
        )
            ?? FindHeader(text, findings, (names, next) => IsHeader(names, next, areas))
            ?? throw findings.Fatal($"no header was found; {ProfileReader.Shape}");
        var profile = new ProfileText(header, new RowOrigin(findings.File, ProfileReader.Name, headerLine));
        foreach ((int line, List<string> fields) in CsvText.Records(text, delimiter, findings))
        {
            if (line <= headerLine)
                continue;
            RowOrigin origin = profile.HeaderOrigin with { Row = line };
            // Each factor becomes a row of three cells and an origin.
            findings.Reserve(ProfileReader.Name, header.Count - 1, 4);
            if (profile.Fits(fields))
            {
                profile.Rows.Add((origin, fields));
                continue;
            }
            bool hasTooMany = delimiter == ',' && fields.Count > header.Count;
            string hint = hasTooMany ? "; with decimal commas, separate the values by semicolons" : "";
            findings.Error(origin, null, $"the row has {fields.Count} values, but the header has {header.Count}{hint}");
        }
        return profile;
    }

    /// <summary>A column's fields that are not blank.</summary>
    public IEnumerable<string> ValuesOf(int column) =>
        Rows.Select(row => row.Fields[column]).Where(field => field.Length > 0);

    /// <summary>
    /// Whether a row has a field for each heading. Notes at its end may be left off, and are filled in.
    /// </summary>
    private bool Fits(List<string> fields)
    {
        if (fields.Count < Header.Count && Header.Skip(fields.Count).All(Headings.IsNote))
            fields.AddRange(Enumerable.Repeat("", Header.Count - fields.Count));
        return fields.Count >= Header.Count && fields.Skip(Header.Count).All(field => field.Length == 0);
    }

    /// <summary>Tells a header from a title above it, and from a first row of values.</summary>
    private static bool IsHeader(List<string> names, List<string> next, string[] areas)
    {
        bool namesAreas = areas.Length > 0 && !areas.Except(names, StringComparer.OrdinalIgnoreCase).Any();
        bool namesSlots = names.Exists(Headings.IsOfSlots);
        bool hasNumbers = names.Exists(name => ProfileReader.Number(name) is not null);
        if (hasNumbers)
            return namesAreas && (namesSlots || names[0].Length == 0);
        bool namesFactors = namesAreas || names.Exists(Headings.IsOfFactors);
        bool precedesValues =
            next.Count >= names.Count && next.Exists(field => ProfileReader.Number(field) is not null);
        return (namesSlots && namesFactors) || (precedesValues && (namesSlots || namesFactors));
    }

    private static (char Delimiter, int Line, List<string> Header)? FindHeader(
        string text,
        FileFindings findings,
        Func<List<string>, List<string>, bool> isHeader
    )
    {
        foreach (char delimiter in ",;\t|")
        {
            (int Line, List<string> Fields)[] records =
            [
                .. CsvText.Records(text, delimiter, new FileFindings(findings.File)).Take(RecordsSearched),
            ];
            for (int i = 0; i < records.Length; i++)
            {
                List<string> fields = records[i].Fields;
                List<string> names = fields[..(fields.FindLastIndex(name => name.Length > 0) + 1)];
                if (names.Count > 1 && isHeader(names, i + 1 < records.Length ? records[i + 1].Fields : []))
                    return (delimiter, records[i].Line, names);
            }
        }
        return null;
    }
}
