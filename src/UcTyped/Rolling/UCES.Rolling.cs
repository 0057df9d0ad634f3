using UcTyped.Rolling;

namespace UcTyped;

// The state of charge at both ends of a window of a rolling horizon.
public partial class UCES
{
    /// <summary>Sets where this window, which stops before slot <paramref name="end"/> of the horizon, leaves each device.</summary>
    internal void AimCharge(UCES whole, int end, ChargeTarget target)
    {
        foreach (Storage e in Storages)
        {
            bool isExact = double.IsNaN(whole.SOCend[e]);
            double initial = whole.SOCinit[e];
            double final = !isExact ? whole.SOCend[e] : double.IsNaN(whole.SOCreturn[e]) ? initial : whole.SOCreturn[e];
            double gain = whole.Slots.Between(end, whole.Slots.Count - 1)
                .Sum(t => whole.TopCharge(e, t)) * Hours * EtaC[e] / EnergyCapacity(e);
            double withinReach = Math.Max(SOCmin[e], final - gain);
            double onCourse = Math.Max(withinReach, final + ((initial - final) * (whole.Slots.Count - end) / whole.Slots.Count));
            if (target == ChargeTarget.OnCourse)
                (isExact ? SOCreturn : SOCend)[e] = onCourse;
            else
                SOCend[e] = target == ChargeTarget.WithinReach ? withinReach : SOCmin[e];
        }
    }

    /// <summary>
    /// Lowers the final charges from those of one solve of this window towards another's, as far as gives this much
    /// energy.
    /// </summary>
    internal void ReleaseCharge(UCESResult from, UCESResult towards, double energy)
    {
        double available = Storages.Sum(e => Math.Max(Drop(e), 0) * EnergyCapacity(e) * EtaD[e]);
        double share = energy < available ? energy / available : 1;
        foreach (Storage e in Storages)
            SOCend[e] = Math.Clamp(from.SOC[e, Slots.Last] - (share * Drop(e)), SOCmin[e], SOCmax[e]);

        double Drop(Storage e) => from.SOC[e, Slots.Last] - towards.SOC[e, Slots.Last];
    }

    internal override void ContinueFrom(UC whole, double[] schedule, int start)
    {
        base.ContinueFrom(whole, schedule, start);
        foreach (Storage e in Storages)
            SOCinit[e] = Math.Clamp(schedule[((UCES)whole).SOC.Column(e, new Slot(start - 1))], SOCmin[e], SOCmax[e]);
    }
}
