using Microsoft.CodeAnalysis;

namespace UcTyped.Generators.Tests;

/// <summary>Routines are compiled into separate assemblies, loaded and solved.</summary>
public class SubclassingTests
{
    private const string Data = """
        public static class Data
        {
            public static TableSet Tables => new([new Table("Mill", ["idx", "size", "wage"], [["A", 4, 0.25], ["B", 10, 0.5]]), new Table("Van", ["idx", "load"], [["V", 2]])]);
        }
        """;

    private const string Middle = """
        namespace Firm;

        public readonly record struct Van(int Index) : IIndex;

        public abstract partial class Paid : Plan
        {
            [Axis("Van")] private partial Axis<Van> Vans { get; }
            [Param("Mill.wage")] public partial Param<Mill> Wage { get; }

            [Service] protected abstract double Budget();
            [Expression] protected virtual Linear Pay(Mill m) => Wage[m] * Made[m];
            [Constraint] protected Relation Payroll() => Sum(Mills, Pay) <= Budget();

            protected override double Room(Mill m) => base.Room(m) + 1;
        }
        """;

    // With room (4 + 1) * 2 = 10 in A, 22 in B, and doubled pay of 0.5 and 1, a budget of 9 buys 10 from A and 4 from
    // B. B has no limit row, so only A opens. Two vans of load 2 carry B's 4. Cost: 1 - 14 + 2 * 0.1.
    private const string Top = """
        using Firm;

        public sealed partial class Final : Paid
        {
            [Param("Van.load")] public partial Param<Van> Carries { get; }
            [Var(Domain.Integer, Lower = 0)] public partial Var<Van> Trips { get; }

            [Constraint] private Relation Carry(Van v) => Made[Mills.Last] <= Carries[v] * Trips[v];
            [Output] private double Unspent() => Budget() - ValueOf(Sum(Mills, Pay));

            protected override double Budget() => 9;
            protected override double Room(Mill mill) => 2 * base.Room(mill);
            protected override Linear Pay(Mill m) => 2 * base.Pay(m);
            protected override Relation Limit(Mill m) => m.Index == 1 ? Relation.None : base.Limit(m);
            protected override Quadratic Cost() => base.Cost() + 0.1 * Trips[new Van(0)];
        }

        public static class Program
        {
            public static double[] Run()
            {
                using var routine = new Final(Data.Tables);
                FinalResult result = routine.Solve();
                PaidResult paid = result;
                PlanResult plan = paid;
                return [result.Objective, plan.Made["A"], plan.Made["B"], paid.Pay["A"], result.Trips["V"], result.Unspent, plan.Duals.Limit["B"], result.Verify().Violations.Count];
            }
        }
        """;

    private static readonly Build Library = Build.Of(Examples.Plan, Data);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Three_levels_give_the_same_optimum_over_any_number_of_assemblies(int assemblies)
    {
        Build build = assemblies switch
        {
            1 => Build.Of(Top, Middle, Examples.Plan, Data),
            2 => Library.Then(Top, Middle),
            _ => Library.Then(Middle).Then(Top),
        };

        Assert.Equal([-12.8, 10, 4, 5, 2, 0, 0, 0], build.Run<double[]>(), (expected, actual) =>
            Math.Abs(expected - actual) < 1e-6
        );
    }

    // Plan alone opens both mills and fills them, for 2 - 14.
    [Theory]
    [InlineData(-12, "partial class Mine : Plan;", "new Mine(Data.Tables)")]
    [InlineData(
        -12,
        "partial class A : Plan; abstract partial class B : A; sealed partial class C : B;",
        "new C(Data.Tables)"
    )]
    [InlineData(-12, "namespace @class.@int { partial class @event : Plan; }", "new @class.@int.@event(Data.Tables)")]
    [InlineData(-12, "partial class Uc : Plan; partial class UC : Uc;", "new UC(Data.Tables)")]
    [InlineData(
        -4,
        "static partial class A { internal partial record struct B { public partial class Mine : "
            + "Plan { protected override double Room(Mill m) => 3; } } }",
        "new A.B.Mine(Data.Tables)"
    )]
    [InlineData(
        -2,
        "namespace A { partial class Plan : global::Plan { protected override double Room(Mill m) => 3; } } "
            + "namespace B { partial class Plan : "
            + "A.Plan { protected override double Room(Mill m) => base.Room(m) - 1; } }",
        "new B.Plan(Data.Tables)"
    )]
    [InlineData(
        -10,
        "partial class A(TableSet tables, double room = 6, Domain? unused = Domain.Binary, params string[] "
            + "notes) : Plan(tables) { protected override double Room(Mill m) => unused is null ? 0 : "
            + "room + notes.Length; } partial class B : A;",
        "new B(Data.Tables)"
    )]
    [InlineData(
        -4,
        "partial class Mine : Plan { public sealed override string ToString() => \"\"; [Service] internal "
            + "virtual int Cap() => 9; protected sealed override double Room(Mill m) => Cap(); "
            + "} partial class Less : Mine { internal override int Cap() => base.Cap() / 3; }",
        "new Less(Data.Tables)"
    )]
    [InlineData(
        -2,
        "partial class A : Plan { [Service] protected virtual object Tag() => 1; } partial class B : A { "
            + "protected override string Tag() => \"ab\"; protected override double Room(Mill m) => Tag().Length; }",
        "new B(Data.Tables)"
    )]
    [InlineData(
        -10,
        "partial class A : Plan { protected virtual double Cap() => 1; protected override double "
            + "Room(Mill m) => Cap(); } partial class B : A { [Service] protected override double Cap() => 6; }",
        "new B(Data.Tables)"
    )]
    [InlineData(
        -6,
        "partial class Mine : Plan { double Room(int k) => k; "
            + "protected override Relation Limit(Mill m) => Made[m] <= Room(4) * Open[m]; }",
        "new Mine(Data.Tables)"
    )]
    [InlineData(
        -12,
        "partial class Mine : Plan { private readonly record struct Own(int Index) : IIndex; "
            + "[Axis(\"Van\")] private partial Axis<Own> Owns { get; "
            + "} [Constraint] private Relation R(Own o) => default; }",
        "new Mine(Data.Tables)"
    )]
    [InlineData(
        -12,
        "partial class Mine : Plan { public new MineResult Solve(SolveOptions? o = null, "
            + "System.Threading.CancellationToken c = default) => (MineResult)base.Solve(o, "
            + "c); } partial record MineResult { public int Added => 1; }",
        "new Mine(Data.Tables)"
    )]
    public void A_subclass_can_take_any_shape(double optimum, string declarations, string creation)
    {
        RoutineResult result = Library
            .Then(
                declarations,
                $"public static class Program {{ public static object Run() {{ "
                    + $"using var routine = {creation}; return routine.Solve(); }} }}"
            )
            .Run<RoutineResult>();

        Assert.Equal(optimum, result.Objective, 6);
        Assert.True(result.Verify().Passed);
    }

    [Fact]
    public void Members_can_be_named_like_keywords_generated_locals_and_the_results_own_members()
    {
        Build build = Library.Then(
            """
            public partial class Mine : Plan
            {
                [Param(Default = 3)] public partial Param row { get; }
                [Param(Default = 2)] public partial Param scale { get; }
                [Var] public partial Var<Mill> @class { get; }
                [Var] public partial Var Gap { get; }

                [Service] private double values(Mill at) => row;
                [Service] private double total() => Sum(Mills, values);
                [Expression] private Linear Status(Mill factor) => scale * (@class[factor] + Made[factor]);
                [Expression] private Linear Clone() => Gap.Value;
                [Constraint] private Relation model(Mill @this) => @class[@this] == values(@this);
                [Constraint] private Relation i() => Gap.Value == total();
                [Constraint] private Relation Store(Mill row) => Made[row] <= 3;
                [Output] private double Duals() => DualOf(Store(Mills.First));
                [Output] private double DualsValue() => 5;
            }

            public static class Program
            {
                public static object[] Run()
                {
                    using var routine = new Mine(Data.Tables);
                    MineResult r = routine.Solve();
                    return [r.Status, r.@class["B"], r.GapValue, r.StatusValue["A"], r.CloneValue, r.Duals.StoreValue["A"], r.DualsValueValue, r.DualsValue];
                }
            }
            """
        );

        Assert.Equal([SolveStatus.Optimal, 3.0, 6.0, 12.0, 6.0, -1.0, -1.0, 5.0], build.Run<object[]>());
    }

    [Fact]
    public void Each_part_keeps_its_own_usings_and_its_text()
    {
        Build build = Library.Then(
            "using Units = Small; namespace Site { using static Math; partial class Mine : Plan { protected "
                + "override double Room(Mill m) => Min(Units.Size, \"\"\"\n  a\n   b\n  \"\"\".Length); } }",
            "using Units = Large; namespace Site; partial class Mine { protected override Quadratic Cost() "
                + "=> base.Cost() /* a\n b */ + Units.Size // c\n#if NEVER\n * 9\n#endif\n + nameof(Made).Length; }",
            "static class Small { public const int Size = 30; } static class Large { public const int Size = 100; }",
            "public static class Program { public static double Run() { using var "
                + "routine = new Site.Mine(Data.Tables); return routine.Solve().Objective; } }"
        );

        Assert.Equal(2 - (2 * 4) + 100 + 4, build.Run<double>(), 6);
    }

    [Fact]
    public void Summaries_are_recorded_when_doc_comments_are_not_parsed()
    {
        var build = new Build(
            [
                "/// <summary>The class.</summary>\npartial class Mine : "
                    + "Plan;\npublic static class Program { public static string Run() => Mine.Info.Description; }",
            ],
            [Library],
            language: Build.Language.WithDocumentationMode(DocumentationMode.None)
        );

        Assert.Equal("The class.", build.Run<string>());
    }
}
