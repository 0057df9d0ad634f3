using UcTyped.Tests.Reports;

namespace UcTyped.Tests.Export;

public class RowAlgebraTests
{
    [Theory]
    [InlineData("pb[1,T2]")]
    [InlineData(" pb[bus 1, T2] ")]
    [InlineData("Pb[1,T2]")]
    public void A_row_is_found_by_any_of_its_spellings(string name)
    {
        using var uc = new UC(TwoBus.Builder().Build());
        Assert.Equal("pb[1,T2]: pg[A,T2] - 10 aBus[1,T2] + 10 aBus[2,T2] = 0", uc.FormatRow(name));
    }

    [Theory]
    [InlineData("pglb[x,y z,T1]")]
    [InlineData("pglb[x%2Cy%20z,T1]")]
    public void An_id_may_hold_a_comma(string name)
    {
        using var uc = new UC(TwoBus.Builder(b: "x,y z").Build());
        Assert.Equal("pglb[x,y z,T1]: pg[x,y z,T1] - 0.1 ugd[x,y z,T1] >= 0", uc.FormatRow(name));
    }

    [Fact]
    public void A_dropped_row_says_so()
    {
        using var uc = new UC(TwoBus.Builder().Build());
        Assert.StartsWith("actv[A,T1]: no row", uc.FormatRow("actv[A,T1]"), StringComparison.Ordinal);
    }

    [Fact]
    public void An_objective_shows_its_squares_and_follows_parameters()
    {
        using var workshop = new Workshop();
        workshop.Weight.Value = 3;
        Assert.Equal("cost = -count + free - debt + RHS + 3 (2 count - free + 1)^2 + 10", workshop.FormatRow("cost"));
        Assert.Equal("stock: 2 count <= 15", workshop.FormatRow("stock[]"));
    }

    [Theory]
    [InlineData("pgubb[A,T1]", "did you mean 'pgub'")]
    [InlineData("pgub[A]", "pgub[gen,slot]")]
    [InlineData("pgub", "pgub[gen,slot]")]
    [InlineData("pgub[A,T9]", "there is no slot 'T9'")]
    [InlineData("", "no constraint or expression")]
    public void A_wrong_name_is_explained(string name, string message)
    {
        using var uc = new UC(TwoBus.Builder().Build());
        Assert.Contains(
            message,
            Assert.Throws<KeyNotFoundException>(() => uc.FormatRow(name)).Message,
            StringComparison.Ordinal
        );
    }
}
