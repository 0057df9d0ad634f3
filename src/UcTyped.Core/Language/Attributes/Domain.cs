namespace UcTyped;

/// <summary>The values that a variable may take.</summary>
public enum Domain
{
    /// <summary>Any number within the bounds.</summary>
    Continuous,

    /// <summary>0 or 1.</summary>
    Binary,

    /// <summary>A whole number within the bounds.</summary>
    Integer,
}
