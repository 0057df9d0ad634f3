namespace UcTyped.Tests.Modelling;

/// <summary>Ranges, conditions, Abs, Max and Min, and axes made in code, as they are solved.</summary>
public partial class ShapeTests
{
    private static readonly TableSet NoTables = new([]);
    private static readonly SolveOptions Exact = new() { Gap = 0 };

    // x + y rests on the upper end when it is a gain, and on the lower when it is a cost. y is the cheaper.
    [Theory]
    [InlineData(-1, 7, -2)]
    [InlineData(1, 2, 1)]
    public void A_range_has_one_dual_for_the_end_that_binds(double sign, double total, double dual)
    {
        using var routine = new Ranged(NoTables);
        routine.Sign.Value = sign;
        RangedResult result = routine.Solve();
        Assert.Equal(total, result.X + result.Y, 1e-9);
        Assert.Equal(dual, result.Duals.Band, 1e-9);
        Assert.Contains("RANGES", Mps(routine), StringComparison.Ordinal);
    }

    [Fact]
    public void Maxima_and_conditions_give_the_optimum_that_brute_force_finds()
    {
        using var routine = new Kinked(NoTables);
        var random = new Random(1);
        for (int round = 0; round < 25; round++)
        {
            double[] target = [.. routine.Items.Select(_ => (double)random.Next(-4, 5))];
            double fee = random.Next(0, 12);
            routine.Target.SetAll(target);
            routine.Fee.Value = fee;
            IEnumerable<int> range = Enumerable.Range(-4, 9);
            double best = range
                .SelectMany(a => range.SelectMany(b => range.Select(c => new double[] { a, b, c })))
                .Where(x => x.Min() >= -3)
                .Min(x =>
                    x.Zip(target, (value, wanted) => 2 * Math.Abs(value - wanted)).Sum()
                    + x.Max()
                    + (x.Sum() == 1 ? 0 : fee)
                );
            KinkedResult result = routine.Solve(Exact);
            Assert.Equal(best, result.Objective, 1e-6);
            Assert.Empty(result.Verify().Violations);
        }
    }

    [Fact]
    public void Data_that_makes_a_maximum_a_gain_is_refused()
    {
        using var routine = new Kinked(NoTables);
        routine.Weight.Value = -1;
        Assert.Contains("cost", Assert.Throws<ModelException>(() => routine.Solve()).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_condition_on_a_variable_with_no_bound_names_it()
    {
        using var routine = new Unbounded(NoTables);
        Assert.Contains("free", Assert.Throws<ModelException>(() => routine.Solve()).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_axis_that_reads_a_later_one_is_refused() =>
        Assert.Contains(
            "Early depends on an axis that is made after it",
            Assert.Throws<ModelException>(() => new Disordered(NoTables)).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void Listed_pairs_cost_only_what_they_hold()
    {
        Table Ids(string name) => new(name, ["idx"], Enumerable.Range(1, 50_000).Select(id => new Cell[] { id }));
        using var routine = new Routes(
            new TableSet([
                Ids("Mill"),
                Ids("Town"),
                new Table(
                    "Haul",
                    ["mill", "town", "gain"],
                    [
                        [7, 9, 2],
                        [7, 3, 5],
                    ]
                ),
            ])
        );
        RoutesResult result = routine.Solve();
        Assert.Equal(-7, result.Objective, 1e-9);
        Assert.Equal(["7/9", "7/3"], result.Hauls.Ids);
        Assert.Equal(2, routine.Model.ColumnCount);
    }

    private static string Mps(Routine routine)
    {
        using var folder = new TempFolder();
        routine.WriteMps(folder.PathOf("model.mps"));
        return File.ReadAllText(folder.PathOf("model.mps"));
    }

    internal sealed partial class Ranged : Routine
    {
        [Param(Default = 1)]
        public partial Param Sign { get; }

        [Var(Lower = 0)]
        public partial Var X { get; }

        [Var(Lower = 0)]
        public partial Var Y { get; }

        [Constraint]
        private Relation Band() => 3 <= X + Y + 1 <= 8;

        [Objective]
        private Linear Cost() => Sign * ((2 * X) + Y);
    }

    internal sealed partial class Kinked : Routine
    {
        [Axis(Count = 3)]
        public partial Axis<Grade> Items { get; }

        [Param(Default = 0)]
        public partial Param<Grade> Target { get; }

        [Param(Default = 0)]
        public partial Param Fee { get; }

        [Param(Default = 2)]
        public partial Param Weight { get; }

        [Var(Domain.Integer, Lower = -4, Upper = 4)]
        private partial Var<Grade> X { get; }

        [Var(Domain.Binary)]
        private partial Var Pays { get; }

        [Constraint]
        private Relation Floor() => Items.Min(i => X[i]) >= -3;

        [Constraint]
        private Relation Balanced() => (Items.Sum(i => X[i]) == 1).When(1 - Pays);

        [Objective]
        private Linear Cost() => Items.Sum(i => Weight * Abs(X[i] - Target[i])) + Max(Items, i => X[i]) + (Fee * Pays);
    }

    internal sealed partial class Unbounded : Routine
    {
        [Var]
        private partial Var Free { get; }

        [Var(Domain.Binary)]
        private partial Var On { get; }

        [Constraint]
        private Relation Limit() => (Free <= 1).When(On);
    }

    internal sealed partial class Disordered : Routine
    {
        [Axis(From = nameof(CountEarly))]
        public partial Axis<Grade> Early { get; }

        [Axis(From = nameof(CountLate))]
        private partial Axis<Shift> Late { get; }

        private static int CountLate() => 2;

        private int CountEarly() => Late.Count;
    }

    internal sealed partial class Routes : Routine
    {
        [Axis("Mill")]
        public partial Axis<Mill> Mills { get; }

        [Axis("Town")]
        public partial Axis<Town> Towns { get; }

        [Axis("Haul")]
        private partial Pairs<Haul, Mill, Town> Hauls { get; }

        [Param("Haul.gain")]
        private partial Param<Haul> Gain { get; }

        [Var(Lower = 0, Upper = 1)]
        private partial Var<Haul> Used { get; }

        [Objective]
        private Linear Cost() => Hauls.Sum(h => -Gain[h] * Used[h]);
    }
}
