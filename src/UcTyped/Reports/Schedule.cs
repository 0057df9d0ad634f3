using UcTyped.Routines;

namespace UcTyped.Reports;

/// <summary>A solved schedule in MW, MWh and $/MWh, with the figures that every summary of it gives.</summary>
internal sealed class Schedule
{
    public Schedule(UCResult result)
    {
        Result = result;
        Routine = result.AsSolved<UC>();
        Data = new UCServices(Routine);
        BaseMva = Routine.BaseMva;
        Demand = new double[Routine.Slots.Count];
        Unserved = new double[Routine.Slots.Count];
        Negligible = Data.NegligiblePower();
        double shunts = 0;
        foreach (Shunt s in Routine.Shunts)
            shunts += Data.ShuntDemand(s);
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
        foreach (Slot t in Routine.Slots.Where(_ => result is SCUCResult))
            Demand[t.Index] += BaseMva * ((SCUCResult)result).Bids.Sum(bid => ((SCUCResult)result).BidServed[bid, t]);
        foreach (double start in result.Vgd.AsSpan())
            Starts += start > 0.5 ? 1 : 0;
        PriceRange = DescribePrices();
    }

    public UCResult Result { get; }

    public UCServices Data { get; }

    /// <summary>A copy of the routine, with the parameters that were solved.</summary>
    public UC Routine { get; }

    public double BaseMva { get; }

    /// <summary>In p.u.: less than this is the solver's rounding.</summary>
    public double Negligible { get; }

    /// <summary>What loads and shunts ask for in each slot.</summary>
    public double[] Demand { get; }

    public double[] Unserved { get; }

    public double Energy => EnergyOf(Demand);

    public double UnservedEnergy => EnergyOf(Unserved);

    public int Starts { get; }

    /// <summary>The lowest and the highest price in words; null when the schedule was not priced.</summary>
    public (string Range, string Remark)? PriceRange { get; }

    /// <summary>In p.u., with what the unit gives on a trajectory.</summary>
    public double OutputOf(Gen g, Slot t) => Result.Pg[g, t] + ((Result as SCUCResult)?.TrajectoryOutput[g, t] ?? 0);

    /// <summary>The most power that a unit can give or draw, in p.u.</summary>
    public double Capacity(Gen g, Slot t) =>
        Math.Max(Math.Abs(Data.HighestOutput(g, t)), Math.Abs(Data.LowestOutput(g, t)));

    /// <summary>In p.u.; null for a line with no limit in the slot.</summary>
    public double? Limit(Line l, Slot t) => Data.Rating(l, t) is var rating && double.IsFinite(rating) ? rating : null;

    /// <summary>The energy of a power in each slot.</summary>
    public double EnergyOf(IEnumerable<double> powers) =>
        powers.Zip(Routine.Slots, (power, t) => power * Data.HoursOf(t)).Sum();

    public bool IsInService(Bus b) => Routine.Ub[b] != 0;

    /// <summary>A bus has no price in a slot in which a subclass drops its balance.</summary>
    public bool IsPriced(Bus b) => IsInService(b) && Result.Lmp[b].Any(double.IsFinite);

    /// <summary>The loads that go short, worst first.</summary>
    public IEnumerable<Shortfall> Shortfalls() =>
        from d in Routine.Loads
        let unserved = Result.Pdu[d]
        let slots = unserved.Count(power => power > Negligible)
        where slots > 0
        let worst = Routine.Slots.MaxBy(t => unserved[t])
        let energy = EnergyOf(unserved.Select(power => power > Negligible ? power * BaseMva : 0))
        orderby energy descending
        select new Shortfall(
            Routine.Loads.IdOf(d),
            Routine.Buses.IdOf(Routine.LoadBus[d]),
            energy,
            slots,
            unserved[worst] * BaseMva,
            Routine.Slots.IdOf(worst)
        );

    private (string, string)? DescribePrices()
    {
        Values<Bus, Slot> prices = Result.Lmp;
        double lowest = double.PositiveInfinity;
        double highest = double.NegativeInfinity;
        Bus bus = default;
        Slot slot = default;
        foreach (Bus b in Routine.Buses)
        {
            foreach (Slot t in Routine.Slots)
            {
                double price = IsInService(b) ? prices[b, t] : double.NaN;
                lowest = price < lowest ? price : lowest;
                if (price > highest)
                {
                    highest = price;
                    bus = b;
                    slot = t;
                }
            }
        }
        if (lowest > highest)
            return null;
        string from = Wording.Number(lowest, 2);
        string to = Wording.Number(highest, 2);
        return from == to
            ? (from, "at every bus and slot")
            : ($"{from} to {to}", $"highest at bus {Routine.Buses.IdOf(bus)}, {Routine.Slots.Label(slot.Index)}");
    }

    public sealed record Shortfall(
        string Load,
        string Bus,
        double Energy,
        int SlotCount,
        double Worst,
        string WorstSlot
    );
}
