using UcTyped.Routines;

namespace UcTyped.Rolling;

/// <summary>
/// Lengthens a window until it sees each outage or held status that a start or a stop in it could run into.
/// </summary>
/// <param name="whole">The routine over the whole horizon.</param>
internal sealed class Foresight(UC whole)
{
    private readonly UCServices _services = new(whole);

    /// <summary>
    /// The end, at or past <paramref name="end"/>, of a window that settles the slots before
    /// <paramref name="keptEnd"/>.
    /// </summary>
    public int EndOfWindow(int keptEnd, int end)
    {
        int lastKept = keptEnd - 1;
        int needed = end;
        foreach (Gen g in whole.Gens)
        {
            int run = _services.MinUpSlots(g);
            int rest = _services.MinDownSlots(g);
            foreach (Slot t in whole.Slots.Between(end, lastKept + Math.Max(run, rest) - 1))
            {
                double status = DictatedStatus(g, t);
                bool isNews = !double.IsNaN(status) && status != DictatedStatus(g, t.Previous);
                if (isNews && t.Index < lastKept + (status == 0 ? run : rest))
                    needed = Math.Max(needed, t.Index + 1);
            }
        }
        return needed;
    }

    /// <summary>NaN where the status is free.</summary>
    private double DictatedStatus(Gen g, Slot t) => _services.IsAvailable(g, t) ? whole.Commitment[g, t] : 0;
}
