namespace UcTyped;

/// <summary>What a result's prices are the duals of.</summary>
public enum PriceKind
{
    /// <summary>The dispatch with the commitment fixed. Start-up and no-load costs set no price.</summary>
    Fixed,

    /// <summary>The tight LP relaxation: a quick approximation of <see cref="ConvexHull"/>.</summary>
    Relaxed,

    /// <summary>The model in which each unit may mix its own schedules. No other prices leave less uplift.</summary>
    ConvexHull,
}
