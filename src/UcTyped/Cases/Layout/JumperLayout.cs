namespace UcTyped.Cases;

/// <summary>Adds the rows of Jumper to Line, as lines without reactance.</summary>
internal static class JumperLayout
{
    public static void Arrange(CaseLayout layout)
    {
        if (layout.Find("Jumper") is not { } jumpers)
            return;
        Table lines = layout.Find("Line") ?? CaseLayout.Empty("Line", "idx");
        // Lines without ids go by their row numbers.
        if (lines.IndexOf("idx") < 0)
            lines = lines.WithColumn("idx", row => row + 1);
        Cell[] ids = IdsBeside(jumpers.Column("idx"), [.. lines.Ids("idx")]);
        Table ties = jumpers.WithColumn("idx", row => ids[row]).WithColumn("x", _ => 0);
        layout.Put(TableOperations.Stack("Line", [lines, ties], layout.Findings));
    }

    /// <summary>In AMS a jumper may have the id of a line, or none.</summary>
    private static Cell[] IdsBeside(Cell[] written, HashSet<string> lines)
    {
        var ids = new Cell[written.Length];
        for (int row = 0; row < ids.Length; row++)
        {
            Cell id = written[row].IsBlank ? $"Jumper_{row + 1}" : written[row];
            while (lines.Contains(id.Id))
                id = $"Jumper_{id.Id}";
            ids[row] = id;
        }
        return ids;
    }
}
