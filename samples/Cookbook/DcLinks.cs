using UcTyped;

namespace Cookbook;

/// <summary>A row of the table Link, from bus1 to bus2.</summary>
public readonly record struct Link(int Index) : IIndex;

/// <summary>Shiftable loads, and links that carry any flow up to their rating.</summary>
public partial class DcLinks : ShiftableLoad
{
    [Axis("Link")]
    private partial Pairs<Link, Bus, Bus> Cables { get; }

    [Param("Link.rating", Unit = "MW")]
    private partial Param<Link> CableRating { get; }

    [Var(Unit = "p.u.")]
    private partial Var<Link, Slot> Sent { get; }

    protected override Linear Injection(Bus b, Slot t) =>
        base.Injection(b, t) + Cables.To(b).Sum(k => Sent[k, t]) - Cables.From(b).Sum(k => Sent[k, t]);

    [Constraint(Unit = "p.u.")]
    private Relation CableLimit(Link k, Slot t) => -CableRating[k] / BaseMva <= Sent[k, t] <= CableRating[k] / BaseMva;
}
