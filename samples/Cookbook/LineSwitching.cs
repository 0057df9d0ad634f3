using UcTyped;

namespace Cookbook;

/// <summary>Any line may be opened in any slot. Every line needs a rating.</summary>
public partial class LineSwitching : UCES
{
    [Var(Lower = -1.5, Upper = 1.5)]
    public override partial Var<Bus, Slot> ABus { get; }

    [Var(Domain.Binary)]
    private partial Var<Line, Slot> Closed { get; }

    [Var(Unit = "p.u.")]
    private partial Var<Line, Slot> Flow { get; }

    protected override Linear Plf(Line l, Slot t) => Flow[l, t];

    [Constraint(Unit = "p.u.")]
    private Relation Ohm(Line l, Slot t) => (Flow[l, t] == base.Plf(l, t)).When(Closed[l, t]);

    [Constraint(Unit = "p.u.")]
    private Relation Opened(Line l, Slot t) => (Flow[l, t] == 0).When(1 - Closed[l, t]);
}
