namespace UcTyped;

/// <summary>What the elements of an axis are to the search, to prices and to a settlement.</summary>
public enum AxisRole
{
    /// <summary>
    /// Nothing is said. The elements then belong to the owner that they refer to, or else are owners themselves.
    /// </summary>
    Unstated,

    /// <summary>The slots of time, in their order. A routine has one such axis.</summary>
    Time,

    /// <summary>Each element has a schedule and an account of its own, as a unit has.</summary>
    Owner,

    /// <summary>The elements own nothing, as buses and areas do.</summary>
    System,
}
