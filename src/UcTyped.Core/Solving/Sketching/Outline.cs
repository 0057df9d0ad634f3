namespace UcTyped.Solving.Sketching;

/// <summary>
/// A block, simplified until dynamic programming solves it: something that is on or off in each slot, and then has a
/// level between two limits at a convex cost. It only guides the search, so it may be wrong.
/// </summary>
/// <param name="Slots">What holds in each slot.</param>
/// <param name="IsOnBefore">The status before the first.</param>
internal sealed record Outline(OutlineSlot[] Slots, bool IsOnBefore);

/// <summary>The cost of each further unit of the level, up to an end.</summary>
internal readonly record struct CostPiece(double End, double Slope);

/// <summary>What a start costs less if the last stop was in a range of slots.</summary>
internal readonly record struct Saving(int FirstStop, int LastStop, double Amount);

/// <summary>One slot of an <see cref="Outline"/>. Columns are the LP's, and -1 where it has none.</summary>
internal sealed class OutlineSlot
{
    public int Status { get; set; } = -1;

    public int Start { get; set; } = -1;

    public int Stop { get; set; } = -1;

    /// <summary>The column that the linking equations take, such as output.</summary>
    public int Level { get; set; } = -1;

    /// <summary>A linked column that shares the level's upper limit, such as reserve.</summary>
    public int Spare { get; set; } = -1;

    public bool MayBeOn { get; set; } = true;

    public bool MayBeOff { get; set; }

    public bool MayStart { get; set; } = true;

    public bool MayStop { get; set; } = true;

    /// <summary>The last slot in which a start here keeps it on.</summary>
    public int OnUntil { get; set; }

    /// <summary>The last slot in which a stop here keeps it off.</summary>
    public int OffUntil { get; set; }

    public double Least { get; set; }

    public double Most { get; set; }

    public double MostAtStart { get; set; }

    public double MostBeforeStop { get; set; }

    public double MostSpare { get; set; }

    /// <summary>The most that the level is above that of the slot before.</summary>
    public double Rise { get; set; } = double.PositiveInfinity;

    /// <summary>The most that it is below.</summary>
    public double Fall { get; set; } = double.PositiveInfinity;

    /// <summary>The cost that other columns add at the least level.</summary>
    public double CostAtLeast { get; set; }

    public CostPiece[] Curve { get; set; } = [];

    public Saving[] Savings { get; set; } = [];

    /// <summary>What a start costs less whenever the last stop was.</summary>
    public double SureSaving { get; set; }
}
