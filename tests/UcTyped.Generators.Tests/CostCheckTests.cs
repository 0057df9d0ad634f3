using Microsoft.CodeAnalysis;

namespace UcTyped.Generators.Tests;

/// <summary>The warning for a cost that is never added, in a subclass of a routine in another assembly.</summary>
public class CostCheckTests
{
    private const string Tax = "[Expression(IsCost = true)] Linear Tax() => 2 * X.Value; ";

    private static readonly Build Library = Build.Of(
        """
        public partial class Plant() : Routine(new TableSet([]))
        {
            [Var(Lower = 1)] public partial Var X { get; }
            [Expression(IsCost = true)] protected virtual Linear Fuel() => 3 * X.Value;
            [Expression(IsCost = true)] private Linear Wear() => X.Value;
            [Expression] protected virtual Linear Extra() => 0;
            [Objective] protected virtual Linear Cost() => Fuel() + Wear();
            protected Linear Extras() => Extra();
        }

        public abstract partial class Taxed : Plant
        {
            [Expression(IsCost = true)] protected Linear Duty() => X.Value;
        }
        """
    );

    [Theory]
    [InlineData("Plant", Tax, "Tax", "'Tax'; add it in 'Cost', or remove IsCost")]
    [InlineData("Plant", Tax + "[Constraint] Relation Budget() => Tax() <= 9;", "Tax", "'Tax'")]
    [InlineData("Plant", Tax + "protected override Linear Extra() => Tax();", "Tax", "'Tax'")]
    [InlineData("Plant", Tax + "protected override Linear Cost() => base.Cost() + Extras();", "Tax", "'Tax'")]
    [InlineData(
        "Plant",
        "[Expression(IsCost = true)] protected override Linear Extra() => X.Value;",
        "Extra",
        "'Extra'"
    )]
    [InlineData("Plant", "protected override Linear Cost() => Fuel();", "Cost", "'Wear'; 'Plant' does")]
    [InlineData("Taxed", "", "Mine", "'Duty'")]
    public void A_cost_that_is_not_added_is_named(string parent, string members, string place, string message)
    {
        Diagnostic found = Assert.Single(Library.Then($"partial class Mine : {parent} {{ {members} }}").Reported);

        Assert.Equal(("UCT039", DiagnosticSeverity.Warning, place), (found.Id, found.Severity, Build.TextAt(found)));
        Assert.StartsWith(
            $"The objective never adds the cost {message}",
            found.GetMessage(null),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(Tax + "protected override Linear Cost() => base.Cost() - (0.5 * Tax());")]
    [InlineData(Tax + "protected override Linear Fuel() => base.Fuel() + Tax();")]
    [InlineData(Tax + "Linear Levies() => Tax(); protected override Linear Cost() => base.Cost() + Levies();")]
    [InlineData(
        Tax + "protected override Linear Extra() => Tax(); protected override Linear Cost() => base.Cost() + Extras();"
    )]
    [InlineData("protected override Linear Cost() => X.Value;")]
    public void A_cost_that_is_added_in_any_way_or_a_new_objective_stays_quiet(string members) =>
        Library.Then($"partial class Mine : Plant {{ {members} }}").AssertClean();
}
