namespace UcTyped.Reports;

/// <summary>A solved schedule in MW, MWh and $/MWh, with the figures that every summary of it gives.</summary>
internal sealed class Schedule
{
    // In p.u.: less than this is the solver's rounding.
    private const double Negligible = 1e-6;

    public Schedule(UCResult result)
    {
        (Result, Data) = (result, new UC.SolvedData(result));
        (BaseMva, Hours) = (Routine.BaseMva, Routine.Hours);
        (Demand, Unserved) = (new double[Routine.Slots.Count], new double[Routine.Slots.Count]);
        double shunts = 0;
        foreach (Shunt s in Routine.Shunts)
            shunts += Data.Demand(s);
        Array.Fill(Demand, shunts * BaseMva);
        Values<Load, Slot> unserved = result.Pdu;
        foreach (Load d in Routine.Loads)
        {
            foreach (Slot t in Routine.Slots)
            {
                Demand[t.Index] += Data.Demand(d, t) * BaseMva;
                Unserved[t.Index] += unserved[d, t] > Negligible ? unserved[d, t] * BaseMva : 0;
            }
        }
        foreach (double start in result.Vgd.AsSpan())
            Starts += start > 0.5 ? 1 : 0;
        if (result.HasDuals)
            FindExtremePrices();
    }

    public UCResult Result { get; }

    public UC.SolvedData Data { get; }

    /// <summary>A copy of the routine, with the parameters that were solved.</summary>
    public UC Routine => Data.Routine;

    public double BaseMva { get; }

    public double Hours { get; }

    /// <summary>What loads and shunts ask for in each slot.</summary>
    public double[] Demand { get; }

    public double[] Unserved { get; }

    public double Energy => Demand.Sum() * Hours;

    public double UnservedEnergy => Unserved.Sum() * Hours;

    public int Starts { get; }

    /// <summary>Null when the schedule was not priced.</summary>
    public Price? Lowest { get; private set; }

    public Price? Highest { get; private set; }

    public bool IsInService(Bus b) => Routine.Ub[b] != 0;

    /// <summary>The loads that go short, worst first.</summary>
    public IEnumerable<Shortfall> Shortfalls() =>
        from d in Routine.Loads
        let unserved = Result.Pdu[d]
        let slots = unserved.Count(power => power > Negligible)
        where slots > 0
        let worst = Routine.Slots.MaxBy(t => unserved[t])
        let energy = unserved.Where(power => power > Negligible).Sum() * BaseMva * Hours
        orderby energy descending
        select new Shortfall(Routine.Loads.IdOf(d), Routine.Buses.IdOf(Routine.LoadBus[d]), energy, slots, unserved[worst] * BaseMva, Routine.Slots.IdOf(worst));

    private void FindExtremePrices()
    {
        Values<Bus, Slot> prices = Result.Lmp;
        foreach (Bus b in Routine.Buses)
        {
            foreach (Slot t in Routine.Slots)
            {
                if (!IsInService(b) || double.IsNaN(prices[b, t]))
                    continue;
                if (Lowest is null || prices[b, t] < Lowest.Value)
                    Lowest = At(b, t);
                if (Highest is null || prices[b, t] > Highest.Value)
                    Highest = At(b, t);
            }
        }

        Price At(Bus b, Slot t) => new(prices[b, t], $"bus {Routine.Buses.IdOf(b)}, {Routine.Slots.Label(t.Index)}");
    }

    public sealed record Price(double Value, string Place);

    public sealed record Shortfall(string Load, string Bus, double Energy, int SlotCount, double Worst, string WorstSlot);
}
