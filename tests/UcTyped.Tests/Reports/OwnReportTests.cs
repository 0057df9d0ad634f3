using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Reports;

public class OwnReportTests
{
    [Fact]
    public void A_solved_routine_keeps_its_data_while_a_live_service_follows_edits()
    {
        using var uc = new UC(Solved.OneBus(0.5, 1.5).AddFlexible("A", 20).Build());
        UCResult day = uc.Solve();
        Func<Load, Slot, double> live = uc.FindService<Load, Slot, double>("Pds");
        Assert.Equal(1.5, live(uc.Loads.First, uc.Slots.Last));

        uc.Sd["N", "T2"] = 4;

        Func<Load, Slot, double> solved = day.AsSolved<UC>().FindService<Load, Slot, double>("Pds");
        Assert.Equal(4, live(uc.Loads.First, uc.Slots.Last));
        Assert.Equal(1.5, solved(uc.Loads.First, uc.Slots.Last));
    }

    [Fact]
    public void A_wrong_name_or_wrong_types_are_refused()
    {
        using var uc = new UC(Solved.OneBus(1).AddFlexible("A", 20).Build());

        Assert.EndsWith("did you mean 'PmaxAt'?", Refusal(() => uc.FindService<Gen, Slot, double>("PmaxAtt")));
        Assert.EndsWith("of these types", Refusal(() => uc.FindService<Slot, Gen, double>("PmaxAt")));
        Assert.EndsWith("of these types", Refusal(() => uc.FindService<Gen, Slot, int>("PmaxAt")));

        static string Refusal(Func<object> find) => Assert.Throws<KeyNotFoundException>(find).Message;
    }
}
