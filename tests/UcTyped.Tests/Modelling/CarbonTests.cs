namespace UcTyped.Tests.Modelling;

public partial class CarbonUC : UC
{
    [Param("StaticGen.co2", Unit = "t/p.u.h", Default = 0)]
    public partial Param<Gen> Co2 { get; }

    [Param(Default = 900)]
    public partial Param Cap { get; }

    [Var(Lower = 0, Unit = "t")]
    public partial Var<Slot> Emitted { get; }

    [Service]
    protected virtual double PerSlot(Gen g) => Co2[g] * Hours;

    [Constraint]
    protected virtual Relation Emission(Slot t) => Emitted[t] == Sum(Gens, g => PerSlot(g) * Pg[g, t]);

    [Constraint]
    protected virtual Relation CarbonCap() => Sum(Slots, t => Emitted[t]) <= Cap;

    protected override Relation Rnsr(Area a, Slot t) => t.IsFirst ? Relation.None : base.Rnsr(a, t);

    protected override Quadratic Cost() => base.Cost() + Sum(Slots, t => 25 * Emitted[t]);
}

public class CarbonTests
{
    // Coal costs 1000 + 25 * 1000 for each p.u. and gas 30000, so coal runs up to the cap: 0.9 of the load of 2.
    // A tonne more would replace 0.001 of gas by coal, and save 4.
    [Fact]
    public void A_subclass_of_the_compiled_UC_caps_emissions_and_prices_them()
    {
        using var uc = new CarbonUC(
            new CaseBuilder()
                .AddBus(1)
                .AddLoad("D", 1, 2.0)
                .AddGenerator("coal", 1, pmax: 3)
                .With("co2", 1000)
                .AddCost("coal", c1: 1000)
                .AddGenerator("gas", 1, pmax: 3)
                .AddCost("gas", c1: 30000)
                .AddSlots(1)
                .Build()
        );

        CarbonUCResult result = uc.Solve();

        Assert.Equal(0.9, result.Pg["coal"][0], 6);
        Assert.Equal(900, result.Emitted[0], 4);
        Assert.Equal((0.9 * 26000) + (1.1 * 30000), result.Objective, 3);
        Assert.Equal(-4, result.Duals.CarbonCap, 6);
        Assert.IsAssignableFrom<UCResult>(result);
    }
}
