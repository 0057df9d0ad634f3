using Microsoft.CodeAnalysis;

namespace UcTyped.Generators.Tests;

/// <summary>Declarations of time, owners, markets and cuts, in a subclass of a routine in another assembly.</summary>
public class RoleCheckTests
{
    private const string Stones = "public partial Axis<Stone> Stones { get; } ";

    private static readonly Build Library = Build.Of(
        """
        public readonly record struct Week(int Index) : IIndex;
        public readonly record struct Town(int Index) : IIndex;
        public readonly record struct Mill(int Index) : IIndex;
        public readonly record struct Stone(int Index) : IIndex;
        public readonly record struct Wheel(int Index) : IIndex;

        public partial class Plan() : Routine(new TableSet([]))
        {
            [Axis("Week", Role = AxisRole.Time)] public virtual partial Axis<Week> Weeks { get; }
            [Axis("Town", Role = AxisRole.System)] public partial Axis<Town> Towns { get; }
            [Axis("Mill", Role = AxisRole.Owner)] public partial Axis<Mill> Mills { get; }
            [Param("Mill.town")] public partial Ref<Mill, Town> MillTown { get; }
            [Var(Lower = 0)] public partial Var<Mill> Made { get; }
            [Constraint] protected virtual Relation Limit(Mill m) => Made[m] <= 1;
            [Cut(nameof(Limit))] protected virtual Relation Loose(Mill m) => Made[m] <= 2;
        }
        """
    );

    [Theory]
    [InlineData("[Axis(Count = 2, Role = AxisRole.Time)] " + Stones, "cannot be time, since Weeks is")]
    [InlineData(
        "[Axis(Where = nameof(Any), Role = AxisRole.Time)] public partial Subset<Stone, Week> Stones { get; } bool Any(Week t) => true;",
        "is made from other axes"
    )]
    [InlineData("[Axis(Count = 2, BelongsTo = \"Nothing\")] " + Stones, "cannot belong to 'Nothing'")]
    [InlineData("[Axis(Count = 2, BelongsTo = nameof(MillTown))] " + Stones, "name a Ref from Stone")]
    [InlineData(
        "[Axis(\"S\", BelongsTo = nameof(Of))] "
            + Stones
            + "[Param(\"S.m\")] partial OptionalRef<Stone, Mill> Of { get; }",
        "name a Ref from Stone"
    )]
    [InlineData(
        "[Axis(\"S\", BelongsTo = nameof(Of))] " + Stones + "[Param(\"S.t\")] partial Ref<Stone, Town> Of { get; }",
        "cannot belong to Towns, which owns nothing"
    )]
    [InlineData(
        "[Axis(\"S\", BelongsTo = nameof(Weeks))] public partial Pairs<Stone, Mill, Week> Stones { get; }",
        "cannot belong to Weeks"
    )]
    [InlineData(
        "[Axis(\"S\", BelongsTo = nameof(Mills))] public partial Pairs<Stone, Mill, Mill> Stones { get; }",
        "cannot belong to 'Mills'"
    )]
    [InlineData(
        "[Axis(\"S\", BelongsTo = nameof(Of))] " + Stones + "[Param(\"S.s\")] partial Ref<Stone, Stone> Of { get; }",
        "by way of a circle"
    )]
    [InlineData(
        "[Axis(\"S\", Role = AxisRole.Owner, BelongsTo = nameof(Mills))] public partial Pairs<Stone, Mill, Town> Stones { get; }",
        "cannot both have a Role"
    )]
    [InlineData("[Constraint(Market = \" \")] Relation Sold(Mill m) => Made[m] >= 0;", "names no market")]
    public void A_declaration_that_cannot_be_right_is_an_error(string members, string message) =>
        AssertReports($"partial class Mine : Plan {{ {members} }}", "UCT040", message);

    [Theory]
    [InlineData("nameof(Limit)", "UCT040", "vouches for 'Limit', which is no cut")]
    [InlineData("Given = [\"Nothing\"]", "UCT015", "Nothing")]
    public void A_class_can_vouch_only_for_cuts_that_it_inherits(string arguments, string id, string message) =>
        AssertReports($"[VouchesForCuts({arguments})] partial class Mine : Plan;", id, message);

    [Fact]
    public void Sound_declarations_compile() =>
        Library
            .Then(
                """
                [VouchesForCuts(nameof(Loose), Given = [nameof(Sold)])]
                partial class Mine : Plan
                {
                    [Axis("Day", Role = AxisRole.Time)] public override partial Axis<Week> Weeks { get; }
                    [Axis("W", BelongsTo = nameof(Of))] public partial Axis<Wheel> Wheels { get; }
                    [Param("W.s")] public partial Ref<Wheel, Stone> Of { get; }
                    [Axis("S", BelongsTo = nameof(Mills))] public partial Pairs<Stone, Town, Mill> Stones { get; }
                    [Constraint(Market = "flour")] Relation Sold() => Sum(Mills, m => Made[m]) >= 1;
                }
                """
            )
            .AssertClean();

    private static void AssertReports(string source, string id, string message)
    {
        Diagnostic found = Assert.Single(Library.Then(source).Reported);

        Assert.Equal((id, DiagnosticSeverity.Error), (found.Id, found.Severity));
        Assert.Contains(message, found.GetMessage(null), StringComparison.Ordinal);
    }
}
