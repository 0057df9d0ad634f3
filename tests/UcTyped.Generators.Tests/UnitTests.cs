using Microsoft.CodeAnalysis;

namespace UcTyped.Generators.Tests;

/// <summary>The check of units, on a subclass of a routine in another assembly.</summary>
public class UnitTests
{
    private static readonly Build Library = Build.Of(
        """
        public readonly record struct Gen(int Index) : IIndex;
        public partial class Grid : Routine
        {
            [Axis("Gen")] public partial Axis<Gen> Gens { get; }
            [Param(Unit = "h", Default = 1)] public partial Param Hours { get; }
            [Param(Unit = "MVA", Default = 1)] public partial Param BaseMva { get; }
            [Param(Unit = "MW", Default = 1)] public partial Param Rating { get; }
            [Param(Unit = "MVA", Default = 1)] public partial Param Sn { get; }
            [Param(Unit = "$/MWh", Default = 1)] public partial Param Price { get; }
            [Param(Unit = "t/p.u.h", Default = 1)] public partial Param Co2 { get; }
            [Param(Unit = "t", Default = 1)] public partial Param Cap { get; }
            [Param(Unit = "starts", Default = 1)] public partial Param Most { get; }
            [Param(Default = 1)] public partial Param Bare { get; }
            [Var(Unit = "p.u.")] public partial Var<Gen> Pg { get; }
            [Var(Domain.Binary, Unit = "1")] public partial Var<Gen> On { get; }
            [Constraint(Unit = "p.u.")] protected virtual Relation Limit(Gen g) => Pg[g] <= On[g] * Rating / BaseMva;
            [Objective(Unit = "$")] protected virtual Linear Cost() => Price * Hours * BaseMva * Sum(Gens, g => Pg[g]);
        }
        """
    );

    [Theory]
    [InlineData("Pg[g] <= Rating", "Rating", "left is p.u., right is MW: divide by BaseMva")]
    [InlineData("Rating >= Pg[g]", "Rating", "left is MW, right is p.u.: divide the left by BaseMva")]
    [InlineData("0 <= Pg[g] <= Rating", "Rating", "left is p.u., right is MW: divide by BaseMva")]
    [InlineData(
        "Gens.Where(i => i != g).Select(i => Co2 * Pg[i]).Sum() <= Cap",
        "Cap",
        "left is t/h, right is t: divide by Hours"
    )]
    [InlineData("Limit(g).AddRight(Rating * On[g])", "Rating * On[g]", "left is p.u., right is MW: divide by BaseMva")]
    [InlineData("Max(Pg[g], 0) <= Math.Abs(Cap)", "Math.Abs(Cap)", "left is p.u., right is t")]
    [InlineData(
        "Half(Pg[g]) <= (g.Index > 0 ? Rating : 0.0)",
        "g.Index > 0 ? Rating : 0.0",
        "left is p.u., right is MW: divide by BaseMva"
    )]
    public Task A_row_whose_sides_differ_says_what_is_missing(string row, string place, string message) =>
        AssertWarnsAsync($"[Constraint] Relation R(Gen g) => {row}; Linear Half(Linear x) => x - 1;", place, message);

    [Theory]
    [InlineData(
        "protected override Linear Cost() => base.Cost() + Price * Pg[Gens.First];",
        "Price * Pg[Gens.First]",
        "left is $, right is $/(MVA*h): multiply by Hours and multiply by BaseMva"
    )]
    [InlineData(
        "protected override Linear Cost() => Hours * base.Cost();",
        "Hours * base.Cost()",
        "'Cost' is $, but this is $*h: divide by Hours"
    )]
    [InlineData(
        "[Service(Unit = \"p.u.*h\")] double Energy() { double power = Rating; return power * Hours; }",
        "power * Hours",
        "'Energy' is p.u.*h, but this is MWh: divide by BaseMva"
    )]
    [InlineData(
        "[Output(Unit = \"$/MWh\")] double Dual(Gen g) => DualOf(Limit(g)) / BaseMva;",
        "DualOf(Limit(g)) / BaseMva",
        "'Dual' is $/MWh, but this is $/MW: divide by Hours"
    )]
    [InlineData(
        "[Expression] Linear Total(Gen g) { Linear sum = 0; sum += Pg[g]; sum -= Rating * On[g]; return sum; }",
        "Rating * On[g]",
        "left is p.u., right is MW: divide by BaseMva"
    )]
    public Task A_sum_or_a_result_in_another_unit_says_what_is_missing(string member, string place, string message) =>
        AssertWarnsAsync(member, place, message);

    [Theory]
    [InlineData("[Constraint] Relation R(Gen g) => 100 * Pg[g] <= Rating;")]
    [InlineData("[Constraint] Relation R(Gen g) => Bare * Pg[g] + 1 <= Cap;")]
    [InlineData("[Constraint] Relation R(Gen g) => Pg[g] <= Sn / BaseMva;")]
    [InlineData("[Constraint] Relation R() => Gens.Sum(g => On[g]) <= Most;")]
    [InlineData(
        "[Constraint] Relation R(Gen g) { double k = 1; "
            + "if (g.Index > 0) k = Hours; return k * Pg[g] <= Rating / BaseMva; }"
    )]
    [InlineData("protected override Relation Limit(Gen g) => BaseMva * Pg[g] <= Rating;")]
    public async Task What_may_be_right_stays_quiet(string member) => Assert.Empty(await ReportedAsync(member));

    [Theory]
    [InlineData("$/(p.u.*h)", "$/p.u.h", true)]
    [InlineData("MWh", "p.u.*MVA*h", true)]
    [InlineData("$/MW/h", "USD per MWh", true)]
    [InlineData("$/(p.u.^2*h)", "$*pu^-2/hr", true)]
    [InlineData("kWh", "kW·h", true)]
    [InlineData("a (b", "t", true)]
    [InlineData("t/p.u.h", "t/p.u.*h", false)]
    [InlineData("kW", "MW", false)]
    [InlineData("rad", "p.u.", false)]
    public async Task Spellings_are_read_as_people_mean_them(string first, string second, bool agree)
    {
        string members = $"""
            [Param(Unit = "{first}", Default = 1)] partial Param A {"{ get; }"}
            [Service(Unit = "{second}")] double B() => A;
            """;
        Assert.Equal(agree ? 0 : 1, (await ReportedAsync(members)).Length);
    }

    private static async Task AssertWarnsAsync(string members, string place, string message)
    {
        Diagnostic warning = Assert.Single(await ReportedAsync(members));
        Assert.Equal((place, $"Units do not agree: {message}"), (Build.TextAt(warning), warning.GetMessage(null)));
    }

    private static Task<Diagnostic[]> ReportedAsync(string members)
    {
        Build build = Library.Then($"partial class Mine : Grid {{ {members} }}");
        build.AssertClean();
        return build.ReportedWithAnalyzerAsync();
    }
}
