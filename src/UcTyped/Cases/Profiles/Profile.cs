namespace UcTyped.Cases;

/// <summary>Puts a load profile's slots in place of a case's own.</summary>
internal static class Profile
{
    private static readonly HashSet<string> Replaced = new(StringComparer.OrdinalIgnoreCase)
    {
        "UCSlot",
        "UCTSlot",
        "UCSlotLoad",
    };

    public static Case Apply(Case original, ReadOnlyMemory<byte> csv, string path)
    {
        var findings = new FileFindings(path);
        (Table slots, Table factors) = ProfileReader.Read(
            csv,
            original.Layout.Find("Area")?.Ids("idx") ?? [],
            findings
        );
        string[] before = original.Layout.Find("UCSlot")?.Ids("idx") ?? [];
        string[] after = slots.Ids("idx");
        HashSet<string> gone = [.. before.Except(after)];
        string[] added = [.. after.Except(before)];
        HashSet<string> own = [.. before];

        List<Table> tables = [];
        foreach (Table table in original.Tables.Where(table => !Replaced.Contains(table.Name)))
        {
            Cell[] slotOfRow = table.Column("slot");
            // The ED tables of AMS are keyed by slots of their own.
            if (
                table.Name.StartsWith("EDSlot", StringComparison.OrdinalIgnoreCase)
                || !Array.Exists(slotOfRow, slot => own.Contains(slot.Id))
            )
            {
                // With slots, the case is no snapshot.
                tables.Add(table.IsNamed("Config") ? table.WithoutColumn(ConfigLayout.Snapshot) : table);
                continue;
            }
            tables.Add(table.Pick(table.Rows().Where(row => !gone.Contains(slotOfRow[row].Id))));
            if (added.Length == 0)
                continue;
            string uncovered =
                $"the case's table {table.Name} has no rows for {added.Length} of the profile's slots, "
                + $"the first being {FileFindings.Quote(added[0])}";
            if (table.Name.Equals("UCSlotReserve", StringComparison.OrdinalIgnoreCase))
                findings.Error($"{uncovered}: a profile for a pglib-uc case must use the case's own slot ids");
            else
                findings.Warn($"{uncovered}, so its defaults hold there");
        }
        findings.ThrowIfErrors();
        IEnumerable<Problem> earlier = original.Tables.Problems.Where(problem =>
            problem.File == original.Source && !Replaced.Contains(problem.Table ?? "")
        );
        return new Case([.. tables, slots, factors], original.Source, [.. earlier, .. findings.Problems]);
    }
}
