using System.Runtime.CompilerServices;

namespace UcTyped.Solving.Sketching;

/// <summary>
/// Finds an outline's cheapest schedule at given costs of its columns, by dynamic programming over its runs.
/// </summary>
/// <param name="costs">The cost of each column of the LP, which the caller changes between plans.</param>
/// <param name="horizon">The most slots that an outline has.</param>
internal sealed class Planner(double[] costs, int horizon)
{
    private const double Never = double.PositiveInfinity;

    // A run or a rest that began before the first slot.
    private const int Before = -1;

    private readonly double[] _whileOn = new double[horizon];

    // By slot, the cheapest way to be on and free to stop next, to be off and free to start next, and to stop.
    private readonly Way[] _running = new Way[horizon];
    private readonly Way[] _rested = new Way[horizon];
    private readonly double[] _stopping = new double[horizon];

    // By slot, the stop before the cheapest start there.
    private readonly int[] _stopBefore = new int[horizon];
    private readonly double[] _ceilings = new double[horizon];

    /// <summary>Whether a dispatch ramps up from the level before. That is safe but short-sighted.</summary>
    public bool KeepsRamps { get; set; }

    /// <summary>Writes the cheapest statuses. False if the outline allows none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Schedule(Outline outline, bool[] isOn)
    {
        OutlineSlot[] slots = outline.Slots;
        for (int t = 0; t < slots.Length; t++)
        {
            _whileOn[t] = slots[t].MayBeOn ? CostOf(slots[t].Status) + Operate(slots[t], slots[t].Most).Cost : Never;
            _running[t] = _rested[t] = new Way(Never, Before);
        }
        var running = new Way(outline.IsOnBefore ? 0 : Never, Before);
        var rested = new Way(outline.IsOnBefore ? Never : 0, Before);
        int firstFreeSlot = 0;
        for (int t = 0; t < slots.Length; t++)
        {
            TryStart(slots, t, rested, firstFreeSlot);
            TryStop(slots, t, running);
            running = _running[t] = Cheaper(_running[t], running with { Cost = running.Cost + _whileOn[t] });
            rested = _rested[t] = slots[t].MayBeOff ? Cheaper(_rested[t], rested) : new Way(Never, Before);
            firstFreeSlot = slots[t].MayBeOff ? firstFreeSlot : t + 1;
        }
        if (Math.Min(running.Cost, rested.Cost) == Never)
            return false;
        Array.Clear(isOn);
        int end = running.Cost < rested.Cost ? slots.Length : rested.Since;
        while (end > 0)
        {
            int start = _running[end - 1].Since;
            isOn.AsSpan(Math.Max(start, 0)..end).Fill(true);
            end = start == Before ? 0 : _stopBefore[start];
        }
        return true;
    }

    /// <summary>
    /// Writes the outline's columns for given statuses, and returns the cost of the block's other columns.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Dispatch(Outline outline, bool[] isOn, double[] columns)
    {
        OutlineSlot[] slots = outline.Slots;
        for (int t = slots.Length - 1; t >= 0; t--)
        {
            _ceilings[t] =
                t == slots.Length - 1 ? Never
                : isOn[t + 1] ? _ceilings[t + 1] + slots[t + 1].Fall
                : slots[t].MostBeforeStop;
        }
        double otherCost = 0;
        double reach = Never;
        int lastStop = Before;
        for (int t = 0; t < slots.Length; t++)
        {
            OutlineSlot slot = slots[t];
            bool wasOn = t == 0 ? outline.IsOnBefore : isOn[t - 1];
            reach = wasOn ? Math.Min(reach + slot.Rise, slot.Most) : slot.MostAtStart;
            Operation operation = isOn[t] ? Operate(slot, Math.Min(reach, _ceilings[t])) : default;
            reach =
                slot.Level < 0 ? Never
                : KeepsRamps ? operation.Level
                : reach;
            otherCost +=
                operation.Cost - (CostOf(slot.Level) * operation.Level) - (CostOf(slot.Spare) * operation.Spare);
            otherCost -= isOn[t] && !wasOn ? SavingAfter(slot, lastStop) : 0;
            lastStop = wasOn && !isOn[t] ? t : lastStop;
            Write(columns, slot.Status, isOn[t] ? 1 : 0);
            Write(columns, slot.Start, isOn[t] && !wasOn ? 1 : 0);
            Write(columns, slot.Stop, wasOn && !isOn[t] ? 1 : 0);
            Write(columns, slot.Level, operation.Level);
            Write(columns, slot.Spare, operation.Spare);
        }
        return otherCost;
    }

    private static void Write(double[] columns, int column, double value)
    {
        if (column >= 0)
            columns[column] = value;
    }

    private static Way Cheaper(Way one, Way other) => one.Cost < other.Cost ? one : other;

    private static double SavingAfter(OutlineSlot slot, int stop)
    {
        double best = slot.SureSaving;
        foreach (Saving saving in slot.Savings)
            best = stop >= saving.FirstStop && stop <= saving.LastStop ? Math.Max(best, saving.Amount) : best;
        return best;
    }

    private double CostOf(int column) => column < 0 ? 0 : costs[column];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryStart(OutlineSlot[] slots, int t, Way rested, int firstFreeSlot)
    {
        OutlineSlot slot = slots[t];
        if (!slot.MayStart || rested.Cost == Never)
            return;
        rested = rested with { Cost = rested.Cost - slot.SureSaving };
        foreach (Saving saving in slot.Savings)
        {
            for (int stop = Math.Max(saving.FirstStop, firstFreeSlot); stop <= saving.LastStop && stop < t; stop++)
            {
                if (_stopping[stop] - saving.Amount < rested.Cost && slots[stop].OffUntil < t)
                    rested = new Way(_stopping[stop] - saving.Amount, stop);
            }
        }
        _stopBefore[t] = rested.Since;
        double cost = rested.Cost + CostOf(slot.Start);
        double reach = slot.MostAtStart;
        for (int s = t; s <= slot.OnUntil; s++)
        {
            reach += s > t ? slots[s].Rise : 0;
            bool isLimited = slots[s].MayBeOn && (s == t || reach < slots[s].Most);
            cost += isLimited ? CostOf(slots[s].Status) + Operate(slots[s], reach).Cost : _whileOn[s];
        }
        _running[slot.OnUntil] = Cheaper(new Way(cost, t), _running[slot.OnUntil]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryStop(OutlineSlot[] slots, int t, Way running)
    {
        OutlineSlot slot = slots[t];
        _stopping[t] = Never;
        if (!slot.MayStop || running.Cost == Never)
            return;
        for (int s = t; s <= slot.OffUntil; s++)
        {
            if (!slots[s].MayBeOff)
                return;
        }
        double cost = running.Cost + CostOf(slot.Stop);
        double reach = t > 0 ? slots[t - 1].MostBeforeStop : Never;
        // The slot of the start has paid for its limit already.
        for (int s = t - 1; s > running.Since && reach < slots[s].Most; reach += slots[s--].Fall)
            cost += CostOf(slots[s].Status) + Operate(slots[s], reach).Cost - _whileOn[s];
        _stopping[t] = cost;
        _rested[slot.OffUntil] = Cheaper(new Way(cost, t), _rested[slot.OffUntil]);
    }

    /// <summary>The best level and spare of a slot in which it is on, under a common ceiling.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Operation Operate(OutlineSlot slot, double ceiling)
    {
        double levelCost = CostOf(slot.Level);
        double spareCost = CostOf(slot.Spare);
        double level = slot.Least;
        double cost = slot.CostAtLeast + (levelCost * level);
        foreach (CostPiece piece in slot.Curve)
        {
            double margin = piece.Slope + levelCost;
            double end = margin >= spareCost ? ceiling - slot.MostSpare : ceiling;
            end = piece.End < end ? piece.End : end;
            if (margin >= 0 || end <= level)
                break;
            cost += margin * (end - level);
            level = end;
        }
        if (spareCost >= 0 || ceiling <= level)
            return new Operation(cost, level, 0);
        double spare = ceiling - level < slot.MostSpare ? ceiling - level : slot.MostSpare;
        return new Operation(cost + (spareCost * spare), level, spare);
    }

    /// <summary>A cost so far, and the slot in which the present run or rest began.</summary>
    private readonly record struct Way(double Cost, int Since);

    private readonly record struct Operation(double Cost, double Level, double Spare);
}
