namespace UcTyped.Reports;

/// <summary>How one row of a <see cref="ChartKind.Series"/> chart is drawn.</summary>
internal enum RowRole
{
    Line,

    /// <summary>A layer of the stacked bars.</summary>
    Bar,

    /// <summary>A pale bar behind the lines, from zero or from the row's lows.</summary>
    Band,

    /// <summary>A hatched layer for what is missing.</summary>
    Shortfall,

    /// <summary>The dark line that the others are held against.</summary>
    Target,
}
