using UcTyped;

namespace MyStudy;

/// <summary>A unit commitment that relies on no single unit too much.</summary>
public partial class DiverseUC : UC
{
    /// <summary>The most that one unit may give, as a share of all output.</summary>
    [Param(Unit = "1", Default = 0.8)]
    public partial Param LargestShare { get; }

    /// <summary>No unit gives more than its share.</summary>
    [Constraint(Unit = "p.u.")]
    protected virtual Relation Diversity(Gen g, Slot t) => Pg[g, t] <= LargestShare * Sum(Gens, other => Pg[other, t]);
}
