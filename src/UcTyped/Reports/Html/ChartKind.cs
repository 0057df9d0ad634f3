namespace UcTyped.Reports;

/// <summary>The ways in which the page's script draws a <see cref="Chart"/>.</summary>
internal enum ChartKind
{
    /// <summary>Bars and lines over the slots, each row by its role.</summary>
    Series,

    /// <summary>As <see cref="Series"/>, for rows that are steps of one scale.</summary>
    Graded,

    /// <summary>A heat map of rows by slots.</summary>
    Heat,

    /// <summary>A heat map of output against capacity, in which a missing value is a unit that is off.</summary>
    Commitment,

    /// <summary>A heat map of prices, or of their congestion part.</summary>
    Price,

    /// <summary>A heat map from 0 to 100% that marks what is at its limit.</summary>
    Loading,
}
