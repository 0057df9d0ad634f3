using System.Reflection;
using Cookbook;
using UcTyped.Tests.Docs;

namespace UcTyped.Tests.Samples;

/// <summary>
/// Each recipe, on UCES and on SCUC, on a case that is solved by hand. Cheap gives up to 1 p.u. at 1000, and Dear up to
/// 5 at 5000.
/// </summary>
public class CookbookTests
{
    private static readonly Lazy<Assembly> OnSCUC = new(() =>
        PageCompiler.Load(
            Directory
                .GetFiles(Path.Combine(TestPaths.Repository, "samples", "Cookbook"), "*.cs")
                .Select(file => File.ReadAllText(file).Replace(": UCES", ": SCUC", StringComparison.Ordinal))
        )
    );

    // 0.1 p.u. fits into the first slot, and pays the fee both ways.
    [Fact]
    public void A_load_shifts_to_the_cheap_slot()
    {
        CaseBuilder grid = Grid([0.5, 1.5]).With("shiftable", 0.2).With("fee", 1);
        AssertCost<ShiftableLoad>(600 + 1000 + (0.4 * 5000) + 20, Dear(Cheap(grid)));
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
        AssertCost<DcLinks>(600 + 700 + (0.7 * 5000), grid);
    }

    // Of 0.5 p.u. of reserve, 0.2 is lacking.
    [Fact]
    public void Reserve_falls_short_at_its_price()
    {
        CaseBuilder grid = Grid([1])
            .AddGenerator("Only", 1, pmax: 1.3)
            .AddCost("Only", c1: 1000)
            .AddSpinningReserve(1, 0.5);
        AssertCost<SoftReserve>(1000 + (20 * 500), grid);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(2, 1000)]
    public void Water_is_used_twice_if_it_arrives_in_time(double delay, double cost) =>
        AssertCost<HydroCascade>(cost, Cascade(Cheap(Grid([1, 1])), delay));

    [Fact]
    public void A_steam_turbine_gives_half_of_its_gas_turbine()
    {
        CaseBuilder grid = Grid([1.5])
            .AddGenerator("ST", 1, pmax: 2)
            .AddGenerator("GT", 1, pmax: 2)
            .With("steam", "ST")
            .AddCost("GT", c1: 2000);
        AssertCost<CombinedCycle>(2000, grid);
    }

    // 500 GJ make 50 MWh.
    [Fact]
    public void A_contract_limits_the_cheap_unit()
    {
        CaseBuilder grid = Dear(Cheap(Grid([1])))
            .AddRow("Contract", ("idx", "gas"), ("supply", 500))
            .AddRow("Offtake", ("contract", "gas"), ("gen", "Cheap"), ("rate", 10));
        AssertCost<FuelLimit>(500 + 2500, grid);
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
        AssertCost<StartsPerDay>(cost, grid);
    }

    [Fact]
    public void Inertia_keeps_an_idle_unit_on()
    {
        CaseBuilder grid = Cheap(Grid([1]))
            .AddGenerator("Dear", 1, pmax: 5)
            .With("H", 5)
            .AddCost("Dear", c1: 5000, c0: 300)
            .AddRow("Config", ("inertia", 1000));
        AssertCost<Inertia>(1000 + 300, grid);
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
        AssertCost<LineSwitching>(1500, grid);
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
        AssertCost<Expansion>(cost, grid);
    }

    [Fact]
    public void A_price_taker_sells_only_above_its_cost()
    {
        CaseBuilder grid = new CaseBuilder().AddBus(1).AddSlot(1).With("price", 30).AddSlot(2).With("price", 5);
        AssertCost<PriceTaker>(1000 - 3000, Dear(Cheap(grid)));
    }

    // The first slot takes 0.1 p.u. for 1 h, so the second sheds 0.025 for 4 h. Each way, 10 MWh pay the fee.
    [Fact]
    public void A_load_makes_up_its_energy_on_uneven_slots()
    {
        CaseBuilder grid = Uneven((1, 0.5), (4, 1.5)).With("shiftable", 0.2).With("fee", 1);
        AssertCostOnSCUC<ShiftableLoad>(600 + (4 * (1000 + (0.475 * 5000))) + 20, Dear(Cheap(grid)));
    }

    [Fact]
    public void Reserve_is_lacking_for_the_length_of_its_slot()
    {
        CaseBuilder grid = Uneven((3, 1))
            .AddGenerator("Only", 1, pmax: 1.3)
            .AddCost("Only", c1: 1000)
            .AddSpinningReserve(1, 0.5);
        AssertCostOnSCUC<SoftReserve>(3 * (1000 + (20 * 500)), grid);
    }

    // The load is 4 p.u.*h, and the water makes 1 above. Released in the first 3 h, a third of it arrives within the
    // horizon after 3 h more, and none after 4 h.
    [Theory]
    [InlineData(1, 2000)]
    [InlineData(3, 3000 - (1000 / 3.0))]
    [InlineData(4, 3000)]
    public void Water_travels_by_the_clock_on_uneven_slots(double delay, double cost) =>
        AssertCostOnSCUC<HydroCascade>(cost, Cascade(Cheap(Uneven((3, 1), (1, 1))), delay));

    // 2000 GJ make 200 of the 500 MWh.
    [Fact]
    public void A_contract_counts_the_fuel_of_a_long_slot()
    {
        CaseBuilder grid = Dear(Cheap(Uneven((1, 1), (4, 1))))
            .AddRow("Contract", ("idx", "gas"), ("supply", 2000))
            .AddRow("Offtake", ("contract", "gas"), ("gen", "Cheap"), ("rate", 10));
        AssertCostOnSCUC<FuelLimit>(2000 + (3 * 5000), grid);
    }

    // The second peak is on the next day, so Dear stops between them.
    [Fact]
    public void Days_are_counted_by_the_clock_on_uneven_slots()
    {
        CaseBuilder grid = Cheap(Uneven((1, 2), (23, 1), (1, 2)))
            .AddGenerator("Dear", 1, pmax: 5, pmin: 0.5, u: false)
            .With("starts", 1)
            .AddCost("Dear", c1: 5000);
        AssertCostOnSCUC<StartsPerDay>(25_000 + (2 * 5000), grid);
    }

    [Fact]
    public void A_price_taker_is_paid_for_the_length_of_a_slot()
    {
        CaseBuilder grid = new CaseBuilder().AddBus(1).AddSlot(1).With("price", 30).With("duration", 4);
        AssertCostOnSCUC<PriceTaker>(4 * (1000 - 3000), Cheap(grid));
    }

    private static CaseBuilder Uneven(params (double Hours, double Demand)[] slots)
    {
        CaseBuilder grid = new CaseBuilder().AddArea(1).AddBus(1, area: 1);
        foreach ((int i, (double hours, double demand)) in slots.Index())
            grid.AddSlot(i + 1).With("duration", hours).AddSlotLoad(1, i + 1, demand);
        return grid.AddLoad("D", 1, p0: 1);
    }

    private static CaseBuilder Grid(double[] demand, double? hours = null) =>
        new CaseBuilder(slotHours: hours).AddArea(1).AddBus(1, area: 1).AddSlots(demand).AddLoad("D", 1, p0: 1);

    private static CaseBuilder Cascade(CaseBuilder grid, double delay) =>
        grid.AddGenerator("Upper", 1, pmax: 1)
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

    private static CaseBuilder Cheap(CaseBuilder grid) =>
        grid.AddGenerator("Cheap", 1, pmax: 1).AddCost("Cheap", c1: 1000);

    private static CaseBuilder Dear(CaseBuilder grid) =>
        grid.AddGenerator("Dear", 1, pmax: 5).AddCost("Dear", c1: 5000);

    private static void AssertCost<TRecipe>(double expected, CaseBuilder grid)
    {
        AssertCost(expected, typeof(TRecipe), grid);
        AssertCostOnSCUC<TRecipe>(expected, grid);
    }

    private static void AssertCostOnSCUC<TRecipe>(double expected, CaseBuilder grid)
    {
        Type recipe = OnSCUC.Value.GetType(typeof(TRecipe).FullName!, throwOnError: true)!;
        Assert.True(recipe.IsSubclassOf(typeof(SCUC)));
        AssertCost(expected, recipe, grid);
    }

    private static void AssertCost(double expected, Type recipe, CaseBuilder grid)
    {
        using var routine = (UC)Activator.CreateInstance(recipe, grid.Build())!;
        UCResult result = routine.Solve(new SolveOptions { Gap = 0 });
        Assert.Equal(expected, result.Objective, 1e-4);
        Assert.Empty(result.Verify().Violations);
        Assert.True(result.Settle().IsBalanced);

        UCResult hull = routine.SolveFixed(result, new SolveOptions { Prices = PriceKind.ConvexHull });
        Assert.Equal(hull.Objective - hull.HullBound, hull.Settle().TotalUplift, 1e-3);
    }
}
