namespace UcTyped.Generators.Tests;

/// <summary>A cut is left out when a subclass, here in another assembly, overrides anything that it rests on.</summary>
public class PremiseTests
{
    private const string Library = """
        #pragma warning disable UCT032
        public readonly record struct Big(int Index) : IIndex;

        public static class Outside
        {
            public static double Read(Firm firm) => firm.Exposed();
        }

        public partial class Firm : Plan
        {
            private readonly double _stored;

            public Firm(TableSet tables) : base(tables) => _stored = AtConstruction();

            [Axis(Where = nameof(IsBig))] public virtual partial Subset<Big, Mill> Bigs { get; }
            [Param(Default = 1)] public virtual partial Param Need { get; }
            [Var(Lower = 0, Upper = 1)] public virtual partial Var Import { get; }
            [Service(nameof(Make))] public virtual partial double[] Made2 { get; }

            [Service] protected virtual double Deep() => 0;
            [Service] protected virtual double Shallow() => Hidden();
            [Service] protected virtual double Grouped(Mill m) => 0;
            [Service] protected virtual double OfCut() => 0;
            [Service] protected virtual double Unrelated() => 0;
            [Expression] protected virtual Linear Credit() => Import.Value + Shallow() + Sum(Mills, Grouped) + Made2[0] + Rate + Plain() + _stored;
            [Constraint] protected virtual Relation Adequate(Big b) => Credit() + Open[Bigs[b]] >= Need;
            [Cut(nameof(Adequate))] protected virtual Relation Same(Big b) => Credit() + Open[Bigs[b]] >= OfCut();

            public virtual double Exposed() => 0;
            protected virtual double Rate => 0;
            protected virtual bool IsBig(Mill m) => true;
            protected virtual double[] Make() => [0];
            protected virtual double Plain() => Inner();
            protected virtual double Inner() => 0;
            protected virtual double AtConstruction() => 0;
            private double Hidden() { return Local(); double Local() => Deep(); }
        }

        public partial class Passing : Firm
        {
            [Constraint] private Relation Far() => Import.Value >= Outside.Read(this);
            [Cut(nameof(Far))] private Relation Near() => Import.Value >= 0;
        }
        """;

    private static readonly Build Compiled = Build.Of(Examples.Plan, Library);

    [Theory]
    [InlineData("protected override Linear Credit() => base.Credit() + 1;")]
    [InlineData("protected override double Shallow() => 1;")]
    [InlineData("protected override double Deep() => 1;")]
    [InlineData("protected override double Grouped(Mill m) => 1;")]
    [InlineData("protected override double OfCut() => 1;")]
    [InlineData("protected override double Rate => 1;")]
    [InlineData("protected override double Inner() => 1;")]
    [InlineData("protected override double[] Make() => [1];")]
    [InlineData("protected override double AtConstruction() => 1;")]
    [InlineData("protected override bool IsBig(Mill m) => false;")]
    [InlineData("[Param(Default = 0)] public override partial Param Need { get; }")]
    [InlineData("[Var(Lower = 0, Upper = 2)] public override partial Var Import { get; }")]
    public void An_override_at_any_depth_drops_the_cut(string member)
    {
        Assert.Empty(CutsOf($"partial class Mine : Firm {{ {member} }}"));
        Assert.Empty(CutsOf($"partial class Between : Firm {{ {member} }} partial class Mine : Between;"));
    }

    [Theory]
    [InlineData("Firm", "protected override double Unrelated() => 1; public override double Exposed() => 1;", "same")]
    [InlineData("Firm", "protected override Quadratic Cost() => base.Cost() + Credit();", "same")]
    [InlineData(
        "Firm",
        "protected override double Deep() => 1; protected override Relation Same(Big b) => base.Same(b);",
        "same"
    )]
    [InlineData("Passing", "protected override Quadratic Cost() => 0;", "same near")]
    [InlineData("Passing", "public override double Exposed() => -1;", "same")]
    public void Other_overrides_keep_it(string parent, string members, string cuts) =>
        Assert.Equal(cuts.Split(' '), CutsOf($"partial class Mine : {parent} {{ {members} }}"));

    [Fact]
    public void Wrapping_a_cut_does_not_bring_back_one_that_was_lost() =>
        Assert.Empty(
            CutsOf(
                """
                partial class Between : Firm { protected override double Deep() => 1; }
                partial class Mine : Between { protected override Relation Same(Big b) => b.Index == 0 ? Relation.None : base.Same(b); }
                """
            )
        );

    [Fact]
    public void A_premise_that_calls_its_base_rests_on_what_that_calls() =>
        Assert.Empty(
            CutsOf(
                """
                partial class Between : Firm
                {
                    protected override Linear Credit() => 2 * base.Credit();
                    [Cut(nameof(Adequate))] protected override Relation Same(Big b) => Import.Value >= 0;
                }
                partial class Mine : Between { protected override double Inner() => 1; }
                """
            )
        );

    private static string[] CutsOf(string classes)
    {
        const string program = """
            public static class Program
            {
                public static object Run() => new Mine(new TableSet([new Table("Mill", ["idx", "size"], [["A", 4]])]));
            }
            """;
        return [.. Compiled.Then(classes, program).Run<Routine>().Model.Cuts.Select(cut => cut.Info.Name)];
    }
}
