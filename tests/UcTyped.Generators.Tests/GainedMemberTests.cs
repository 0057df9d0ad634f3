using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UcTyped.Generators.Diagnostics;

namespace UcTyped.Generators.Tests;

/// <summary>A base class gains members whose names a subclass already has.</summary>
public class GainedMemberTests
{
    private const string First = """
        public partial class Plant() : Routine(new TableSet([]))
        {
            [Var(Lower = 0)] public partial Var X { get; }
            [Constraint] protected virtual Relation Most() => X.Value <= 10;
            [Objective] protected virtual Linear Cost() => -X.Value;
        }
        """;

    // The gained rows hold Spare at 2, and leave X alone.
    private const string Second = """
        [assembly: UcTyped.CompilerServices.FirstRelease(typeof(Plant), "X Most Cost Solve")]
        [assembly: UcTyped.CompilerServices.FirstRelease(typeof(PlantResult), "X")]

        public partial class Plant
        {
            [Param(Default = 2)] public virtual partial Param Level { get; }
            [Var] public virtual partial Var Spare { get; }
            [Service] protected virtual double Need() => Level + Margin();
            [Constraint] protected virtual Relation Hold() => Spare.Value == Need();
            [Cut(nameof(Hold))] protected virtual Relation Enough() => Spare.Value >= Need();
            [Output] protected virtual double Left() => ValueOf(Spare.Value);
            [Expression] protected virtual Linear Both() => X.Value + Spare.Value;
            protected virtual double Margin() => 0;
        }
        """;

    private const string Program = """
        public static class Program
        {
            public static object Run() => new Mine().Solve();
        }
        """;

    private static readonly Build Earlier = new([First], name: "Plant");
    private static readonly Build Later = new([Second, First], name: "Plant");

    public static TheoryData<string> Subclasses =>
        [
            "[Param(Default = 7)] public partial Param Level { get; } [Constraint] Relation Cap() => X.Value <= Level;",
            "[Param(Default = 7)] public partial Param Spare { get; "
                + "} [Constraint] Relation Hold() => X.Value <= Spare;",
            "[Var(Upper = 7)] public partial Var Spare { get; "
                + "} [Constraint] protected virtual Relation Hold() => X.Value <= Spare.Value;",
            "[Service] protected virtual double Need() => 7; [Constraint] Relation Enough() => X.Value <= Need();",
            "[Service] int Hold() => 7; [Expression] Linear Left() => X.Value; "
                + "[Constraint] Relation Need() => Left() <= Hold();",
            "public double Level => 3; double Margin() => 4; "
                + "[Constraint] Relation Cap() => X.Value <= Level + Margin();",
            "public readonly double Spare = 7; double Need(int k) => k * Spare; "
                + "[Constraint] Relation Cap() => X.Value <= Need(1);",
            "[Var(Name = \"spare\", Upper = 7)] public partial Var Own { get; "
                + "} [Constraint(Name = \"hold\")] Relation Cap() => X.Value <= Own.Value;",
            "enum Both { Seven = 7 } double Compute_Need() => (int)Both.Seven; "
                + "[Constraint] Relation Cap() => X.Value <= Compute_Need();",
            "[Constraint] Relation Cap() => X.Value <= 7; } partial record MineResult { public int Left => 1; ",
        ];

    [Theory]
    [MemberData(nameof(Subclasses))]
    public async Task A_subclass_means_what_it_meant_whether_or_not_it_is_compiled_again(string members)
    {
        string source = $"public partial class Mine : Plant {{ {members} }}";
        Build compiledEarlier = Earlier.Then(source, Program);
        var before = compiledEarlier.Run<RoutineResult>();
        Build compiledLater = Later.Then(source, Program);
        Assert.Empty(await WarningsAsync(compiledLater));

        foreach (
            RoutineResult after in new[]
            {
                compiledEarlier.Run<RoutineResult>(Later),
                compiledLater.Run<RoutineResult>(),
            }
        )
        {
            Assert.Equal(-7, after.Objective, 6);
            Assert.True(after.Verify().Passed);
            Assert.Equal(2, after.Store.Get("Plant.Left"), 6);
            Assert.Single(after.Store.Model.Cuts);
            Assert.Distinct(after.RoutineInfo.Members.Select(member => member.Name));
            Assert.Distinct(after.RoutineInfo.Members.Select(member => member.MemberName));
            foreach (ResultTable table in before.Tables)
            {
                ResultTable same = after.Tables.Single(other => other.Info.Name == table.Info.Name);
                Assert.Equal(table.Info.MemberName, same.Info.MemberName);
                Assert.Equal(table.Get(), same.Get(), 6);
            }
        }
    }

    [Fact]
    public void Each_result_type_shows_its_own_member_and_overrides_reach_the_nearest()
    {
        Build middle = Later.Then(
            """
            public partial class Mine : Plant
            {
                [Var(Upper = 9)] public partial Var Spare { get; }
                [Constraint] protected virtual Relation Hold() => X.Value <= Spare.Value;
                protected override double Need() => 3;
            }
            """
        );
        Build top = middle.Then(
            """
            public partial class Top : Mine
            {
                protected override Relation Hold() => X.Value <= Spare.Value - 1;
            }

            public static class Program
            {
                public static double[] Run()
                {
                    TopResult result = new Top().Solve();
                    return [result.X, result.Spare, ((PlantResult)result).Spare, result.Duals.Hold, ((PlantResult)result).Duals.Hold];
                }
            }
            """
        );

        Assert.Equal([8, 9, 3, -1, 0], top.Run<double[]>());
    }

    [Fact]
    public async Task Hiding_a_member_of_the_first_release_is_still_reported()
    {
        Build build = Later.Then("partial class Mine : Plant { protected Relation Most() => default; }");

        Assert.Equal(["UCT017", "CS0114"], (await WarningsAsync(build)).Select(found => found.Id));
    }

    private static async Task<Diagnostic[]> WarningsAsync(Build build) =>
        [
            .. build.Reported,
            .. (await build.Output.WithAnalyzers([new GainedMemberSuppressor()]).GetAllDiagnosticsAsync()).Where(
                found => found is { Severity: >= DiagnosticSeverity.Warning, IsSuppressed: false, Id: not "CS1591" }
            ),
        ];
}
