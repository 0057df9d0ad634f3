namespace UcTyped.Cases;

/// <summary>
/// Notes the time for which another tool's file gave its ramps, so that they keep their rate at any slot length.
/// </summary>
internal static class RampPeriodLayout
{
    private const string Column = "ramp_t";

    /// <summary>Call once Config is arranged. The source still has the slot length that the file gave.</summary>
    public static void Arrange(CaseLayout layout, TableSet source)
    {
        Table config = layout.Find("Config")!;
        bool isOtherTools = ConfigLayout.ModelOf(config) is not null || PglibReader.HasWritten(source);
        if (!isOtherTools || !config[0, Column].IsBlank)
            return;
        double hours = source.Find("Config") is { RowCount: > 0 } own ? own[0, "t"].NumberOr(1) : 1;

        // A length that is not above 0 is reported as the length.
        if (hours > 0 && double.IsFinite(hours))
            layout.Put(config.WithColumn(Column, _ => hours));
    }
}
