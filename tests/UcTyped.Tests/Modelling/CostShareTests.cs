namespace UcTyped.Tests.Modelling;

/// <summary>
/// The cost by kind of <see cref="TwoUnits"/>, whose energy costs 4,000. A tax of 5 $/MWh on A comes to 250 and 500.
/// </summary>
public partial class CostShareTests
{
    [Theory]
    [InlineData(1, 0, 0, 750)]
    [InlineData(0, 1, 0, 750)]
    [InlineData(0, 0, 0, 0)]
    [InlineData(0.5, 0, 0, 375)]
    [InlineData(-1, 0, 0, -750)]
    [InlineData(0, 2, 0, 1500)]
    [InlineData(1, 1, 0, 1500)]
    [InlineData(0, 0, 1, 500)]
    public void A_cost_is_shown_once_as_the_objective_adds_it(double direct, double inside, double lastOnly, double tax)
    {
        using var routine = new Taxed(TwoUnits.Build());
        routine.Direct.Value = direct;
        routine.Inside.Value = inside;
        routine.LastOnly.Value = lastOnly;
        RoutineResult result = routine.Solve();
        routine.Direct.Value = 7;

        Assert.Equal(4000 + tax, result.Objective, 6);
        AssertCosts(result, ("energyCost", 4000), ("taxCost", tax));
    }

    [Fact]
    public void A_cost_that_is_never_added_is_not_shown_as_paid()
    {
        using var routine = new Forgot(TwoUnits.Build());

        AssertCosts(routine.Solve(), ("energyCost", 4000));
    }

    // The objective is the bill, which holds the energy, and 100 besides, and then 9 that is of no kind.
    [Fact]
    public void A_cost_around_inherited_ones_shows_only_its_own_part()
    {
        using var routine = new Billed(TwoUnits.Build());

        AssertCosts(routine.Solve(), ("energyCost", 4000), ("bill", 100), ("other", 9));
    }

    private static void AssertCosts(RoutineResult result, params (string Kind, double Cost)[] expected) =>
        Assert.Equal(
            expected.Where(kind => kind.Cost != 0),
            result.Costs.Select(kind => (kind.Key, Math.Round(kind.Value, 6))).Where(kind => kind.Item2 != 0)
        );

    private sealed partial class Taxed : SCUC
    {
        [Param(Default = 0)]
        public partial Param Direct { get; }

        [Param(Default = 0)]
        public partial Param Inside { get; }

        [Param(Default = 0)]
        public partial Param LastOnly { get; }

        protected override Quadratic EnergyCost(Slot t) => base.EnergyCost(t) + (Inside * TaxCost(t));

        protected override Quadratic Cost() => base.Cost() + (Direct * Slots.Sum(TaxCost)) + LastTax();

        [Expression(IsCost = true, Unit = "$")]
        private Linear TaxCost(Slot t) => 5 * HoursOf(t) * Pg[Gens.First, t];

        private Linear LastTax()
        {
            Linear tax = TaxCost(Slots.Last);
            return LastOnly * tax;
        }
    }

    private sealed partial class Forgot : SCUC
    {
#pragma warning disable UCT039
        [Expression(IsCost = true, Unit = "$")]
        private Linear TaxCost(Slot t) => 50 * HoursOf(t) * Pg[Gens.First, t];
#pragma warning restore UCT039
    }

    private sealed partial class Billed : SCUC
    {
        protected override Quadratic Cost() => Bill() + 9;

        [Expression(IsCost = true, Unit = "$")]
        private Quadratic Bill() => base.Cost() + 100;
    }
}
