namespace UcTyped;

/// <summary>The order in which constraints give way when an infeasible model is explained.</summary>
public enum Firmness
{
    /// <summary>A requirement or an operating limit: blamed first.</summary>
    Soft,

    /// <summary>A balance: blamed when relaxing the soft rows is not enough.</summary>
    Firm,

    /// <summary>A definition or a physical capacity: blamed last.</summary>
    Rigid,
}
