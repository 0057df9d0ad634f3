namespace UcTyped;

// Reserve counts against the shut-down limit here, so it too reaches into the next window of a rolling horizon.
public partial class PglibUC
{
    internal override void ContinueFrom(UC whole, double[] schedule, int start)
    {
        base.ContinueFrom(whole, schedule, start);
        var horizon = (PglibUC)whole;
        (Slot last, Slot first) = (new(start - 1), Slots.First);
        foreach (Gen g in Gens.Where(g => Renewable[g] == 0 && Ug[g] != 0 && double.IsNaN(Commitment[g, first])))
        {
            double called = schedule[whole.Pg.Column(g, last)] + schedule[whole.Prs.Column(g, last)];
            if (called > horizon.StopCeiling(g, last.Next) + horizon.CarriedTolerance(g))
                Commitment[g, first] = 1;
        }
    }
}
