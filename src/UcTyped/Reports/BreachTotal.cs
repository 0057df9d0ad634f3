using UcTyped.Markets;

namespace UcTyped.Reports;

/// <summary>Uses of priced slack added up, in MWh and MW.</summary>
internal sealed record BreachTotal(string Kind, string Id, string WorstSlot, double Worst, int Count, double Energy)
{
    /// <summary>One for each kind, with the id of its worst.</summary>
    public static BreachTotal[] ByKind(Schedule schedule) => Of(schedule, breach => (breach.Kind, ""));

    public static BreachTotal[] ByElement(Schedule schedule) => Of(schedule, breach => (breach.Kind, breach.Id));

    public override string ToString() =>
        $"{Wording.Amount(Energy)} MWh of {Kind}, up to {Wording.Amount(Worst)} MW at {Id} in slot {WorstSlot}";

    private static BreachTotal[] Of(Schedule schedule, Func<Breach, (string, string)> key) =>
        [
            .. from breach in (schedule.Result as SCUCResult)?.Breaches() ?? []
            group breach by key(breach) into alike
            let worst = alike.MaxBy(breach => breach.Power)!
            let energy = schedule.BaseMva * alike.Sum(breach => breach.Power * schedule.Data.HoursOf(breach.Slot))
            orderby energy descending
            select new BreachTotal(
                worst.Kind,
                worst.Id,
                schedule.Routine.Slots.IdOf(worst.Slot),
                schedule.BaseMva * worst.Power,
                alike.Count(),
                energy
            ),
        ];
}
