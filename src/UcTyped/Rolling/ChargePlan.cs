namespace UcTyped.Rolling;

/// <summary>Sets where each storage device must stand at the end of a window.</summary>
/// <param name="whole">The routine over the whole horizon.</param>
internal sealed class ChargePlan(UCES whole)
{
    private readonly Func<Storage, Slot, double> _topCharge = whole.FindService<Storage, Slot, double>(
        "UCES.TopCharge"
    );
    private readonly Func<Storage, double> _capacity = whole.FindService<Storage, double>("EnergyCapacity");

    /// <summary>For a window that stops before slot <paramref name="end"/> of the horizon.</summary>
    public void Aim(UCES window, int end, ChargeTarget target)
    {
        int slotsLeft = whole.Slots.Count - end;
        foreach (Storage e in window.Storages)
        {
            double final = FinalCharge(e);
            double power = whole.Slots.Between(end, whole.Slots.Count - 1).Sum(t => _topCharge(e, t));
            double gain = power * window.Hours * window.EtaC[e] / _capacity(e);
            double withinReach = Math.Max(window.SOCmin[e], final - gain);
            double onLine = final + ((whole.SOCinit[e] - final) * slotsLeft / whole.Slots.Count);
            if (target == ChargeTarget.OnCourse)
                (double.IsNaN(whole.SOCend[e]) ? window.SOCreturn : window.SOCend)[e] = Math.Max(withinReach, onLine);
            else
                window.SOCend[e] = target == ChargeTarget.WithinReach ? withinReach : window.SOCmin[e];
        }
    }

    /// <summary>
    /// Lowers the final charges from those of one solve of a window towards another's, as far as gives this much
    /// energy.
    /// </summary>
    public void Release(UCES window, UCESResult from, UCESResult towards, double energy)
    {
        Slot last = window.Slots.Last;
        double available = window.Storages.Sum(e => Math.Max(Drop(e), 0) * _capacity(e) * window.EtaD[e]);
        double share = energy < available ? energy / available : 1;
        foreach (Storage e in window.Storages)
            window.SOCend[e] = Math.Clamp(from.SOC[e, last] - (share * Drop(e)), window.SOCmin[e], window.SOCmax[e]);

        double Drop(Storage e) => from.SOC[e, last] - towards.SOC[e, last];
    }

    private double FinalCharge(Storage e)
    {
        if (!double.IsNaN(whole.SOCend[e]))
            return whole.SOCend[e];
        return double.IsNaN(whole.SOCreturn[e]) ? whole.SOCinit[e] : whole.SOCreturn[e];
    }
}
