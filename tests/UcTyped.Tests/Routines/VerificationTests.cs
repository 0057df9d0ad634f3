using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Routines;

public class VerificationTests
{
    [Fact]
    public void A_tampered_output_is_reported_at_its_rows()
    {
        UCResult result = OneBus(0.5, 0.9).AddFlexible("A", 20, pmax: 1).Solve();

        Verification verification = result.WithValue("pg", ["A", "T2"], 1.2).Verify();

        Assert.False(verification.Passed);
        Assert.Equal(
            [
                "injection[bus 1, T2]: 30 MW from the value reported",
                "pb[bus 1, T2]: 30 MW over",
                "pgub[A, T2]: 20 MW over",
                "zuglb[A, T2]: 30 MW short",
            ],
            verification.Violations.Select(violation => violation.ToString()).Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void A_stop_within_the_minimum_run_is_reported()
    {
        UCResult result = OneBus(1.5, 0.5)
            .AddFlexible("A", 20, pmax: 1)
            .AddGenerator("B", 1, 1, u: false, td1: 2)
            .AddCost("B", c1: 70)
            .Solve();

        RoutineResult tampered = result
            .WithValue("ugd", ["B", "T2"], 0)
            .WithValue("wgd", ["B", "T2"], 1)
            .WithValue("prs", ["B", "T2"], 0)
            .WithValue("prns", ["B", "T2"], 1);

        Assert.Equal("don[B, T2]: 1 over", tampered.Verify().Violations[0].ToString());
    }

    [Theory]
    [MemberData(nameof(EveryRoutine), MemberType = typeof(Solved))]
    public void Editing_checking_and_assembling_again_allocates_nothing(string routine)
    {
        using UC uc = BuiltInRoutines.Create(
            RandomCases.Create(3, CaseShape.For(routine) with { Units = 12 }),
            routine
        );
        Round(0);
        Round(1);

        long before = GC.GetAllocatedBytesForCurrentThread();
        Round(0);
        Round(1);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        // These edits reach every service: loads, islands, hulls, tiers and the initial guess.
        void Round(int flip)
        {
            uc.Pd["D1"] = 0.5 + flip;
            uc.Ul["L1"] = uc.Ul["L3"] = uc.Ug["G1"] = flip;
            uc.Hours.Value = 1 + flip;
            uc.Pmax["G2"] = 3 + flip;
            uc.PointCost[uc.CostPoints.Last] = 1e5 + flip;
            uc.TierCost[uc.StartupTiers.Last] = flip;
            uc.RequireValidData();
            uc.Assembler.Reassemble();
        }
    }
}
