using Microsoft.CodeAnalysis;

namespace UcTyped.Generators.Tests;

public class HelperTests
{
    private const string Library = """
        namespace Kit
        {
            public static class Formulas
            {
                public static Linear Total<T>(this Var<T> x, Axis<T> axis) where T : struct, IIndex => axis.Sum(i => x[i]);
                public static Relation Within(this Linear x, double low, double high) => low <= x <= high;
                public static Linear Headroom(this Plan plan, Mill m) => plan.Size[m] - plan.Made[m];
                public static Linear Boxed(Linear x) => new[] { x }[0];
            }
        }
        public partial class Helped : Plan
        {
            protected Linear Doubled(Mill m) => 2 * Made[m];
        }
        """;

    // The mills may make 7 together. The second is held to 6 - 3, and the first to 9 / 2.
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Helpers_write_rows_from_a_library_and_from_the_same_project(bool isLibrary)
    {
        const string User = """
            using Kit;
            partial class Mine : Helped
            {
                [Constraint] Relation All() => Made.Total(Mills).Within(0, 7);
                [Constraint] Relation Spare(Mill m) => this.Headroom(m) >= 3;
                [Constraint] Relation Half(Mill m) => Doubled(m) <= 9;
                protected override Quadratic Cost() => Mills.Sum(m => -(m.Index + 1) * Made[m]);
            }
            public static class Program
            {
                public static double[] Run()
                {
                    using var mine = new Mine(new TableSet([new Table("Mill", ["size"], [[20], [6]])]));
                    MineResult result = mine.Solve();
                    return [result.Made[0], result.Made[1], result.Verify().Violations.Count];
                }
            }
            """;
        Build build = isLibrary ? Build.Of(Library, Examples.Plan).Then(User) : Build.Of(User, Library, Examples.Plan);
        Assert.Equal([4, 3, 0], build.Run<double[]>(), (expected, actual) => Math.Abs(expected - actual) < 1e-6);
    }

    [Theory]
    [InlineData(true, "Kit.Formulas.Boxed(Made[m])")]
    [InlineData(false, "new[] { x }[0]")]
    public void A_helper_that_cannot_write_rows_is_reported_once_it_is_called(bool isLibrary, string place)
    {
        const string User =
            "partial class Mine : Plan { [Constraint] Relation R(Mill m) => Kit.Formulas.Boxed(Made[m]) <= 1; }";
        Build build = isLibrary ? Build.Of(Library, Examples.Plan).Then(User) : Build.Of(User, Library, Examples.Plan);
        Diagnostic error = Assert.Single(build.Reported);
        Assert.Equal(("UCT031", place), (error.Id, Build.TextAt(error)));
        build.AssertGeneratedCodeHasNoErrors();
    }

    [Theory]
    [InlineData("Math.Max(Made[m], 0) <= 1", "UCT035", "without 'Math.'")]
    [InlineData("Math.Abs(Made[m]) <= 1", "UCT035", "write Abs(...)")]
    [InlineData("Math.Pow(Made[m], 2) <= 1", "UCT035", "Square(x)")]
    [InlineData("Math.Sqrt(Made[m]) <= 1", "UCT035", "piecewise")]
    [InlineData("Made[m] >= 1 && Made[m] <= 2", "UCT035", "two constraints")]
    [InlineData("Made[m] == 0 || Made[m] >= 2", "UCT035", "When(1 - u)")]
    [InlineData("Open[m] <= Made[m] <= 2", "UCT035", "numbers at its ends")]
    [InlineData("0 <= Made[m] <= Open[m]", "UCT035", "numbers at its ends")]
    [InlineData("0 <= Made[m] < 2", "UCT024", "'<='")]
    [InlineData("Made[m] % 2 == 0", "UCT035", "integer variable")]
    [InlineData("Size[m] <= 2", "UCT035", "holds no variable")]
    [InlineData("Made[m] + 1", "UCT035", "add '<='")]
    [InlineData("(double)Made[m] * Open[m] <= 1", "UCT035", "not a number")]
    [InlineData("Made[m] <= Max(Size[m], 1)", "UCT035", "Math.Max")]
    [InlineData("(Made[m] <= 1).When(Made[m])", "UCT035", "not binary")]
    [InlineData("Abs(Made[m]) >= 1", "UCT036", "upper limit")]
    [InlineData("Size[m] * Abs(Made[m]) == 1", "UCT036", "upper limit")]
    [InlineData("1 - Mills.Sum(k => 2 * Min(Made[k], 1)) >= 0", "UCT036", "lower limit")]
    public void What_cannot_be_linear_says_what_to_write(string row, string id, string advice)
    {
        Diagnostic error = Assert.Single(
            Examples.Compile(Examples.InClass($"[Constraint] Relation R(Mill m) => {row};")).Reported
        );
        Assert.Equal(id, error.Id);
        Assert.Contains(advice, error.GetMessage(null), StringComparison.Ordinal);
    }
}
