using UcTyped;

namespace TieLines;

/// <summary>Unit commitment with limits on what one area sends to another.</summary>
public partial class TieLineUC : UCES
{
    /// <summary>The limited transfers: the rows of the table Tie.</summary>
    [Axis("Tie")]
    public partial Axis<Tie> Ties { get; }

    /// <summary>The area that sends.</summary>
    [Param("Tie.from")]
    public partial Ref<Tie, Area> Sender { get; }

    /// <summary>The area that receives.</summary>
    [Param("Tie.to")]
    public partial Ref<Tie, Area> Receiver { get; }

    /// <summary>The most that may be sent.</summary>
    [Param("Tie.limit", Unit = "p.u.")]
    public partial Param<Tie> Limit { get; }

    /// <summary>
    /// 1 for a line from the sender to the receiver, -1 for one drawn the other way, and 0 for any other.
    /// </summary>
    [Service]
    protected virtual double Direction(Tie k, Line l)
    {
        (Area, Area) ends = (BusArea[FromBus[l]], BusArea[ToBus[l]]);
        return ends == (Sender[k], Receiver[k]) ? 1
            : ends == (Receiver[k], Sender[k]) ? -1
            : 0;
    }

    /// <summary>The net flow from the sender to the receiver.</summary>
    [Expression(Unit = "p.u.")]
    protected virtual Linear Transfer(Tie k, Slot t) =>
        Sum(Lines.Where(l => Direction(k, l) != 0), l => Direction(k, l) * Plf(l, t));

    /// <summary>Each transfer stays within its limit.</summary>
    [Constraint(Unit = "p.u.")]
    protected virtual Relation TieLimit(Tie k, Slot t) => Transfer(k, t) <= Limit[k];

    /// <summary>What one more MW of the limit would save in an hour.</summary>
    [Output(Unit = "$/MWh")]
    protected virtual double TiePrice(Tie k, Slot t) => Math.Abs(DualOf(TieLimit(k, t))) / (HoursOf(t) * BaseMva);
}
