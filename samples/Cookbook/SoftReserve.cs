using UcTyped;

namespace Cookbook;

/// <summary>The spinning reserve may fall short, at a price.</summary>
public partial class SoftReserve : UCES
{
    [Param(Unit = "$/MWh", Default = 500)]
    private partial Param Penalty { get; }

    [Var(Lower = 0, Unit = "p.u.")]
    private partial Var<Area, Slot> Lack { get; }

    protected override Relation Rsr(Area a, Slot t) => base.Rsr(a, t).AddLeft(Lack[a, t]);

    protected override Linear ReserveCost(Slot t) =>
        base.ReserveCost(t) + (Penalty * HoursOf(t) * BaseMva * Areas.Sum(a => Lack[a, t]));
}
