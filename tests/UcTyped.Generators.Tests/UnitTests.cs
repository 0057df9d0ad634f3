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

        public readonly record struct Slot(int Index) : IIndex;
        public partial class Study : Grid
        {
            [Axis("Slot")] public partial Axis<Slot> Slots { get; }
            [Param(Unit = "m³/s", Default = 1)] public partial Param Flow { get; }
            [Var(Unit = "m3")] public partial Var<Slot> Volume { get; }
            [Var(Unit = "p.u.")] public partial Var<Slot> Sold { get; }
            [Var(Domain.Binary)] public partial Var<Gen> Built { get; }
            [Service(Unit = "h")] protected virtual double HoursOf(Slot t) => Hours;
            [Expression(Unit = "t/h")] protected Linear Rate(Slot t) => Co2 * Sold[t];
            [Constraint] Relation Dam(Gen g, Slot t) => Volume[t] <= 9 * Built[g];
            protected override Relation Limit(Gen g) => base.Limit(g).AddLeft(Sold[Slots.First]);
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
    [InlineData("$/MW-h", "$/MWh", true)]
    [InlineData("$/MW–hr", "$ MW-1 h⁻¹", true)]
    [InlineData("m³/s × s", "m3", true)]
    [InlineData("-", "1", true)]
    [InlineData("", "t", true)]
    [InlineData("$/MW-h", "$/MW", false)]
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

    [Theory]
    [InlineData("a (b")]
    [InlineData("1000 m3")]
    [InlineData("[MW]")]
    [InlineData("$/")]
    public async Task A_unit_that_cannot_be_read_is_reported(string unit)
    {
        Diagnostic warning = Assert.Single(await ReportedAsync($"[Service(Unit = \"{unit}\")] double A() => Cap;"));

        Assert.StartsWith(
            $"The unit '{unit}' cannot be read, so nothing that uses 'A' is checked",
            warning.GetMessage(null),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("Pg[g] <= Rating * Built[g]", "Rating * Built[g]")]
    [InlineData("Pg[g] <= Rating * (1 - Built[g])", "Rating * (1 - Built[g])")]
    [InlineData("Limit(g).AddLeft(Rating)", "Rating")]
    [InlineData("Own(g).AddRight(Rating)", "Rating")]
    [InlineData("Pg[g] <= 0.9 * Rating", "0.9 * Rating")]
    [InlineData("Pg[g] <= Rating * 0.05", "Rating * 0.05")]
    [InlineData("Pg[g] <= Rating / 2", "Rating / 2")]
    [InlineData("Pg[g] <= 100 * Rating", "100 * Rating")]
    [InlineData("0.5 * Pg[g] <= 0.9 * Rating", "0.9 * Rating")]
    public Task MW_for_per_unit_is_seen_through_binaries_rows_and_shares(string row, string place) =>
        AssertWarnsAsync(
            $"[Constraint] Relation R(Gen g) => {row}; [Constraint] protected virtual Relation Own(Gen g) => Pg[g] <= 1;",
            place,
            "left is p.u., right is MW: divide by BaseMva",
            "Study"
        );

    [Theory]
    [InlineData("Pg[g] <= 0.9 * Rating / 100")]
    [InlineData("Pg[g] <= 0.009 * Rating")]
    [InlineData("Built[g] + Cost() <= 9")]
    [InlineData("Pg[g] <= 0.9 * Rating / BaseMva")]
    [InlineData("Pg[g] <= 5 * Built[g] / BaseMva")]
    [InlineData("Pg[g] <= (g.Index > 0 ? 0.9 * Rating / BaseMva : 0.01 * Rating)")]
    [InlineData("0.8 * Hours * Pg[g] + 2 * Built[g] <= Cap")]
    [InlineData("Volume[t] <= 3600 * HoursOf(t) * Flow")]
    public async Task A_constant_that_may_convert_stays_quiet(string row) =>
        Assert.Empty(await ReportedAsync($"[Constraint] Relation R(Gen g, Slot t) => {row};", "Study"));

    [Theory]
    [InlineData("HoursOf(t) * Flow")]
    [InlineData("HoursOf(t) * Flow * On[g]")]
    [InlineData("0.9 * HoursOf(t) * Flow")]
    public Task Hours_at_a_rate_by_the_second_lack_seconds(string water) =>
        AssertWarnsAsync(
            $"[Constraint] Relation R(Gen g, Slot t) => Volume[t] - ({water}) <= 0;",
            water,
            "left is m3, right is m^3*h/s: an hour is 3600 s",
            "Study"
        );

    [Theory]
    [InlineData(
        "[Expression(Unit = \"t\")] Linear E(Slot now) => Rate(now);",
        "Rate(now)",
        "multiply by HoursOf(now)",
        " * HoursOf(now)"
    )]
    [InlineData(
        "[Service(Unit = \"MWh\")] double E(Slot s) => Rating;",
        "Rating",
        "multiply by HoursOf(s)",
        " * HoursOf(s)"
    )]
    [InlineData(
        "[Constraint] Relation R(Slot t) => Co2 * Slots.Window(t, 3).Sum(s => Sold[s]) <= Cap;",
        "Sold[s]",
        "multiply each slot's term by HoursOf(s)",
        " * HoursOf(s)"
    )]
    [InlineData(
        "[Constraint] Relation R() => Cap >= Sum(Gens, g => Sum(Slots, s => Rate(s)));",
        "Rate(s)",
        "multiply each slot's term by HoursOf(s)",
        " * HoursOf(s)"
    )]
    [InlineData(
        "[Expression(Unit = \"t\")] Linear E(Slot t) => Sum(Slots, Rate);",
        "Sum(Slots, Rate)",
        "multiply each slot's term by HoursOf(t)",
        ""
    )]
    public async Task The_length_of_the_slot_is_advised_where_slots_have_their_own(
        string member,
        string place,
        string advice,
        string fix
    )
    {
        Diagnostic warning = Assert.Single(await ReportedAsync(member, "Study"));

        Assert.EndsWith($": {advice}", warning.GetMessage(null), StringComparison.Ordinal);
        Assert.Equal((place, fix), (Build.TextAt(warning), warning.Properties["1"]));
    }

    private static async Task AssertWarnsAsync(string members, string place, string message, string parent = "Grid")
    {
        Diagnostic warning = Assert.Single(await ReportedAsync(members, parent));
        Assert.Equal((place, $"Units do not agree: {message}"), (Build.TextAt(warning), warning.GetMessage(null)));
    }

    private static Task<Diagnostic[]> ReportedAsync(string members, string parent = "Grid")
    {
        Build build = Library.Then($"partial class Mine : {parent} {{ {members} }}");
        build.AssertClean();
        return build.ReportedWithAnalyzerAsync();
    }
}
