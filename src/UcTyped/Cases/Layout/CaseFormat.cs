using UcTyped.Binding;

namespace UcTyped.Cases;

/// <summary>Tells the binder about the tables of a case.</summary>
internal sealed class CaseFormat : TableFormat
{
    public static CaseFormat Instance { get; } = new();

    public override bool IsOptional(string table, Type reader) =>
        Schema.IsKnown(table) || reader.Assembly == typeof(Case).Assembly;

    // A factor for one load must not be taken for that of its whole area.
    public override string? OptionalKey(string table) =>
        table.Equals("UCSlotLoad", StringComparison.OrdinalIgnoreCase) ? SlotLayout.LoadKey : null;

    public override IEnumerable<Problem> Review(TableSet tables, ColumnReads reads, IReadOnlyList<Problem> known)
    {
        var findings = new FileFindings(tables.Source);
        // A wrong id in a row would also be reported as a row that is missing, and a missing key as unread columns.
        if (known.All(problem => problem.IsWarning))
        {
            new UnreadData(tables, reads, known, findings).Warn();
            MissingData.WarnOfLoadFactors(tables, reads, known, findings);
            MissingData.WarnOfCosts(tables, reads, known, findings);
        }
        return findings.Problems;
    }
}
