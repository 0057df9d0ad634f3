namespace UcTyped.Cases;

/// <summary>The one-row table Config: the base in MVA and, where the case gives it, the slot length in hours.</summary>
internal static class ConfigLayout
{
    public const double DefaultBaseMva = 100;

    /// <summary>The column that marks a case as one instant, until it is given slots.</summary>
    public const string Snapshot = "snapshot";

    /// <summary>The value of the column <c>model</c> for a case that follows Egret's conventions.</summary>
    public const string Egret = "egret";

    /// <summary>The same for those of UnitCommitment.jl.</summary>
    public const string Ucjl = "ucjl";

    private static readonly string[] Sizes = ["mva", "t"];

    /// <summary>The tool whose conventions a case follows; null for none.</summary>
    public static string? ModelOf(Table? config) =>
        (config?.RowCount > 0 ? config[0, "model"].Id.ToLowerInvariant() : "") is (Egret or Ucjl) and var model
            ? model
            : null;

    public static double BaseMva(TableSet tables) => BaseMva(tables.Find("Config"));

    /// <summary>Ask before the slots are arranged, since every case has one after that.</summary>
    public static bool IsSnapshot(CaseLayout layout)
    {
        if (layout.Find("Config") is not { } config || config[0, Snapshot].IsBlank)
            return false;
        double mark = config[0, Snapshot].NumberOr(double.NaN);
        if (mark is not (0 or 1))
            layout.Findings.Error(config.OriginOf(0), Snapshot, "the value is 1 or 0");
        return mark == 1 && (layout.Find("UCSlot") ?? layout.Find("UCTSlot") ?? layout.Find("UCSlotLoad")) is null;
    }

    public static void Arrange(CaseLayout layout, double? slotHours)
    {
        Table config = layout.Find("Config")
            ?? new Table(
                "Config",
                [],
                [
                    [],
                ],
                origins: null
            );
        if (config.RowCount > 1)
            layout.Findings.Error(config.OriginOf(1), null, "the table has one row, with the columns mva and t");
        if (!config[0, "model"].IsBlank && ModelOf(config) is null)
            layout.Findings.Warn(config.OriginOf(0), "model", $"only '{Egret}' and '{Ucjl}' mean something here");
        IEnumerable<string> given = Sizes.Where(column => !config[0, column].IsBlank);
        foreach (string column in given.Where(column => Positive(config[0, column]) is null))
        {
            layout.Findings.Error(
                config.OriginOf(0),
                column,
                $"{FileFindings.Quote(config[0, column].ToString())} is not a positive number"
            );
        }
        double hours = slotHours ?? Positive(config[0, "t"]) ?? double.NaN;
        layout.Put(config.Pick([0]).WithColumn("mva", _ => BaseMva(config)).WithColumn("t", _ => hours));
    }

    private static double BaseMva(Table? config) =>
        (config?.RowCount > 0 ? Positive(config[0, "mva"]) : null) ?? DefaultBaseMva;

    private static double? Positive(Cell cell) =>
        cell.TryGetNumber(out double value) && value > 0 && double.IsFinite(value) ? value : null;
}
