using UcTyped.Routines;

namespace UcTyped.Stochastic;

/// <summary>
/// Tells the outages that all scenarios have, which a plan allows for, from those that it cannot foresee.
/// </summary>
internal static class Trips
{
    /// <summary>
    /// Sets <see cref="UC.Unforeseen"/> where a unit is out in one scenario and available in another.
    /// </summary>
    public static void Mark(UC[] scenarios)
    {
        UnitSlot[][] outages = Array.ConvertAll(scenarios, OutagesOf);
        var scenariosWith = outages.SelectMany(own => own).CountBy(outage => outage).ToDictionary();
        foreach ((UC uc, UnitSlot[] own) in scenarios.Zip(outages).Where(pair => pair.Second.Length > 0))
        {
            double[] unforeseen = [.. uc.Unforeseen.AsSpan()];
            foreach (UnitSlot trip in own.Where(outage => scenariosWith[outage] < scenarios.Length))
                unforeseen[uc.Unforeseen.Flat([trip.Unit, trip.Slot])] = 1;
            uc.Unforeseen.SetAll(unforeseen, EditMark.Implied);
        }
    }

    private static UnitSlot[] OutagesOf(UC uc)
    {
        Func<Gen, Slot, bool> isAvailable = new UCServices(uc).IsAvailable;
        return
        [
            .. from g in uc.Gens
            from t in uc.Slots
            where !isAvailable(g, t)
            select new UnitSlot(uc.Gens.IdOf(g), uc.Slots.IdOf(t)),
        ];
    }

    // By id, since cases may list their units in different orders.
    private readonly record struct UnitSlot(string Unit, string Slot);
}
