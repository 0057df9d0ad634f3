using UcTyped;

namespace Carbon;

/// <summary>Unit commitment under a cap on the emissions of the whole horizon.</summary>
public partial class CarbonUC : UCES
{
    /// <summary>What a unit emits for each p.u. of output and each hour.</summary>
    [Param("StaticGen.co2", Unit = "t/p.u.h", Default = 0)]
    public partial Param<Gen> Co2 { get; }

    /// <summary>The most that may be emitted; NaN for no cap.</summary>
    [Param(Unit = "t", Default = double.NaN)]
    public partial Param Cap { get; }

    /// <summary>The emissions of a slot.</summary>
    [Expression(Unit = "t")]
    protected virtual Linear Emitted(Slot t) => Sum(Gens, g => Co2[g] * HoursOf(t) * Pg[g, t]);

    /// <summary>Emissions stay within the cap.</summary>
    [Constraint(Unit = "t")]
    protected virtual Relation CarbonCap() => double.IsNaN(Cap) ? Relation.None : Sum(Slots, t => Emitted(t)) <= Cap;

    /// <summary>What one more tonne under the cap would save.</summary>
    [Output(Unit = "$/t")]
    protected virtual double CarbonPrice() => Math.Abs(DualOf(CarbonCap()));

    /// <summary>What a unit makes over the horizon.</summary>
    [Output(Unit = "MWh")]
    protected virtual double Energy(Gen g) => BaseMva * Sum(Slots, t => HoursOf(t) * ValueOf(Pg[g, t]));
}
