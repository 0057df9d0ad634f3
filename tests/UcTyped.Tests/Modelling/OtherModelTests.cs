namespace UcTyped.Tests.Modelling;

/// <summary>Models that have nothing to do with power systems.</summary>
public partial class OtherModelTests
{
    private static readonly SolveOptions Exact = new() { Gap = 1e-9 };

    // Maximise 3 chairs + 5 tables, with chairs <= 4, 2 tables <= 12 and 3 chairs + 2 tables <= 18. The last two bind,
    // at (2, 6). Their prices y solve 3 y3 = 3 and 2 y2 + 2 y3 = 5, so they are 1.5 and 1.
    private static readonly TableSet Joinery = new([
        new Table(
            "Product",
            ["idx", "profit"],
            [
                ["chair", 3],
                ["table", 5],
            ]
        ),
        new Table(
            "Shop",
            ["idx", "hours"],
            [
                ["saw", 4],
                ["lathe", 12],
                ["bench", 18],
            ]
        ),
        new Table(
            "Use",
            ["product", "shop", "hours"],
            [
                ["chair", "saw", 1],
                ["table", "lathe", 2],
                ["chair", "bench", 3],
                ["table", "bench", 2],
            ]
        ),
    ]);

    [Fact]
    public void A_product_mix_has_the_optimum_and_the_prices_derived_by_hand()
    {
        using var mix = new Mix(Joinery);

        MixResult result = mix.Solve(Exact);

        Assert.Equal(-36, result.Objective, 7);
        Assert.Equal([2, 6], Rounded(result.Built));
        Assert.Equal([2, 12, 18], Rounded(result.Busy));
        Assert.Equal([0, -1.5, -1], Rounded(result.Duals.Capacity));
        Assert.Equal([0, 1.5, 1], Rounded(result.Price));
        Assert.Equal([2, 0, 0], Rounded(result.Idle));
        Assert.Equal(36, result.Rent, 7);
        Assert.Equal(2 * 6, result.Crossed, 7);
        Assert.True(result.Verify().Passed);
    }

    [Fact]
    public void Outputs_allocate_nothing()
    {
        using var mix = new Mix(Joinery);
        MixResult result = mix.Solve(Exact);
        result.Store.Complete();

        long before = GC.GetAllocatedBytesForCurrentThread();
        result.Store.Complete();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Fact]
    public void Whole_amounts_with_a_quadratic_cost_match_brute_force()
    {
        for (int seed = 0; seed < 12; seed++)
        {
            var random = new Random(seed);
            using var mix = new WholeMix(Joinery);
            double[] profit = [1 + (9 * random.NextDouble()), 1 + (9 * random.NextDouble())];
            double bench = random.Next(5, 25);
            mix.Profit.SetAll(profit);
            mix.Hours["bench"] = bench;

            WholeMixResult result = mix.Solve(new SolveOptions { Gap = 1e-7 });

            double best = (
                from chairs in Enumerable.Range(0, 5)
                from tables in Enumerable.Range(0, 7)
                where (3 * chairs) + (2 * tables) <= bench
                select (0.7 * Math.Pow(chairs - tables, 2))
                    + (tables > 0 ? 6 : 0)
                    - (profit[0] * chairs)
                    - (profit[1] * tables)
            ).Min();
            Assert.Equal(best, result.Objective, 1e-4);
            Assert.True(result.Verify().Passed);
        }
    }

    private static double[] Rounded(IEnumerable<double> values) =>
        [.. values.Select(value => Math.Round(value, 7) + 0.0)];

    internal readonly record struct Product(int Index) : IIndex;

    internal readonly record struct Shop(int Index) : IIndex;

    internal partial class Mix : Routine
    {
        [Axis("Product")]
        public partial Axis<Product> Products { get; }

        [Axis("Shop")]
        public partial Axis<Shop> Shops { get; }

        [Param("Product.profit")]
        public partial Param<Product> Profit { get; }

        [Param("Shop.hours")]
        public partial Param<Shop> Hours { get; }

        [Param("Use.hours", Default = 0)]
        public partial Param<Product, Shop> Use { get; }

        [Var(Lower = 0)]
        public virtual partial Var<Product> Built { get; }

        [Expression]
        protected Linear Busy(Shop s) => Sum(Products, p => Use[p, s] * Built[p]);

        [Constraint]
        protected Relation Capacity(Shop s) => Busy(s) <= Hours[s];

        [Objective]
        protected virtual Quadratic Loss() => -Sum(Products, p => Profit[p] * Built[p]);

        [Output]
        protected double Price(Shop s) => -DualOf(Capacity(s));

        [Output]
        protected double Idle(Shop s) => ValueOf(Hours[s] - Busy(s));

        [Output]
        protected double Rent() => ValueOf(Sum(Shops, s => Price(s) * Used(s)));

        [Output]
        protected double Crossed()
        {
            Linear first = Built[Products.First];
            return ValueOf(first * Built[Products.Last]);
        }

        private Linear Used(Shop s) => Sum(Products.Where(p => Use[p, s] > 0), p => Use[p, s] * Built[p]);
    }

    internal sealed partial class WholeMix : Mix
    {
        [Var(Domain.Integer, Lower = 0)]
        public override partial Var<Product> Built { get; }

        [Var(Domain.Binary)]
        public partial Var Tooled { get; }

        [Constraint]
        private Relation NeedsTooling() => Built[Products.Last] <= 6 * Tooled.Value;

        protected override Quadratic Loss() =>
            base.Loss() + (6 * Tooled.Value) + (0.7 * Square(Built[Products.First] - Built[Products.Last]));
    }
}
