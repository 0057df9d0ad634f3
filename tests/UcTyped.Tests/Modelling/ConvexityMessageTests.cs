namespace UcTyped.Tests.Modelling;

/// <summary>A parameter's sign makes one term of many not convex, and the refusal says which.</summary>
public partial class ConvexityMessageTests
{
    [Theory]
    [InlineData(nameof(Worn.Fee), "cost: the term -2 abs(pg[B,T2] - 20) in wear[B, T2] is not convex")]
    [InlineData(nameof(Worn.Weight), "band[T2]: the term -2 max(pg[B,T2] - 30, 0) is not convex")]
    [InlineData(nameof(Worn.Strain), "the weight on the square of pg[B, T2] in wear[B, T2] is -2")]
    public void The_refusal_names_the_term_and_its_member(string parameter, string message)
    {
        using var routine = new Worn(TwoUnits.Build());
        Param<Gen, Slot> factor = parameter switch
        {
            nameof(Worn.Fee) => routine.Fee,
            nameof(Worn.Weight) => routine.Weight,
            _ => routine.Strain,
        };
        factor["B", "T2"] = -2;

        Assert.Contains(
            message,
            Assert.Throws<ModelException>(() => routine.Solve()).Message,
            StringComparison.Ordinal
        );
    }

    private sealed partial class Worn : UC
    {
        [Param(Default = 1)]
        public partial Param<Gen, Slot> Fee { get; }

        [Param(Default = 1)]
        public partial Param<Gen, Slot> Weight { get; }

        [Param(Default = 1)]
        public partial Param<Gen, Slot> Strain { get; }

        protected override Quadratic EnergyCost(Slot t) => base.EnergyCost(t) + Gens.Sum(g => Wear(g, t));

        [Expression]
        private Quadratic Wear(Gen g, Slot t) => (Fee[g, t] * Abs(Pg[g, t] - 20)) + (Strain[g, t] * Square(Pg[g, t]));

        [Constraint]
        private Relation Band(Slot t) => Gens.Sum(g => Weight[g, t] * Max(Pg[g, t] - 30, 0)) <= 500;
    }
}
