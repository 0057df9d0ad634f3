using UcTyped.Markets;

namespace UcTyped;

public partial record SCUCResult
{
    // In p.u.: the solver's tolerance, by which a slack may be off its bound.
    private const double NegligibleSlack = 1e-7;

    /// <summary>Every use of priced slack, but for unserved load, which <see cref="UCResult.Pdu"/> has.</summary>
    public virtual IEnumerable<Breach> Breaches() =>
        [
            .. BreachesOf("surplus", SoftBuses, Surplus),
            .. BreachesOf("deficit", SoftBuses, Deficit),
            .. BreachesOf("reserve shortfall", Needs, Shortfall),
            .. BreachesOf("spinning reserve shortfall", Areas, SpinningShortfall),
            .. BreachesOf("non-spinning reserve shortfall", Areas, NonSpinningShortfall),
            .. BreachesOf("line overflow", SoftLines, Overflow),
            .. BreachesOf("interface overflow", Interfaces, InterfaceExcess),
            .. BreachesOf("output outside a group's limits", Groups, GroupExcess),
        ];

    /// <summary>The uses of one slack variable, for an override of <see cref="Breaches"/>.</summary>
    protected IEnumerable<Breach> BreachesOf<T>(string kind, Axis<T> axis, Values<T, Slot> slack)
        where T : struct, IIndex =>
        from element in axis
        from t in Slots
        where slack[element, t] > NegligibleSlack
        select new Breach(kind, axis.IdOf(element), t, slack[element, t]);
}
