using UcTyped.Markets;
using UcTyped.Routines;

namespace UcTyped;

// Flow limits after the loss of a line. There are too many to store, so a screen finds the few that matter.
public partial class SCUC
{
    // Rows this near their limits are named too: the next solution would otherwise break them, and cost another round.
    private const double ScreenedLoading = 0.95;

    // A smaller outage factor is the rounding of 0.
    private const double NegligibleFactor = 1e-10;

    /// <summary>The short-term flow limit; 0 for rate_a.</summary>
    [Param("Line.rate_b", Unit = "p.u.", Default = 0)]
    public virtual partial Param<Line> RateB { get; }

    /// <summary>The emergency flow limit; 0 for rate_b.</summary>
    [Param("Line.rate_c", Unit = "p.u.", Default = 0)]
    public virtual partial Param<Line> RateC { get; }

    /// <summary>The emergency flow limit in a slot; NaN for the line's own.</summary>
    [Param("UCSlotLine.rate_c", Unit = "p.u.", Default = double.NaN)]
    public virtual partial Param<Line, Slot> SlotRateC { get; }

    /// <summary>The contingencies.</summary>
    [Axis("Contingency", Role = AxisRole.System)]
    public partial Axis<Contingency> Contingencies { get; }

    /// <summary>The line that a contingency takes out.</summary>
    [Param("Contingency.line")]
    public virtual partial Ref<Contingency, Line> LostLine { get; }

    /// <summary>The two directions along a line.</summary>
    [Axis(Count = 2, Key = "side", Role = AxisRole.System)]
    public partial Axis<FlowSide> Sides { get; }

    /// <summary>The flow limit of a line after a contingency; infinite for none.</summary>
    [Service(Unit = "p.u.")]
    protected virtual double EmergencyRating(Line l, Slot t)
    {
        double rating = Given(SlotRateC[l, t], RateC[l] > 0 ? RateC[l] : RateB[l]);
        return rating > 0 && Carries(l, t) ? rating : Rating(l, t);
    }

    /// <summary>
    /// The flow on a line after a contingency is within its emergency rating. One that splits the network is left out.
    /// </summary>
    [Constraint(Unit = "p.u.", Lazy = true, Screen = nameof(ScreenSecurity))]
    protected virtual Relation Security(Contingency c, Line l, FlowSide side, Slot t)
    {
        Line lost = LostLine[c];
        if (l == lost || double.IsInfinity(EmergencyRating(l, t)) || !Carries(lost, t))
            return Relation.None;
        double factor = NetworkAt(t).OutageFactor(l, lost);
        if (double.IsNaN(factor))
            return Relation.None;
        double sign = side.Index == 0 ? 1 : -1;
        return sign * (Plf(l, t) + ((Math.Abs(factor) < NegligibleFactor ? 0 : factor) * Plf(lost, t)))
            <= EmergencyRating(l, t) + OverflowOf(l, t);
    }

    /// <summary>
    /// Names, for each line and slot, the contingency that brings the line furthest towards or past its limit.
    /// </summary>
    /// <param name="rows">Receives the rows of a constraint with the indices of <see cref="Security"/>.</param>
    /// <param name="slack">By how much the solution lets a contingency take a line past its limit.</param>
    protected void ScreenContingencies(Screening rows, Func<Contingency, Line, Slot, double> slack)
    {
        ArgumentNullException.ThrowIfNull(rows);
        if (Contingencies.Count == 0)
            return;
        foreach (IGrouping<NetworkMatrices, Slot> alike in Slots.GroupBy(NetworkAt))
        {
            var screen = new OutageScreen([.. alike], Lines.Count, ScreenedLoading);
            foreach (Line l in Lines)
                screen.Read(l, t => ValueOf(Plf(l, t)), t => EmergencyRating(l, t));
            foreach (Contingency c in Contingencies.Where(c => Carries(LostLine[c], alike.First())))
            {
                screen.Try(c, LostLine[c], alike.Key, slack);
            }
            screen.NameWorst(rows);
        }
    }

    private void ScreenSecurity(Screening rows) =>
        ScreenContingencies(rows, (_, l, t) => SoftLines.Find(l) is { } soft ? ValueOf(Overflow[soft, t]) : 0);

    /// <summary>Whether a contingency cuts some buses off, in any slot.</summary>
    [Service]
    private bool SplitsNetwork(Contingency c)
    {
        foreach (Slot t in Slots)
        {
            if ((t.IsFirst || NetworkAt(t) != NetworkAt(t - 1)) && NetworkAt(t).SplitsIsland(LostLine[c]))
                return true;
        }
        return false;
    }
}
