using UcTyped.Markets;

namespace UcTyped;

// Egret prices each overload after each contingency on its own.
public partial class EgretUC
{
    // Each overload is a variable. A million take about 200 MB in the solver.
    private const int MostOverloads = 1_000_000;

    /// <summary>The penalty for each line's flow above its emergency rating; NaN forbids it.</summary>
    [Param("Contingency.penalty", Unit = "$/(p.u.*h)", Default = double.NaN)]
    public virtual partial Param<Contingency> OverloadPenalty { get; }

    /// <summary>The lines that each contingency may overload at a price.</summary>
    [Axis(Where = nameof(MayOverload), Key = "monitored", Role = AxisRole.System)]
    public partial Pairs<MonitoredLine, Contingency, Line> MonitoredLines { get; }

    /// <summary>The flow above a line's emergency rating after a contingency.</summary>
    [Var(Lower = 0, Unit = "p.u.")]
    public virtual partial Var<MonitoredLine, Slot> SecurityExcess { get; }

    /// <summary>The penalties for overloads after contingencies.</summary>
    [Expression(Unit = "$", IsCost = true)]
    protected virtual Linear OverloadCost(Slot t) =>
        HoursOf(t) * Sum(MonitoredLines, m => OverloadPenalty[MonitoredLines[m].First] * SecurityExcess[m, t]);

    /// <summary>
    /// The flow on a line after a contingency is within its emergency rating, or pays for what is not.
    /// </summary>
    [Constraint(Lazy = true, Screen = nameof(ScreenOverloads))]
    protected override Relation Security(Contingency c, Line l, FlowSide side, Slot t) =>
        base.Security(c, l, side, t)
            .AddRight(
                (MonitoredLines.Find(c, l) is { } m ? SecurityExcess[m, t] : 0)
                    - (SoftLines.Find(l) is { } soft ? Overflow[soft, t] : 0)
            );

    private void ScreenOverloads(Screening rows) =>
        ScreenContingencies(rows, (c, l, t) => MonitoredLines.Find(c, l) is { } m ? ValueOf(SecurityExcess[m, t]) : 0);

    private bool HasTooManyOverloads() => (long)Contingencies.Count * Lines.Count * Slots.Count > MostOverloads;

    private bool MayOverload(Contingency c, Line l) =>
        !HasTooManyOverloads() && !double.IsNaN(OverloadPenalty[c]) && l != LostLine[c] && double.IsFinite(RateC[l]);
}
