using UcTyped.Routines;

namespace UcTyped;

/// <summary>
/// Security-constrained unit commitment for market and planning studies: data by slot, reserve products, DC links,
/// limits on groups of units and lines, priced slack, and line contingencies.
/// </summary>
/// <param name="data">The case. The routine never changes it.</param>
/// <exception cref="CaseException">The data is wrong.</exception>
public partial class SCUC(Case data) : UCES(data)
{
    private SubclassOverrides Subclass => field ??= new SubclassOverrides(RoutineInfo, Info);

    /// <summary>The net supply at a bus, with trajectories, bids, DC links and the slack of its balance.</summary>
    protected override Linear Injection(Bus b, Slot t) =>
        base.Injection(b, t)
        + Sum(GenBus.To(b), g => TrajectoryOutput(g, t))
        - Sum(BidBus.To(b), d => BidServed[d, t])
        + LinkInjection(b, t)
        + Sum(SoftBusOf.To(b), s => Deficit[s, t] - Surplus[s, t]);

    /// <summary>The penalties for slack: in balances, reserves, lines, interfaces and groups.</summary>
    [Expression(Unit = "$", IsCost = true)]
    protected virtual Linear SlackCost(Slot t) =>
        HoursOf(t) * (ImbalanceRate(t) + ShortfallRate(t) + OverflowRate(t) + GroupExcessRate(t));

    /// <summary>The total cost, less the value of the bids that are served.</summary>
    protected override Quadratic Cost() => base.Cost() + Sum(Slots, t => BidCost(t) + StorageCost(t) + SlackCost(t));

    /// <inheritdoc/>
    public override void ContinueFrom(UC whole, UCResult schedule, Slot start)
    {
        base.ContinueFrom(whole, schedule, start);
        var horizon = (SCUC)whole;
        ContinueTrajectories(horizon, start);
        ContinueBudgets(horizon, (SCUCResult)schedule, start);
    }

    /// <summary>A slot's own value, or the usual one where that is not given.</summary>
    protected static double Given(double own, double usual) => double.IsNaN(own) ? usual : own;
}
