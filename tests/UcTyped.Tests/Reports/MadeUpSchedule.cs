namespace UcTyped.Tests.Reports;

/// <summary>
/// A result of any size whose numbers are drawn at random, since a solve of that size would take too long for a test.
/// </summary>
internal static class MadeUpSchedule
{
    public static UCResult Create(int units, int buses, int slots)
    {
        var builder = new CaseBuilder();
        for (int b = 1; b <= buses; b++)
            builder.AddBus(b, area: b % 30).AddLine($"L{b}", b, (b % buses) + 1, x: 0.1, rateA: 1);
        for (int g = 1; g <= units; g++)
            builder.AddGenerator($"G{g}", 1 + (g % buses), pmax: 5);
        using var uc = new UC(builder.AddLoad("D", 1, units).AddSlots(Enumerable.Repeat(1.0, slots)).Build());
        var result = (UCResult)uc.NewResult();
        result.Store.Status = SolveStatus.Optimal;
        result.Store.Objective = 1e7;
        result.Store.Bound = 1e7;
        result.Store.HasDuals = true;

        var random = new Random(1);
        // A tenth of the units are always on, a tenth never, and the others for part of the time.
        Fill("Ugd", (g, t) => g % 10 == 0 || (g % 10 != 1 && t >= 1 + (g % (slots - 1))) ? 1 : 0);
        Fill("Pg", (g, t) => result.Ugd[new Gen(g)][t] * 5 * random.NextDouble());
        Fill("Lmp", (_, _) => 9000 * random.NextDouble());
        Fill("Plf", (_, _) => random.NextDouble());
        return result;

        void Fill(string name, Func<int, int, double> value)
        {
            IndexedMember member = uc.Model.Members[name];
            for (int flat = 0; flat < member.Size; flat++)
                result.Store.Values[member.Offset + flat] = value(flat / slots, flat % slots);
        }
    }
}
