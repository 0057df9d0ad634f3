using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Solving;

/// <summary>Models on which HiGHS 1.12, left to itself, proves what is not so or reaches no verdict.</summary>
public class FalseVerdictTests
{
    [Theory]
    [InlineData("plain-false-optimum", 132.89, false)]
    [InlineData("plain-false-optimum", 132.89, true)]
    [InlineData("plain-false-optimum-2", 217.31, false)]
    [InlineData("plain-false-optimum-2", 217.31, true)]
    [InlineData("free-shedding", 31.88, false)]
    [InlineData("free-energy", 42, false)]
    public void The_optimum_is_the_true_one(string name, double optimum, bool plain)
    {
        using UC uc = BuiltInRoutines.Create(Fixture.Load(name));
        Assert.Equal(optimum, uc.Optimum(new SolveOptions { Plain = plain }).Objective, 0.03);
    }

    [Theory]
    [MemberData(nameof(Fixture.BothPaths), MemberType = typeof(Fixture))]
    public void Reactances_near_zero_do_not_hide_that_a_dispatch_is_infeasible(bool plain)
    {
        using var uc = new UC(Fixture.Load("plain-no-verdict"));
        UCResult day = uc.Optimum(new SolveOptions { Gap = 0.01 });
        uc.Pmax["G5"] = 0.00692108;
        uc.Ul["L5"] = 0;
        Assert.Equal(SolveStatus.Infeasible, uc.SolveFixed(day, new SolveOptions { Plain = plain }).Status);
    }
}
