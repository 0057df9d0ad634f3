namespace UcTyped.Tests.Modelling;

/// <summary>What the generator records about a routine.</summary>
public partial class ReferenceTests
{
    [Fact]
    public void A_summary_becomes_plain_text_and_a_body_the_formula()
    {
        RoutineMember member = Described.Info.Find("Limit")!;

        Assert.Equal("A routine for \"quotes\" & more.", Described.Info.Description);
        Assert.Equal("Keeps Works.Peak of m <= a limit, in two lines.", member.Description);
        Assert.Equal("Peak.Value <= (Fuel[m] == \"a\\\"b\" ? 1 : 2)", member.Formula);
        Assert.Equal(("lim\"it", "t\n/h", MemberKind.Constraint), (member.Name, member.Unit, member.Kind));
        Assert.Equal(["Mill"], member.Indices);
        Assert.Equal(
            (true, Firmness.Rigid),
            (((ConstraintAttribute)member.Declaration).Lazy, ((ConstraintAttribute)member.Declaration).Firmness)
        );
    }

    [Fact]
    public void An_override_keeps_its_place_and_its_attribute_and_shows_its_own_formula()
    {
        RoutineMember member = Described.Info.Find("Top")!;

        Assert.Equal(
            [.. Works.Info.Members.Select(inherited => inherited.MemberName), "Odd", "Limit"],
            Described.Info.Members.Select(own => own.MemberName)
        );
        Assert.Equal(
            ("Relation.None", "Described", "Works"),
            (member.Formula, member.DeclaredBy.Name, member.Overrides!.DeclaredBy.Name)
        );
        Assert.Same(member.Overrides.Declaration, member.Declaration);
    }

    [Fact]
    public void Special_numbers_in_an_attribute_survive()
    {
        Assert.Equal(double.NaN, ((ParamAttribute)Described.Info.Find("Odd")!.Declaration).Default);
        var made = (VarAttribute)Described.Info.Find("Made")!.Declaration;
        Assert.Equal((-0.1 - 0.2, double.PositiveInfinity), (made.Lower, made.Upper));
    }

    /// <summary>A routine for "quotes" &amp; more.</summary>
    private sealed partial class Described : Works
    {
        [Param(Default = double.NaN)]
        public partial Param Odd { get; }

        [Var(Lower = -0.1 - 0.2, Upper = double.PositiveInfinity)]
        public override partial Var<Mill, Week> Made { get; }

        protected override Relation Top(Mill m, Week t) => Relation.None;

        /// <summary>
        /// Keeps <see cref="Works.Peak"/> of <paramref name="m"/> &lt;= a <c>limit</c>,
        /// in two lines.
        /// </summary>
        [Constraint(Name = "lim\"it", Unit = "t\n/h", Lazy = true, Firmness = Firmness.Rigid)]
        private Relation Limit(Mill m) => Peak.Value <= (Fuel[m] == "a\"b" ? 1 : 2);
    }
}
