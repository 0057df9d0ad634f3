namespace UcTyped.Reports;

/// <summary>One series of a chart, or one row of a heat map.</summary>
internal sealed record ChartRow(string Name, double[] Values, RowRole Role = RowRole.Line)
{
    /// <summary>Where the reader picks one view of several, such as an area, the view that the row is in.</summary>
    public string? View { get; init; }

    /// <summary>For a unit, the output that is 100%.</summary>
    public double? Capacity { get; init; }

    /// <summary>For a band, where it starts.</summary>
    public double[]? Lows { get; init; }

    /// <summary>For a bus, the part of each price that is due to congestion.</summary>
    public double[]? Congestion { get; init; }
}
