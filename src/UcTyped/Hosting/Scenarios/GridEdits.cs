using UcTyped.Cases;

namespace UcTyped.Hosting;

/// <summary>Turns the parts of a scenario that speak of loads, units and lines into parameter values.</summary>
internal static class GridEdits
{
    public static void Apply(ScenarioDraft draft, Scenario scenario)
    {
        if (draft.Routine is not UC uc)
        {
            draft.Enter("scenario");
            if (
                scenario.Loads?.Count > 0
                || scenario.Outages?.Count > 0
                || scenario.Initial?.Count > 0
                || scenario.Commitment?.Count > 0
            )
            {
                draft.Fail(
                    $"{draft.Routine.RoutineInfo.Name} does not derive from UC, so it takes edits but no loads, outages, initial or commitment"
                );
            }
            return;
        }
        draft.Each(scenario.Loads, "loads", (_, scaling) => Scale(draft, uc, scaling));
        draft.Each(scenario.Outages, "outages", (_, outage) => TakeOut(draft, uc, outage));
        draft.Each(scenario.Initial, "initial", (_, state) => Start(draft, uc, state));
        foreach (
            (string unit, IReadOnlyList<double?> statuses) in (scenario.Commitment?.AsEnumerable() ?? []).TakeWhile(_ =>
                !draft.Findings.IsFull
            )
        )
        {
            draft.Enter($"commitment.{FileFindings.Shorten(unit, 60)}");
            Hold(draft, uc, unit, statuses ?? []);
        }
    }

    private static void Scale(ScenarioDraft draft, UC uc, LoadScaling scaling)
    {
        if (scaling.Scale is not (>= 0 and < double.PositiveInfinity))
            draft.Fail($"scale must be a finite number, 0 or more, not {scaling.Scale}");
        if (scaling.Load is not null)
        {
            if ((scaling.Area ?? scaling.From ?? scaling.To) is not null)
            {
                draft.Fail(
                    $"one load is scaled in every slot, so it takes no area, from or to; scale an area to change some slots"
                );
            }
            else if (draft.Find(uc.Loads, scaling.Load) is >= 0 and int load)
            {
                draft.ValuesOf(uc.Pd)[load] *= scaling.Scale;
                if (uc is SCUC study)
                    ParameterEdits.Multiply(Row(draft, study.SlotDemand, load), scaling.Scale);
            }
            return;
        }
        Range slots = Between(draft, uc, scaling.From, scaling.To);
        int only = scaling.Area is null ? -1 : draft.Find(uc.Areas, scaling.Area);
        for (int area = 0; area < uc.Areas.Count; area++)
        {
            if (scaling.Area is null || area == only)
                ParameterEdits.Multiply(Row(draft, uc.Sd, area)[slots], scaling.Scale);
        }

        // A load with a profile of its own does not follow its area's factor.
        if (uc is not SCUC profiled)
            return;
        foreach (Load d in uc.Loads.Where(d => scaling.Area is null || uc.BusArea[uc.LoadBus[d]].Index == only))
        {
            ParameterEdits.Multiply(Row(draft, profiled.LoadFactor, d.Index)[slots], scaling.Scale);
            ParameterEdits.Multiply(Row(draft, profiled.SlotDemand, d.Index)[slots], scaling.Scale);
        }
    }

    private static void TakeOut(ScenarioDraft draft, UC uc, Outage outage)
    {
        switch (outage)
        {
            case { Unit: not null, Line: null, Bus: null }:
                int unit = draft.Find(uc.Gens, outage.Unit);
                Range slots = Between(draft, uc, outage.From, outage.To);
                if (unit >= 0)
                    Row(draft, uc.Available, unit)[slots].Clear();
                break;
            case { Unit: null, Line: not null, Bus: null } or { Unit: null, Line: null, Bus: not null }:
                if ((outage.From ?? outage.To) is not null)
                    draft.Fail($"a line or a bus is out in every slot, so it takes no from or to");
                else if (outage.Line is not null)
                    TakeOutLine(draft, uc, outage.Line);
                else if (draft.Find(uc.Buses, outage.Bus) is >= 0 and int bus)
                    draft.ValuesOf(uc.Ub)[bus] = 0;
                break;
            default:
                draft.Fail($"give exactly one of unit, line and bus");
                break;
        }
    }

    private static void TakeOutLine(ScenarioDraft draft, UC uc, string id)
    {
        var study = uc as SCUC;
        if (uc.Lines.IndexOf(id) < 0 && study?.Links.IndexOf(id) is >= 0 and int link)
        {
            Row(draft, study.SlotLinkStatus, link).Clear();
        }
        else if (draft.Find(uc.Lines, id) is >= 0 and int line)
        {
            draft.ValuesOf(uc.Ul)[line] = 0;
            // A slot that says that the line is in would outrank its own status.
            if (study is not null)
                Row(draft, study.StatedUl, line).Fill(double.NaN);
        }
    }

    /// <summary>The parameter that says in which slots a status by slot was given, if this is one.</summary>
    public static Parameter? StatedTwinOf(Routine routine, Parameter status) =>
        routine switch
        {
            UC uc when status == uc.Available => uc.StatedAvailable,
            SCUC study when status == study.SlotUl => study.StatedUl,
            SCUC study when status == study.SlotLinkStatus => study.StatedLinkStatus,
            _ => null,
        };

    private static void Start(ScenarioDraft draft, UC uc, InitialState state)
    {
        switch (state)
        {
            case { Unit: not null, Storage: null, Soc: null } and not { On: null, Hours: null, Output: null }:
                if (draft.Find(uc.Gens, state.Unit) is >= 0 and int unit)
                    StartUnit(draft, uc, unit, state);
                break;
            case { Storage: not null, Soc: { } charge, Unit: null, On: null, Hours: null, Output: null }:
                if (uc is not UCES withStorage)
                    draft.Fail($"{uc.RoutineInfo.Name} has no state of charge; use {nameof(UCES)}");
                else if (draft.Find(withStorage.Storages, state.Storage) is >= 0 and int device)
                    draft.ValuesOf(withStorage.SOCinit)[device] = charge;
                break;
            default:
                draft.Fail($"give a unit with any of on, hours and output, or a storage with soc");
                break;
        }
    }

    private static void StartUnit(ScenarioDraft draft, UC uc, int unit, InitialState state)
    {
        ref double status = ref draft.ValuesOf(uc.Ug)[unit];
        bool wasOn = status != 0;
        bool isOn = state.On ?? wasOn;
        if (state.On is not null)
            status = isOn ? 1 : 0;
        if (state.Hours is not (null or >= 0))
            draft.Fail($"hours must be 0 or more, not {state.Hours}");
        else if (state.Hours is not null || isOn != wasOn)
            draft.ValuesOf(isOn ? uc.Ton0 : uc.Toff0)[unit] = state.Hours ?? double.PositiveInfinity;

        if (!isOn && state.Output is not (null or 0))
            draft.Fail($"{uc.Gens.Label(unit)} is off, so its output cannot be {state.Output}; add \"on\": true");
        else if (isOn && state.Output is { } output)
            draft.ValuesOf(uc.Pg0)[unit] = output;
    }

    private static void Hold(ScenarioDraft draft, UC uc, string id, IReadOnlyList<double?> statuses)
    {
        if (draft.Find(uc.Gens, id) is not (>= 0 and int unit))
            return;
        if (statuses.Count != uc.Slots.Count)
        {
            draft.Fail($"it must list a status for each of the {uc.Slots.Count} slots, not {statuses.Count}");
            return;
        }
        Span<double> held = Row(draft, uc.Commitment, unit);
        for (int slot = 0; slot < held.Length; slot++)
        {
            if (statuses[slot] is not (null or 0 or 1))
                draft.Fail($"the status in {uc.Slots.Label(slot)} must be 1, 0 or null, not {statuses[slot]}");
            held[slot] = statuses[slot] ?? double.NaN;
        }
    }

    private static Span<double> Row(ScenarioDraft draft, Parameter bySlot, int row) =>
        draft.ValuesOf(bySlot).Slice(row * bySlot.AxisArray[1].Count, bySlot.AxisArray[1].Count);

    /// <summary>Empty once a mistake is reported.</summary>
    private static Range Between(ScenarioDraft draft, UC uc, string? from, string? to)
    {
        int first = from is null ? 0 : draft.Find(uc.Slots, from);
        int last = to is null ? uc.Slots.Count - 1 : draft.Find(uc.Slots, to);
        if (last >= 0 && first > last)
            draft.Fail($"from ({uc.Slots.Ids[first]}) comes after to ({uc.Slots.Ids[last]})");
        return first < 0 || first > last ? default : first..(last + 1);
    }
}
