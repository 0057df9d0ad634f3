using MathNet.Numerics.LinearAlgebra;
using Security;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Samples;

public class SecuritySampleTests
{
    [Theory]
    [InlineData(1, 2)]
    [InlineData(2, 1)]
    public void Of_two_parallel_lines_one_must_carry_all_and_a_spur_is_not_covered(int from, int to)
    {
        using var uc = new SecureUC(
            new CaseBuilder()
                .AddBus(1)
                .AddBus(2)
                .AddBus(3)
                .AddLoad("D", 3, 3)
                .AddLine("a", from, to, x: 0.1, rateA: 2)
                .AddLine("b", from, to, x: 0.1, rateA: 2)
                .AddLine("spur", 2, 3, x: 0.1, rateA: 4)
                .AddGenerator("Cheap", 1, 10)
                .AddCost("Cheap", c1: 1000)
                .AddGenerator("Dear", 2, 10)
                .AddCost("Dear", c1: 3000)
                .Build()
        );
        UCResult result = uc.Optimum();

        Near([1.25 * 2], result.Pg["Cheap"]);
        Near((2.5 * 1000) + (0.5 * 3000), result.Objective);
    }

    [Fact]
    public void Tripping_each_line_overloads_the_ordinary_schedule_and_not_the_secure_one()
    {
        Case grid = Case.Load(TestPaths.Case("pjm5bus.json"));
        using var uc = new UC(grid);
        using var secureUc = new SecureUC(grid);
        // Without line AE all that Brighton makes takes DE, which may carry 3; from 5.6 it can only ramp down to 4.1.
        Assert.Equal(SolveStatus.Infeasible, secureUc.Solve(new SolveOptions { ExplainInfeasibility = false }).Status);
        uc.Pg0["Brighton"] = secureUc.Pg0["Brighton"] = 3;
        UCResult ordinary = uc.Solve();
        UCResult secure = secureUc.Solve();

        Assert.True(uc.Lines.Max(lost => HighestLoading(uc, ordinary, lost)) > 1.5);
        Near(1.25, uc.Lines.Max(lost => HighestLoading(uc, secure, lost)));

        string[][] printed = SampleProgram.Run("Security");
        foreach (Line lost in uc.Lines)
        {
            Near(
                [100 * HighestLoading(uc, ordinary, lost), 100 * HighestLoading(uc, secure, lost)],
                printed.Row(uc.Lines.IdOf(lost)),
                0.06
            );
        }
    }

    /// <summary>A DC power flow of each slot without one line, from the data and the units' outputs alone.</summary>
    private static double HighestLoading(UC uc, UCResult schedule, Line lost)
    {
        Line[] left = [.. uc.Lines.Where(l => l != lost)];
        Matrix<double> susceptances = CreateMatrix.Dense<double>(uc.Buses.Count, uc.Buses.Count);
        foreach (Line l in left)
        {
            int from = uc.FromBus[l].Index;
            int to = uc.ToBus[l].Index;
            susceptances[from, from] += 1 / uc.X[l];
            susceptances[to, to] += 1 / uc.X[l];
            susceptances[from, to] -= 1 / uc.X[l];
            susceptances[to, from] -= 1 / uc.X[l];
        }
        // A path to ground fixes the angles, and carries nothing while the injections balance.
        susceptances[0, 0] += 1;

        return uc.Slots.Max(t =>
        {
            Vector<double> angles = susceptances.Solve(
                CreateVector.DenseOfEnumerable(
                    uc.Buses.Select(b =>
                        uc.GenBus.To(b).Sum(g => schedule.Pg[g, t])
                        - uc.LoadBus.To(b).Sum(d => uc.Pd[d] * uc.Sd[uc.BusArea[b], t])
                    )
                )
            );
            return left.Where(l => uc.RateA[l] > 0)
                .Max(l => Math.Abs(angles[uc.FromBus[l].Index] - angles[uc.ToBus[l].Index]) / uc.X[l] / uc.RateA[l]);
        });
    }
}
