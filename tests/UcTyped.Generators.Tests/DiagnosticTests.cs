using Microsoft.CodeAnalysis;

namespace UcTyped.Generators.Tests;

/// <summary>The variants of each mistake that the documented examples do not show.</summary>
public class DiagnosticTests
{
    private static readonly Build Compiled = Build.Of(
        Examples.Plan,
        """
        public partial class Deeper : Plan
        {
            [Service] protected virtual double Half(Mill m) => Hidden(m);
            [Service(Name = "secret")] private double Hidden(Mill m) => Through(m) / 2;
            [Constraint] protected Relation Fixed(Mill m) => Made[m] <= Half(m);
            protected virtual Linear Unmarked(Mill m) => Made[m];
            private double Through(Mill m) => Room(m);
        }
        """
    );

    [Theory]
    [InlineData("UCT001", "Outer", "class Outer { partial class Mine : Plan; }")]
    [InlineData("UCT002", "Mine", "file partial class Mine : Plan;")]
    [InlineData("UCT002", "Outer", "partial class Outer<T> { partial class Mine : Plan; }")]
    [InlineData("UCT005", "Wage", "[Param] public Param Wage => null!;")]
    [InlineData("UCT006", "double[]", "[Param] public partial double[] Wage { get; }")]
    [InlineData("UCT006", "Linear", "[Service] Linear Spare(Mill m) => Made[m];")]
    [InlineData("UCT006", "int", "[Output] int Count() => 1;")]
    [InlineData("UCT007", "Six", "[Service] int Six(Mill a, Mill b, Mill c, Mill d, Mill e, Mill f) => 1;")]
    [InlineData("UCT007", "Pick", "[Service] int Pick<T>() => 1;")]
    [InlineData(
        "UCT008",
        "Town",
        "record struct Town(int Index) : IIndex; partial class Mine : "
            + "Plan { [Param] public partial Param<Mill, Town> Toll { get; } }"
    )]
    [InlineData(
        "UCT009",
        "Axis<Town>",
        "record struct Town(long Id) : IIndex { public int Index => 0; } partial class Mine : "
            + "Plan { [Axis(\"T\")] partial Axis<Town> Towns { get; } [Service] int One(Town w) => 1; }"
    )]
    [InlineData("UCT012", "Limit", "[Constraint] Relation Limit() => Made[Mills.First] <= 1;")]
    [InlineData("UCT012", "made", "[Service] double made() => 1;")]
    [InlineData("UCT013", "Param", "[Param] public partial TextParam<Mill> Fuel { get; }")]
    [InlineData(
        "UCT013",
        "\"a, b\"",
        "[Param(\"Mill.wage\", Keys = \"a, b\")] public partial Param<Mill> Wage { get; }"
    )]
    [InlineData(
        "UCT014",
        "nameof(Room)",
        "record struct Big(int Index) : IIndex; partial class Mine : "
            + "Plan { [Axis(Where = nameof(Room))] partial Subset<Big, Mill> Bigs { get; } }"
    )]
    [InlineData(
        "UCT014",
        "Var(Lower = 2, Upper = 1)",
        "[Var(Lower = 2, Upper = 1)] partial Var X { get; } [Expression] Linear Y() => X.Value;"
    )]
    [InlineData("UCT016", "Cut", "[Constraint, Cut] Relation Both() => Relation.None;")]
    [InlineData("UCT017", "Size", "new double Size => 1;")]
    [InlineData("UCT018", "MineResult", "partial class Mine : Plan; class MineResult;")]
    [InlineData("UCT018", "Row_Limit", "void Row_Limit() { }")]
    [InlineData(
        "UCT019",
        "A",
        "[Expression] Linear A() => B() + 1; [Expression] Linear B() => Help(); Linear Help() => A();"
    )]
    [InlineData(
        "UCT019",
        "A",
        "[Service(nameof(Make))] partial int A { get; } int Make() => B(); [Service] int B() => A;"
    )]
    [InlineData("UCT021", "Square(Made[m])", "[Constraint] Relation R(Mill m) => 1 + Square(Made[m]) <= 4;")]
    [InlineData("UCT021", "Cost()", "[Constraint] Relation R() => 2 * Cost() <= 4;")]
    [InlineData(
        "UCT022",
        "Made[m] * Made[m] * Made[m]",
        "[Expression] Quadratic Q(Mill m) => Made[m] * Made[m] * Made[m];"
    )]
    [InlineData(
        "UCT022",
        "Made[m] * Made[Mills.First]",
        "[Expression] Quadratic Q(Mill m) => Made[m] * Made[Mills.First];"
    )]
    [InlineData("UCT023", "1 / Made[m]", "[Output] double O(Mill m) => ValueOf(1 / Made[m]);")]
    [InlineData("UCT023", "x /= Open[m]", "[Expression] Linear E(Mill m) { Linear x = 1; x /= Open[m]; return x; }")]
    [InlineData("UCT024", "!=", "[Constraint] Relation R(Mill m) => Made[m] != 1;")]
    [InlineData("UCT024", "<", "[Constraint] Relation R(Mill m) => 1 < Made[m];")]
    [InlineData(
        "UCT025",
        "Open[m] >= 1",
        "[Expression] Linear E() => Sum(Mills.Where(m => Open[m] >= 1), m => Made[m]);"
    )]
    [InlineData(
        "UCT025",
        "Open[m] > 0",
        "[Expression] Linear E(Mill m) { if ((Open[m] > 0) && Size[m] > 1) return 1; return 0; }"
    )]
    [InlineData("UCT025", "Open[m] >= 1", "[Output] double O(Mill m) => Open[m] >= 1 ? 1 : 0;")]
    [InlineData("UCT026", "Made[m]", "[Service] double S(Mill m) { Linear x = Made[m]; return 1; }")]
    [InlineData(
        "UCT027",
        "ValueOf(Made[m])",
        "[Constraint] Relation R(Mill m) => Made[m] <= Peek(m); double Peek(Mill m) => ValueOf(Made[m]);"
    )]
    [InlineData("UCT027", "O", "[Output] double O(Mill m) => 1; [Expression] Linear E() => Sum(Mills, O);")]
    [InlineData("UCT028", "C()", "[Cut] Relation C() => Relation.None; [Output] double O() => DualOf(C());")]
    [InlineData("UCT029", "Made[m]", "[Expression] Quadratic Q(Mill m) => Square(Open[m], Made[m]);")]
    [InlineData("UCT031", "_kept", "Linear _kept = 0; [Expression] Linear E() => _kept;")]
    [InlineData("UCT031", "Other.Made[m]", "Plan Other => this; [Expression] Linear E(Mill m) => Other.Made[m];")]
    [InlineData("UCT031", "return Made[m];", "[Expression] Linear E(Mill m) { try { return Made[m]; } finally { } }")]
    [InlineData("UCT031", "Made[m]", "[Expression] Linear E(Mill m) { _ = Made[m].ToString(); return 0; }")]
    [InlineData(
        "UCT032",
        "Some",
        "IEnumerable<Mill> Some => Mills; [Expression] Linear E() => Sum(Some, m => Made[m]);"
    )]
    [InlineData(
        "UCT032",
        "x => x > m.Index",
        "int[] _all = []; [Expression] Linear E(Mill m) => Array.FindIndex(_all, x => x > m.Index) * Made[m];"
    )]
    public void A_mistake_is_reported_once_at_its_spot(string id, string spot, string source) =>
        AssertReports(Examples.Compile(Examples.InClass(source)), id, spot);

    [Theory]
    [InlineData("UCT011", "Second", "[Objective] Linear Second() => 0;")]
    [InlineData("UCT010", "More", "[Axis(\"More\")] partial Axis<Mill> More { get; }")]
    [InlineData("UCT012", "Half", "[Service] double Half() => 1;")]
    [InlineData("UCT012", "half", "[Service] double half() => 1;")]
    [InlineData("UCT016", "Output", "[Output] protected override double Half(Mill m) => 1;")]
    [InlineData("UCT017", "Fixed", "protected new Relation Fixed(Mill m) => Relation.None;")]
    [InlineData("UCT019", "Room", "protected override double Room(Mill m) => Half(m);")]
    [InlineData("UCT030", "Unmarked(m)", "[Expression] Linear E(Mill m) => Unmarked(m);")]
    public void A_mistake_is_seen_against_a_compiled_base(string id, string spot, string members) =>
        AssertReports(Compiled.Then($"partial class Mine : Deeper {{ {members} }}"), id, spot);

    [Fact]
    public void A_cycle_is_spelt_out_through_private_members_of_a_compiled_base()
    {
        Build build = Compiled.Then(
            "partial class Mine : Deeper { protected override double Room(Mill m) => Half(m); }"
        );

        Assert.Contains("Room -> Deeper.Half -> Deeper.Hidden -> Room", Assert.Single(build.Reported).GetMessage(null));
    }

    [Fact]
    public void An_override_that_breaks_the_chain_makes_no_cycle() =>
        Compiled
            .Then(
                "partial class Mine : Deeper { protected override double Room(Mill m) => Half(m); "
                    + "protected override double Half(Mill m) => base.Room(m); }"
            )
            .AssertClean();

    [Theory]
    [InlineData("Maed", "[Constraint] Relation R(Mill m) => Maed[m] <= 1;")]
    [InlineData("Lineer", "[Expression] Lineer E() => 1; [Constraint] Relation R() => E() <= 1;")]
    [InlineData("Mil", "double Help(Mil m) => 1; [Service] double S(Mill m) => Help(m);")]
    [InlineData("R", "[Constraint] Relation R() => default; [Constraint] Relation R() => default;")]
    [InlineData("R", "[Constraint] Relation R(Mill m) { if (m.Index > 0) return default; }")]
    public async Task An_ordinary_mistake_is_left_to_the_compiler(string spot, string members)
    {
        Build build = Examples.Compile(Examples.InClass(members));

        Assert.Empty(await build.ReportedWithAnalyzerAsync());
        Assert.Equal(spot, Build.TextAt(build.CompilerDiagnostics.First()));
        build.AssertGeneratedCodeHasNoErrors();
    }

    [Fact]
    public void A_pragma_silences_a_warning()
    {
        Build build = Examples.Compile(
            Examples.InClass("#pragma warning disable UCT020\n[Var] public partial Var Peak { get; }\n")
        );

        Assert.True(Assert.Single(build.Reported).IsSuppressed);
    }

    private static void AssertReports(Build build, string id, string spot)
    {
        Diagnostic found = Assert.Single(build.Reported);
        Assert.Equal((id, spot), (found.Id, Build.TextAt(found)));
        build.AssertGeneratedCodeHasNoErrors();
    }
}
