using UcTyped;

namespace Security;

/// <summary>Unit commitment that survives the loss of any one line, with no change of dispatch.</summary>
public partial class SecureUC : UC
{
    /// <summary>How far a line may be loaded after an outage, as a multiple of its long-term limit.</summary>
    [Param(Default = 1.25)]
    public partial Param Emergency { get; }

    /// <summary>
    /// Whether a line's flow is limited after another's loss. A loss that splits the network is not covered.
    /// </summary>
    [Service]
    protected virtual bool IsWatched(Line l, Line lost, Slot t) =>
        l != lost && HasFlowLimit(l) && SusceptanceAt(lost, t) != 0 && !NetworkAt(t).SplitsIsland(lost);

    /// <summary>The flow after an outage stays within the emergency limit, from bus1 to bus2.</summary>
    [Constraint(Unit = "p.u.", Lazy = true)]
    protected virtual Relation SecureForward(Line l, Line lost, Slot t) =>
        IsWatched(l, lost, t)
            ? Plf(l, t) + (NetworkAt(t).OutageFactor(l, lost) * Plf(lost, t)) <= Emergency * RateA[l]
            : Relation.None;

    /// <summary>The same, from bus2 to bus1.</summary>
    [Constraint(Unit = "p.u.", Lazy = true)]
    protected virtual Relation SecureBackward(Line l, Line lost, Slot t) =>
        IsWatched(l, lost, t)
            ? Plf(l, t) + (NetworkAt(t).OutageFactor(l, lost) * Plf(lost, t)) >= -Emergency * RateA[l]
            : Relation.None;
}
