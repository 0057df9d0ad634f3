namespace UcTyped.Cases;

/// <summary>Finds the columns of a profile that hold factors, and accounts for all the others.</summary>
internal sealed class FactorColumns(WrittenTable profile, string[] areas, FileFindings findings)
{
    private readonly HashSet<string> _exact = [.. areas];
    private readonly ILookup<string, string> _anyCase = areas.ToLookup(area => area, StringComparer.OrdinalIgnoreCase);

    /// <summary>Each column with its area, or with none for the whole system.</summary>
    public List<(int Column, string? Area)> Match(HashSet<int> ofSlots)
    {
        // A first column without a heading is the index that pandas writes.
        int[] rest =
        [
            .. profile.Columns.Where(i => !ofSlots.Contains(i) && (profile.Places[i] > 0 || Heading(i).Length > 0)),
        ];
        int system = SystemColumn(rest);
        List<(int Column, string? Area)> columns = system < 0 ? [] : [(system, null)];
        HashSet<string> covered = [];
        foreach (int i in rest.Where(i => i != system))
        {
            string? area = AreaOf(i);
            if (area is null ? Is(i, "sd") || Is(i, "slot") : !covered.Add(area))
                Error(i, "the column appears twice");
            else if (area is not null && system >= 0)
                Error(i, "the profile has both 'sd' for the whole system and a column for an area: keep one kind");
            else if (area is not null)
                columns.Add((i, area));
            else
                PassOver(i, system);
        }
        foreach (string area in areas.Where(area => system < 0 && !covered.Contains(area)))
        {
            string cause =
                $"there is no column for area {FileFindings.Quote(area)}, " + "and no column 'sd' for the whole system";
            findings.Error(profile.HeaderOrigin, null, cause);
        }
        return columns;
    }

    private int SystemColumn(int[] rest)
    {
        int named = rest.FirstOrDefault(i => Is(i, "sd") && !_exact.Contains(Heading(i)), -1);
        if (named >= 0 || rest.Any(i => AreaOf(i) is not null))
            return named;
        if (rest.Where(i => Headings.IsOfFactors(Heading(i))).ToArray() is [int usual])
            return usual;
        // With several areas, an unknown heading is more likely an area's, mistyped.
        if (areas.Length > 1 || rest.Where(HoldsNumbers).ToArray() is not [int only])
            return -1;
        Warn(only, "the column is taken for the load factors, being the only one with numbers; name it 'sd' to say so");
        return only;
    }

    private void PassOver(int column, int system)
    {
        if (system >= 0)
        {
            Warn(column, $"the column is not read, since {FileFindings.Quote(Heading(system))} holds the factors");
        }
        else if (!HoldsNumbers(column))
        {
            Warn(column, "the column is not read, since it is no area's");
        }
        else if (!findings.IsFull)
        {
            string id = Cell.NormalizeId(Heading(column));
            Error(column, $"the case has no area {FileFindings.Quote(id)}{Spelling.Suggest(id, areas.Append("sd"))}");
        }
    }

    /// <summary>Whether a column could be one of factors, rather than of notes or dates.</summary>
    private bool HoldsNumbers(int column) =>
        !Headings.IsNote(Heading(column))
        && !Headings.IsOfSlots(Heading(column))
        && profile.ValuesOf(column).Any()
        && profile.ValuesOf(column).All(field => NumberText.Small(field) is not null);

    private string? AreaOf(int column)
    {
        string id = Cell.NormalizeId(Heading(column));
        return _exact.Contains(id) ? id
            : _anyCase[id].Count() == 1 ? _anyCase[id].First()
            : null;
    }

    private string Heading(int column) => profile.Header[column];

    private bool Is(int column, string name) => Heading(column).Equals(name, StringComparison.OrdinalIgnoreCase);

    private void Error(int column, string cause) => findings.Error(profile.HeaderOrigin, Heading(column), cause);

    private void Warn(int column, string cause) => findings.Warn(profile.HeaderOrigin, Heading(column), cause);
}
