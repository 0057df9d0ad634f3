namespace UcTyped.Cases;

/// <summary>The one-row table Config: the base in MVA and, where the case gives it, the slot length in hours.</summary>
internal static class ConfigLayout
{
    public const double DefaultBaseMva = 100;

    public static double BaseMva(TableSet tables) => BaseMva(tables.Find("Config"));

    public static void Arrange(CaseLayout layout)
    {
        Table config = layout.Find("Config") ?? new Table("Config", [], [[]], origins: null);
        if (config.RowCount > 1)
            layout.Findings.Error(config.OriginOf(1), null, "the table has one row, with the columns mva and t");
        foreach (string column in Schema.ColumnsOf("Config").Where(column => !config[0, column].IsBlank && Positive(config[0, column]) is null))
            layout.Findings.Error(config.OriginOf(0), column, $"{FileFindings.Quote(config[0, column].ToString())} is not a positive number");
        layout.Put(config.Pick([0]).WithColumn("mva", _ => BaseMva(config)).WithColumn("t", _ => Positive(config[0, "t"]) ?? double.NaN));
    }

    private static double BaseMva(Table? config) => (config?.RowCount > 0 ? Positive(config[0, "mva"]) : null) ?? DefaultBaseMva;

    private static double? Positive(Cell cell) => cell.TryGetNumber(out double value) && value > 0 && double.IsFinite(value) ? value : null;
}
