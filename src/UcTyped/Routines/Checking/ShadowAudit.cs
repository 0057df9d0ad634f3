using UcTyped.Auditing;

namespace UcTyped.Routines;

/// <summary>
/// Warns of edits that reach the rows, but only some of those that they are meant for. No general test can tell that
/// from an edit that has its whole effect.
/// </summary>
internal sealed class ShadowAudit(UC uc, Findings warnings)
{
    private const string RampLimit = "RampLimit";

    public void Run()
    {
        foreach (Param<Gen> coefficient in (Param<Gen>[])[uc.C2, uc.C1, uc.C0])
        {
            Warn(
                coefficient,
                g => HasCurve(new Gen(g)) && !IsCurveSet(new Gen(g)),
                $"this is added to the unit's cost curve, which stays as it is; set {uc.PointCost.Info.Name} to change that"
            );
        }
        if (uc is not SCUC study)
            return;

        Warn(
            study.PointCost,
            k => HasSlotCurve(study, study.PointGen[new CostPoint(k)]) && !IsSet(study.SlotPointCost),
            $"{Phrases.Naming(study.SlotPointCost)} replaces the curve in some slots, so set that too"
        );
        Warn(
            study.Hours,
            _ => study.Hours.HasEdits && IsGiven(study.Duration) && !IsSet(study.Duration),
            $"{Phrases.Naming(study.Duration)} replaces it in the slots that have one, so set that too"
        );
        foreach (Param<Load, Slot> series in (Param<Load, Slot>[])[study.LoadFactor, study.SlotDemand])
        {
            Warn(
                study.Sd,
                flat => !IsSet(series) && HasOwnSeries(series, flat),
                $"it does not reach the loads that have their own {Phrases.Naming(series)}, so set that too"
            );
        }
        WarnOfRamps(study, study.RampUp, study.RampDown, "RampUpLimit");
        WarnOfRamps(study, study.RampDown, study.RampUp, "RampDownLimit");
    }

    private static bool IsGiven(Parameter parameter) => Array.Exists(parameter.Data, value => !double.IsNaN(value));

    private static bool IsSet(Parameter parameter) =>
        parameter.Marks.Length > 0 && Enumerable.Range(0, parameter.Size).Any(parameter.IsAskedFor);

    private static bool HasSlotCurve(SCUC study, Gen g) => study.SlotPointGen.To(g).Count > 0;

    private bool HasCurve(Gen g) => uc.PointGen.To(g).Count > 0 || (uc is SCUC study && HasSlotCurve(study, g));

    private bool IsCurveSet(Gen g) =>
        uc.PointGen.To(g).Any(k => uc.PointCost.IsAskedFor(k.Index))
        || (uc is SCUC study && study.SlotPointGen.To(g).Any(k => study.SlotPointCost.IsAskedFor(k.Index)));

    private bool HasOwnSeries(Param<Load, Slot> series, int areaAndSlot)
    {
        var area = new Area(uc.Sd.PositionOn(0, areaAndSlot));
        var t = new Slot(uc.Sd.PositionOn(1, areaAndSlot));
        return uc.BusArea.To(area).Any(b => uc.LoadBus.To(b).Any(d => !double.IsNaN(series[d, t])));
    }

    private bool IsOverridden(string member) => !uc.RoutineInfo.Find(member)!.DeclaredBy.IsBuiltIn;

    /// <summary>With a ramp of its own in both directions, a unit is left to the general test.</summary>
    private void WarnOfRamps(SCUC study, Param<Gen> own, Param<Gen> opposite, string limit)
    {
        if (IsOverridden(limit) || IsSet(own))
            return;

        string cause = $"the rows take {Phrases.Naming(own)} instead in that direction";
        Warn(study.R30, HasOneRamp, cause);
        if (IsOverridden(RampLimit) && study.Gens.Where(g => HasOneRamp(g.Index)).Take(1).ToArray() is [Gen unit])
        {
            string author = study.RoutineInfo.Find(RampLimit)!.DeclaredBy.Name;
            warnings.Add(
                $"{author}'s override of {RampLimit} holds one way for {study.Gens.Label(unit.Index)}: {cause}"
            );
        }

        bool HasOneRamp(int g) => !double.IsNaN(own.Data[g]) && double.IsNaN(opposite.Data[g]);
    }

    private void Warn(Parameter edited, Func<int, bool> isShadowed, string cause)
    {
        if (edited.Marks.Length == 0)
            return;

        int[] shadowed = [.. Enumerable.Range(0, edited.Size).Where(edited.IsAskedFor).Where(isShadowed)];
        if (shadowed.Length > 0)
            warnings.AddAt(edited, shadowed[0], cause + Phrases.AndMore(shadowed.Length));
    }
}
