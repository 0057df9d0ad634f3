namespace UcTyped.Generators.Tests;

/// <summary>A subclass uses the names of members that it cannot see, of a base that lists no first release.</summary>
public class HiddenMemberTests
{
    // The hidden rows hold Spare at 2, and leave X alone.
    private static readonly Build Library = Build.Of(
        """
        public partial class Plant() : Routine(new TableSet([]))
        {
            [Var(Lower = 0)] public partial Var X { get; }
            [Objective] protected virtual Linear Cost() => -X.Value;
            [Param(Default = 2)] internal partial Param Level { get; }
            [Var] private partial Var Spare { get; }
            [Service(Name = "secret")] private double Need() => Level;
            [Constraint] private protected virtual Relation Cover() => Spare.Value == Need();
            [Output] private double Left() => ValueOf(Spare.Value);
        }
        """
    );

    [Theory]
    [InlineData("[Constraint] Relation Cover() => X.Value <= 7;")]
    [InlineData(
        "[Param(Default = 7)] public partial Param Cover { get; } [Constraint] Relation Level() => X.Value <= Cover;"
    )]
    [InlineData(
        "[Var(Upper = 7)] partial Var Spare { get; } [Constraint] protected virtual Relation Cover() => X.Value <= Spare.Value;"
    )]
    [InlineData("[Service] double Secret() => 7; [Constraint] Relation Need() => X.Value <= Secret();")]
    [InlineData(
        "double Row_Cover() => 3; const int __Spare = 4; [Constraint] Relation Left() => X.Value <= Row_Cover() + __Spare;"
    )]
    public void Each_class_keeps_its_own_member(string members)
    {
        var result = Library
            .Then(
                $"public partial class Mine : Plant {{ {members} }}",
                "public static class Program { public static object Run() => new Mine().Solve(); }"
            )
            .Run<RoutineResult>();

        Assert.Equal(-7, result.Objective, 6);
        Assert.Equal(2, result.Store.Get("Plant.Left"), 6);
        Assert.True(result.Verify().Passed);
        Assert.Distinct(result.RoutineInfo.Members.Select(member => member.Name));
    }

    [Fact]
    public void A_class_may_be_named_like_its_base()
    {
        Build build = Library.Then(
            "namespace Site; public partial class Plant : global::Plant { [Constraint] Relation Cover() => X.Value <= 7; }",
            "public static class Program { public static object Run() => new Site.Plant().Solve(); }"
        );

        Assert.Equal(-7, build.Run<RoutineResult>().Objective, 6);
    }

    [Fact]
    public void A_private_binary_is_fixed_at_its_namesake_in_the_result_of_another_class()
    {
        Build build = Library.Then(
            """
            public partial class Shut : Plant
            {
                [Var(Domain.Binary)] partial Var Open { get; }
                [Constraint] Relation Gate() => X.Value + Open.Value <= 0;
            }

            public partial class Free : Plant
            {
                [Var(Domain.Binary)] partial Var Open { get; }
                [Constraint] Relation Gate() => X.Value <= 1 + (6 * Open.Value);
            }

            public static class Program
            {
                public static double Run() => new Free().SolveFixed(new Shut().Solve()).Objective;
            }
            """
        );

        Assert.Equal(-1, build.Run<double>(), 6);
    }
}
