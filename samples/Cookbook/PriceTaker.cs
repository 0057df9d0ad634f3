using UcTyped;

namespace Cookbook;

/// <summary>The owner of the units sells at given prices, at the first bus.</summary>
public partial class PriceTaker : UCES
{
    [Param("UCSlot.price", Unit = "$/MWh")]
    private partial Param<Slot> Price { get; }

    [Var(Lower = 0, Unit = "p.u.")]
    private partial Var<Slot> Sold { get; }

    protected override Linear Injection(Bus b, Slot t) => base.Injection(b, t) - (b == Buses.First ? Sold[t] : 0);

    protected override Quadratic Cost() => base.Cost() - (BaseMva * Slots.Sum(t => Price[t] * HoursOf(t) * Sold[t]));
}
