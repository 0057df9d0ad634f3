namespace UcTyped.Cases;

/// <summary>Rearranges a case's tables, whichever layout they came in, into the one that routines bind.</summary>
internal sealed class CaseLayout
{
    private readonly OrderedDictionary<string, Table> _tables = new(StringComparer.OrdinalIgnoreCase);

    private CaseLayout(TableSet source)
    {
        Findings = new FileFindings(source.Source);
        foreach (Problem problem in source.Problems)
            Findings.Add(problem);
        // An empty sheet means no more than a missing one.
        foreach (Table table in source.Where(table => table.RowCount > 0 || !Schema.IsKnown(table.Name)))
            Put(table);
    }

    public FileFindings Findings { get; }

    public static TableSet Arrange(TableSet source, double? slotHours)
    {
        var layout = new CaseLayout(source);
        IReadOnlyList<Problem> problems = layout.Findings.Problems;
        try
        {
            StructureChecks.Run(source, layout);
            bool isSnapshot = ConfigLayout.IsSnapshot(layout);
            ConfigLayout.Arrange(layout, slotHours);
            RampPeriodLayout.Arrange(layout, source);
            AreaLayout.Arrange(layout);
            SlotLayout.Arrange(layout);
            SlotLength.Arrange(layout);
            SlotStamps.Arrange(layout);
            DeviceLayout.Arrange(layout);
            UnitLayout.Arrange(layout, isSnapshot);
            JumperLayout.Arrange(layout);
            CostLayout.Arrange(layout);
            StudyLayout.Arrange(layout);
        }
        catch (CaseException pastLimit)
        {
            problems = pastLimit.Problems;
        }
        return new TableSet(layout._tables.Values, source.Source)
        {
            Problems = problems,
            UnreadColumns = Schema.UnreadColumns,
            Format = CaseFormat.Instance,
        };
    }

    public static Table Empty(string name, params string[] columns) => new(name, columns, [], origins: null);

    public Table? Find(string name) => _tables.GetValueOrDefault(name);

    public void Put(Table table) => _tables[table.Name] = table;
}
