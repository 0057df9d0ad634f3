using UcTyped.Binding;

namespace UcTyped.Cases;

/// <summary>Warns of every table and column that has values and that a routine does not read.</summary>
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

    private readonly HashSet<(string? Table, string? Column)> _reported =
    [
        .. known.Select(problem => (problem.Table, problem.Column)),
    ];

    private readonly HashSet<(Table Table, string? Column)> _ofStudies = [.. StudyData.In(tables)];

    // A routine that passes over a whole pglib-uc case says so itself, with the routine to use.
    private readonly bool _isPglib = tables.Find("UCSlotReserve") is not null;

    public void Warn()
    {
        foreach (Table table in tables.Where(table => table.RowCount > 0))
        {
            if (!reads.IsRead(table))
                WarnOfTable(table);
            else if (!table.IsNamed("UCTSlot"))
                WarnOfColumns(table);
        }
    }

    private static bool IsOtherThan(Cell cell, double usual) =>
        !cell.IsBlank && !(cell.TryGetNumber(out double value) && value == usual);

    private static bool IsBySlot(Table table) => table.Name.StartsWith("UCSlot", StringComparison.OrdinalIgnoreCase);

    private static bool IsOfPglib(Table table, string column) =>
        Schema.KnownColumn(table.Name, column) is "ramp_up" or "ramp_down" or "renewable";

    private static bool Is(string column, string name) => column.Equals(name, StringComparison.OrdinalIgnoreCase);

    private void WarnOfTable(Table table)
    {
        // The routine tells of storage itself. DG only gathers the devices.
        bool isToldElsewhere = table.IsNamed("UCSlotReserve") || table.IsNamed("ESD1") || table.IsNamed("DG");
        string written = table.OriginOf(0).Table;
        if (isToldElsewhere || PassedOver.IsForOtherUse(table) || !_reported.Add((written, null)))
            return;

        findings.Warn(UnreadTable + (_ofStudies.Contains((table, null)) ? "; SCUC reads it" : ""), written);
    }

    private void WarnOfColumns(Table table)
    {
        foreach (string column in table.Columns)
        {
            if (Matters(table, column) is not { } matters)
                continue;

            Cell[] cells = table.Column(column);
            IReadOnlySet<string> read = reads.OriginsRead(column);
            int row = table
                .Rows()
                .FirstOrDefault(row => !read.Contains(table.OriginOf(row).Table) && matters(cells[row]), -1);
            if (row < 0 || !_reported.Add((table.OriginOf(row).Table, column)))
                continue;

            Problem problem = Problem.At(
                findings.File,
                table.OriginOf(row),
                column,
                UnreadColumn + Advice(table, column)
            );
            findings.Add(problem with { IsWarning = true, Row = null });
        }
    }

    /// <summary>Which cells of a column ask for something; null if none can.</summary>
    private Predicate<Cell>? Matters(Table table, string column)
    {
        if (reads.WantedIn(table).Contains(column, StringComparer.OrdinalIgnoreCase))
            return null;
        if (Is(column, "u"))
            return cell => IsOtherThan(cell, 1);
        if (_isPglib && IsOfPglib(table, column))
            return null;
        if (_ofStudies.Contains((table, column)))
            return cell => !cell.IsBlank;
        if (PassedOver.IsForOtherUse(table, column))
            return null;

        // In a column that another routine reads, 0 is the default.
        bool isOfAnother = Schema.KnownColumn(table.Name, column) is not null && !IsBySlot(table);
        return isOfAnother ? cell => IsOtherThan(cell, 0) : cell => !cell.IsBlank;
    }

    private string Advice(Table table, string column)
    {
        if (Is(column, CaseFormat.Instance.OptionalKey(table.Name) ?? ""))
            return ", nor have the rows that name a load in it: factors are read by area";
        if (IsOfPglib(table, column))
            return "; PglibUC and SCUC read it";
        return _ofStudies.Contains((table, column)) ? "; SCUC reads it" : "";
    }
}
