using UcTyped.Binding;

namespace UcTyped.Cases;

/// <summary>
/// Warns of data that a routine passes over: any that is given by slot, and what other routines read.
/// </summary>
/// <param name="tables">The case, as laid out.</param>
/// <param name="reads">What the routine has read.</param>
/// <param name="known">What has been reported already, and so is not reported again.</param>
/// <param name="findings">Receives the warnings.</param>
internal sealed class UnreadData(
    TableSet tables,
    ColumnReads reads,
    IReadOnlyList<Problem> known,
    FileFindings findings
)
{
    private const string UnreadTable = "the routine does not read this table, so its rows have no effect";
    private const string UnreadColumn = "the routine does not read this column, so its values have no effect";

    // Columns that describe a row, and those that the layout has used up.
    private static readonly HashSet<string> Harmless = new(
        ["uid", "idx", "name", "label", "position", "zone", "unnamed 1", .. Schema.NoteColumns],
        StringComparer.OrdinalIgnoreCase
    );

    public void Warn()
    {
        WarnOfStudyData();

        HashSet<string> slots = [.. tables.Find("UCSlot")?.Ids("idx") ?? []];
        foreach (Table table in tables.Where(table => table.RowCount > 0 && IsBySlot(table, slots)))
        {
            if (reads.IsRead(table))
                WarnOfColumns(table);
            else
                WarnOfTable(table);
        }
        if (tables.Find("PVD1") is { } devices && !reads.IsRead(devices))
            WarnOfTable(devices);
        // A routine that passes over a whole pglib-uc case says so itself, with the routine to use.
        if (tables.Find("UCSlotReserve") is null && tables.Find("StaticGen") is { } units)
        {
            WarnOfColumn(units, "ramp_up", cell => !cell.IsBlank, "; PglibUC and SCUC read it");
            WarnOfColumn(units, "ramp_down", cell => !cell.IsBlank, "; PglibUC and SCUC read it");
            WarnOfColumn(units, "renewable", cell => IsOtherThan(cell, 0), "; PglibUC and SCUC read it");
        }
    }

    /// <summary>What is by slot, and the columns of units, are told below.</summary>
    private void WarnOfStudyData()
    {
        foreach ((Table table, string? column) in StudyData.In(tables))
        {
            if (table.Name.StartsWith("UCSlot", StringComparison.OrdinalIgnoreCase) || table.IsNamed("StaticGen"))
                continue;
            if (column is not null)
                WarnOfColumn(table, column, cell => !cell.IsBlank, "; SCUC reads it");
            else if (!reads.IsRead(table))
                findings.Warn($"{UnreadTable}; SCUC reads it", table.OriginOf(0).Table);
        }
    }

    private static bool IsBySlot(Table table, HashSet<string> slots)
    {
        // The ED tables of AMS are for another study, and UCTSlot is laid out again as UCSlot.
        if (table.Name.StartsWith("EDSlot", StringComparison.OrdinalIgnoreCase) || table.IsNamed("UCTSlot"))
            return false;
        return table.Name.StartsWith("UCSlot", StringComparison.OrdinalIgnoreCase)
            || (table.IndexOf("slot") >= 0 && table.Ids("slot").Any(slots.Contains));
    }

    private static bool IsOtherThan(Cell cell, double usual) =>
        !cell.IsBlank && !(cell.TryGetNumber(out double value) && value == usual);

    private void WarnOfTable(Table table)
    {
        if (!table.IsNamed("UCSlotReserve") && !IsReported(table.Name, column: null))
            findings.Warn(UnreadTable, table.Name);
    }

    private void WarnOfColumns(Table table)
    {
        bool listsSlots = table.IsNamed("UCSlot");
        foreach (string column in table.Columns.Where(column => !Harmless.Contains(column)))
        {
            if (listsSlots && Schema.KnownColumn("UCSlot", column) is not (null or "duration"))
                continue;
            if (column.Equals("u", StringComparison.OrdinalIgnoreCase))
                WarnOfColumn(table, column, cell => IsOtherThan(cell, 1));
            else if (!listsSlots || !column.Equals("sd", StringComparison.OrdinalIgnoreCase))
                WarnOfColumn(table, column, cell => !cell.IsBlank, Consequence(table, column));
        }
    }

    private static string Consequence(Table table, string column) =>
        column.Equals(CaseFormat.Instance.OptionalKey(table.Name), StringComparison.OrdinalIgnoreCase)
            ? ", nor have the rows that name a load in it: factors are read by area"
            : "";

    private void WarnOfColumn(Table table, string column, Predicate<Cell> matters, string more = "")
    {
        if (table.IndexOf(column) < 0 || reads.IsRead(table, column))
            return;
        int row = Array.FindIndex(table.Column(column), matters);
        if (row >= 0 && !IsReported(table.OriginOf(row).Table, column))
        {
            Problem problem = Problem.At(findings.File, table.OriginOf(row), column, UnreadColumn + more);
            findings.Add(problem with { IsWarning = true, Row = null });
        }
    }

    private bool IsReported(string table, string? column) =>
        known.Any(problem => problem.Table == table && problem.Column == column);
}
