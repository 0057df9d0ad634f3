using Cookbook;

namespace UcTyped.Tests.Samples;

/// <summary>
/// Each recipe on a case that is solved by hand. Cheap gives up to 1 p.u. at 1000, and Dear up to 5 at 5000.
/// </summary>
public class CookbookTests
{
    // 0.1 p.u. fits into the first slot, and pays the fee both ways.
    [Fact]
    public void A_load_shifts_to_the_cheap_slot()
    {
        CaseBuilder grid = Grid([0.5, 1.5]).With("shiftable", 0.2).With("fee", 1);
        AssertCost(600 + 1000 + (0.4 * 5000) + 20, new ShiftableLoad(Dear(Cheap(grid)).Build()));
    }

    // The link carries 0.7 p.u. in the second slot, and 0.6 in the first after the same shift.
    [Fact]
    public void A_link_adds_to_the_injection_of_a_shiftable_load()
    {
        CaseBuilder grid = Dear(Grid([0.5, 1.5]).With("shiftable", 0.2))
            .AddBus(2, area: 1)
            .AddGenerator("Cheap", 2, pmax: 1)
            .AddCost("Cheap", c1: 1000)
            .AddRow("Link", ("bus1", 2), ("bus2", 1), ("rating", 70));
        AssertCost(600 + 700 + (0.7 * 5000), new DcLinks(grid.Build()));
    }

    // Of 0.5 p.u. of reserve, 0.2 is lacking.
    [Fact]
    public void Reserve_falls_short_at_its_price()
    {
        CaseBuilder grid = Grid([1])
            .AddGenerator("Only", 1, pmax: 1.3)
            .AddCost("Only", c1: 1000)
            .AddSpinningReserve(1, 0.5);
        AssertCost(1000 + (20 * 500), new SoftReserve(grid.Build()));
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(2, 1000)]
    public void Water_is_used_twice_if_it_arrives_in_time(double delay, double cost)
    {
        CaseBuilder grid = Cheap(Grid([1, 1]))
            .AddGenerator("Upper", 1, pmax: 1)
            .AddGenerator("Lower", 1, pmax: 1)
            .AddRow(
                "Reservoir",
                ("idx", "U"),
                ("gen", "Upper"),
                ("below", "L"),
                ("delay", delay),
                ("yield", 100),
                ("initial", 1)
            )
            .AddRow("Reservoir", ("idx", "L"), ("gen", "Lower"), ("yield", 100), ("initial", 0));
        AssertCost(cost, new HydroCascade(grid.Build()));
    }

    [Fact]
    public void A_steam_turbine_gives_half_of_its_gas_turbine()
    {
        CaseBuilder grid = Grid([1.5])
            .AddGenerator("ST", 1, pmax: 2)
            .AddGenerator("GT", 1, pmax: 2)
            .With("steam", "ST")
            .AddCost("GT", c1: 2000);
        AssertCost(2000, new CombinedCycle(grid.Build()));
    }

    // 500 GJ make 50 MWh.
    [Fact]
    public void A_contract_limits_the_cheap_unit()
    {
        CaseBuilder grid = Dear(Cheap(Grid([1])))
            .AddRow("Contract", ("idx", "gas"), ("supply", 500))
            .AddRow("Offtake", ("contract", "gas"), ("gen", "Cheap"), ("rate", 10));
        AssertCost(500 + 2500, new FuelLimit(grid.Build()));
    }

    // With one start in a day of four slots, Dear stays on at 0.5 p.u. between the peaks.
    [Theory]
    [InlineData(6, 6 * (14_000 + 2000))]
    [InlineData(12, 12 * 14_000)]
    public void A_unit_starts_once_in_each_day(double hours, double cost)
    {
        CaseBuilder grid = Cheap(Grid([1, 2, 1, 2], hours))
            .AddGenerator("Dear", 1, pmax: 5, pmin: 0.5, u: false)
            .With("starts", 1)
            .AddCost("Dear", c1: 5000);
        AssertCost(cost, new StartsPerDay(grid.Build()));
    }

    [Fact]
    public void Inertia_keeps_an_idle_unit_on()
    {
        CaseBuilder grid = Cheap(Grid([1]))
            .AddGenerator("Dear", 1, pmax: 5)
            .With("H", 5)
            .AddCost("Dear", c1: 5000, c0: 300)
            .AddRow("Config", ("inertia", 1000));
        AssertCost(1000 + 300, new Inertia(grid.Build()));
    }

    // Closed, the weak line would take two thirds of what bus 2 sends.
    [Fact]
    public void Opening_a_weak_line_lets_the_cheap_unit_serve_all()
    {
        CaseBuilder grid = Dear(Grid([1.5]))
            .AddBus(2, area: 1)
            .AddBus(3, area: 1)
            .AddGenerator("Cheap", 2, pmax: 2)
            .AddCost("Cheap", c1: 1000)
            .AddLine("weak", 2, 1, x: 0.1, rateA: 0.5)
            .AddLine("a", 2, 3, x: 0.1, rateA: 2)
            .AddLine("b", 3, 1, x: 0.1, rateA: 2);
        AssertCost(1500, new LineSwitching(grid.Build()));
    }

    [Theory]
    [InlineData(3000, 4000)]
    [InlineData(4500, 5000)]
    public void A_unit_is_built_if_it_pays(double build, double cost)
    {
        CaseBuilder grid = Dear(Grid([1]))
            .AddGenerator("New", 1, pmax: 1)
            .With("build", build)
            .AddCost("New", c1: 1000);
        AssertCost(cost, new Expansion(grid.Build()));
    }

    [Fact]
    public void A_price_taker_sells_only_above_its_cost()
    {
        CaseBuilder grid = new CaseBuilder().AddBus(1).AddSlot(1).With("price", 30).AddSlot(2).With("price", 5);
        AssertCost(1000 - 3000, new PriceTaker(Dear(Cheap(grid)).Build()));
    }

    private static CaseBuilder Grid(double[] demand, double? hours = null) =>
        new CaseBuilder(slotHours: hours).AddArea(1).AddBus(1, area: 1).AddSlots(demand).AddLoad("D", 1, p0: 1);

    private static CaseBuilder Cheap(CaseBuilder grid) =>
        grid.AddGenerator("Cheap", 1, pmax: 1).AddCost("Cheap", c1: 1000);

    private static CaseBuilder Dear(CaseBuilder grid) =>
        grid.AddGenerator("Dear", 1, pmax: 5).AddCost("Dear", c1: 5000);

    private static void AssertCost(double expected, UC routine)
    {
        using (routine)
        {
            UCResult result = routine.Solve(new SolveOptions { Gap = 0 });
            Assert.Equal(expected, result.Objective, 1e-4);
            Assert.Empty(result.Verify().Violations);
        }
    }
}
