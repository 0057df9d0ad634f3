using static UcTyped.Tests.Cases.CaseFiles;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Cases;

/// <summary>A load of 100 MW at bus 1, with a unit at 50 $/MWh beside it and one at 10 $/MWh across a line.</summary>
public sealed class MatpowerMeaningTests : IDisposable
{
    private const string TwoBuses = """
        function mpc = two
        mpc.version = '2';
        mpc.baseMVA = 100;
        mpc.bus = [1 3 100 0 0 0 1 1 0 230 1 1.1 0.9; 2 2 0 0 0 0 1 1 0 230 1 1.1 0.9];
        mpc.gen = [
          1 50 0 0 0 1 100 1 200 0 0 0 0 0 0 0 0 0 0 0 0;
          2 50 0 0 0 1 100 1 200 0 0 0 0 0 0 0 0 0 0 0 0];
        mpc.branch = [1 2 0 0.1 0 0 0 0 0 0 1 -360 360];
        mpc.gencost = [2 0 0 2 50 0; 2 0 0 2 10 0];
        define_constants;

        """;

    private const string Ramps = "mpc.gen(:, RAMP_30) = 5;";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("mpc.branch(1, [ANGMIN ANGMAX]) = [0 30];", 5000)]
    [InlineData("mpc.branch(1, [ANGMIN ANGMAX]) = [0 360];", 5000)]
    [InlineData("mpc.branch(1, [ANGMIN ANGMAX]) = [-30 0];", 1000)]
    [InlineData("mpc.branch(1, [ANGMIN ANGMAX]) = [0 0];", 1000)]
    [InlineData("mpc.branch(1, [F_BUS T_BUS ANGMIN ANGMAX]) = [2 1 -Inf 0];", 5000)]
    [InlineData(Ramps, 1000)]
    [InlineData("mpc.bus(:, 3) = mpc.bus(:, 3) / 1e3;", 1)]
    [InlineData("mpc.baseMVA = 50/3;", 1000)]
    [InlineData("mpc.gen(:, PMAX) = Inf;", 1000)]
    [InlineData("mpc.gen(1, PMIN) = -Inf;", (200 * 10) - (100 * 50))]
    [InlineData("mpc.branch(1, [BR_X RATE_A]) = [0 70];", (70 * 10) + (30 * 50))]
    public void A_file_has_MATPOWER_s_optimum_also_when_saved(string change, double cost)
    {
        Case loaded = Load(TwoBuses + change);
        Case[] cases = [loaded, Saved(loaded, "case.json"), Saved(loaded, "case.xlsx")];
        Assert.All(cases, data => Near(cost, Dispatch(data)));
    }

    [Fact]
    public void With_a_profile_the_units_ramp_from_their_output_in_the_file()
    {
        string profile = _folder.Write("day.csv", "slot,sd\nT1,1\nT2,1");
        Case loaded = Load(TwoBuses + Ramps);
        Case[] cases =
        [
            loaded.WithProfile(profile),
            Saved(loaded, "before.json").WithProfile(profile),
            Saved(loaded.WithProfile(profile), "after.json"),
            loaded.WithTable(
                new Table(
                    "UCSlot",
                    ["idx"],
                    [
                        ["T1"],
                        ["T2"],
                    ]
                )
            ),
        ];
        // 10 MW an hour move to the cheap unit.
        Assert.All(cases, data => Near((60 * 10) + (40 * 50) + (70 * 10) + (30 * 50), Dispatch(data)));
    }

    [Fact]
    public void A_minimum_without_limit_is_warned_of() =>
        AssertOne(Load(TwoBuses + "mpc.gen(2, PMIN) = -Inf;").Warnings, "mpc.gen", 7, "pmin", "taken as -5 p.u.");

    private static double Dispatch(Case data)
    {
        using var uc = new UC(data);
        uc.KeepCommitment();
        return uc.Optimum().Objective;
    }

    private Case Saved(Case data, string name)
    {
        data.Save(_folder.PathOf(name));
        return Case.Load(_folder.PathOf(name));
    }
}
