using UcTyped;

namespace Cookbook;

/// <summary>Each load may move a share of its demand to other slots, for a fee.</summary>
public partial class ShiftableLoad : UCES
{
    [Param("StaticLoad.shiftable", Unit = "1", Default = 0)]
    private partial Param<Load> Share { get; }

    [Param("StaticLoad.fee", Unit = "$/MWh", Default = 0)]
    private partial Param<Load> Fee { get; }

    [Var(Unit = "p.u.")]
    private partial Var<Load, Slot> Shift { get; }

    protected override Linear Injection(Bus b, Slot t) => base.Injection(b, t) - LoadBus.To(b).Sum(d => Shift[d, t]);

    protected override Quadratic Cost() => base.Cost() + Slots.Sum(ShiftFees);

    [Expression(Unit = "$", IsCost = true)]
    private Linear ShiftFees(Slot t) => HoursOf(t) * BaseMva * Loads.Sum(d => Fee[d] * Abs(Shift[d, t]));

    [Constraint(Unit = "p.u.")]
    private Relation ShiftRange(Load d, Slot t) => -Share[d] * Pdsp(d, t) <= Shift[d, t] <= Share[d] * Pdsp(d, t);

    [Constraint(Unit = "p.u.*h")]
    private Relation MadeUp(Load d) => Slots.Sum(t => HoursOf(t) * Shift[d, t]) == 0;
}
