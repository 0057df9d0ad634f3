using UcTyped.Highs;
using UcTyped.Solving.Blocks;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Sketching;

/// <summary>Reads a block's <see cref="Outline"/> off its rows. Rows of any other shape are passed over.</summary>
internal sealed class OutlineReader(LinearProgram model, ColumnMap map, Switches switches, Links links)
{
    private readonly List<CostLine> _lines = [];
    private readonly Dictionary<int, Saving> _savings = [];
    private readonly List<(int Column, double Value)> _integers = [];
    private OutlineSlot[] _slots = [];
    private bool _isOnBefore;

    /// <summary>Null for a block that is not of this kind, such as storage.</summary>
    public Outline? Read(int[] columns, List<int> rows)
    {
        if (!PlaceColumns(columns))
            return null;
        _lines.Clear();
        _savings.Clear();
        foreach (int row in rows)
        {
            if (double.IsFinite(model.RowUpper[row]))
                ReadRow(row, sign: 1, model.RowUpper[row]);
            if (double.IsFinite(model.RowLower[row]))
                ReadRow(row, sign: -1, -model.RowLower[row]);
        }
        if (_isOnBefore)
            CarryInitialLevel();
        if (!Array.TrueForAll(_slots, slot => double.IsFinite(slot.Least) && double.IsFinite(slot.Most)))
            return null;
        CostCurves.Fit(_slots, _lines);
        PlaceSavings(columns);
        return new Outline(_slots, _isOnBefore);
    }

    private ColumnKind KindOf(int column) =>
        column < map.Kept.Length ? switches.Kinds[map.Kept[column]] : ColumnKind.Continuous;

    private int SlotOf(int column) => column < map.Kept.Length ? switches.Structure.SlotOf(map.Kept[column]) : -1;

    private bool PlaceColumns(int[] columns)
    {
        int[] firstStatuses =
        [
            .. columns
                .Where(column => KindOf(column) == ColumnKind.Status)
                .Select(column => switches.FirstOf(switches.StatusOf(map.Kept[column])))
                .Distinct(),
        ];
        int horizon = firstStatuses.Length > 0 ? switches.Structure.SlotCount : columns.Max(SlotOf) + 1;
        if (horizon == 0 || firstStatuses.Length > 1)
            return false;
        _slots = [.. Enumerable.Range(0, horizon).Select(t => new OutlineSlot { OnUntil = t, OffUntil = t })];
        _isOnBefore = true;
        if (firstStatuses is [int firstStatus])
            PlaceSwitches(firstStatus);
        foreach (int column in columns)
        {
            if (KindOf(column) != ColumnKind.Continuous || SlotOf(column) < 0 || links.Of(column).IsEmpty)
                continue;
            OutlineSlot slot = _slots[SlotOf(column)];
            bool isLevel = IsInEquation(column);
            if ((isLevel ? slot.Level : slot.Spare) >= 0)
                return false;
            if (!isLevel)
            {
                slot.Spare = column;
                slot.MostSpare = model.ColumnUpper[column];
                continue;
            }
            slot.Level = column;
            slot.Least = model.ColumnLower[column];
            slot.Most = slot.MostAtStart = slot.MostBeforeStop = model.ColumnUpper[column];
        }
        return true;
    }

    private bool IsInEquation(int column)
    {
        foreach (int link in links.Of(column))
        {
            if (links.Lower[link] == links.Upper[link])
                return true;
        }
        return false;
    }

    private void PlaceSwitches(int firstStatus)
    {
        _isOnBefore = switches.IsOnBefore(firstStatus);
        for (int t = 0; t < _slots.Length; t++)
        {
            OutlineSlot slot = _slots[t];
            int status = switches.ColumnOf(firstStatus + t);
            slot.Status = map.Numbering[status];
            slot.MayBeOn = slot.Status >= 0 || map.Origin[status] != 0;
            slot.MayBeOff = slot.Status >= 0 || map.Origin[status] == 0;
            if (switches.ChangeOf(firstStatus + t) is not (int start, int stop, _))
                continue;
            slot.Start = map.Numbering[start];
            slot.Stop = map.Numbering[stop];
            slot.MayStart = slot.Start >= 0 || map.Origin[start] != 0;
            slot.MayStop = slot.Stop >= 0 || map.Origin[stop] != 0;
        }
    }

    /// <summary>Reads sign · row ≤ limit.</summary>
    private void ReadRow(int row, int sign, double limit)
    {
        _integers.Clear();
        (int Column, double Value) level = (-1, 0);
        (int Column, double Value) otherLevel = (-1, 0);
        (int Column, double Value) spare = (-1, 0);
        (int Column, double Value) relief = (-1, 0);
        for (int k = model.Starts[row]; k < model.Starts[row + 1]; k++)
        {
            (int Column, double Value) entry = (model.Columns[k], sign * model.Values[k]);
            OutlineSlot? slot = SlotOf(entry.Column) >= 0 ? _slots[SlotOf(entry.Column)] : null;
            if (KindOf(entry.Column) != ColumnKind.Continuous)
                _integers.Add(entry);
            else if (entry.Column == slot?.Level && (level.Column < 0 || entry.Value > 0))
                (otherLevel, level) = (level, entry);
            else if (entry.Column == slot?.Level)
                otherLevel = entry;
            else if (entry.Value < 0)
                relief = entry;
            else if (entry.Column == slot?.Spare || model.Cost[entry.Column] < 0)
                spare = entry;
        }
        if (_integers.Count == model.ColumnsOf(row).Length)
            ReadDurations(limit);
        else if (relief.Column >= 0)
            ReadCostLine(relief, level, limit);
        else if (level.Column >= 0)
            ReadLimits(level, otherLevel, limit);
        if (spare.Column >= 0 && relief.Column < 0)
            ReadSpare(spare, isBesideLevelAlone: level.Column >= 0 && otherLevel.Column < 0, limit);
    }

    /// <summary>The integers' part of the row, in a run from one slot to another.</summary>
    private double IntegersDuring(int first, int last)
    {
        double sum = 0;
        foreach ((int column, double value) in _integers)
        {
            int t = SlotOf(column);
            bool isOne = KindOf(column) switch
            {
                ColumnKind.Status => t >= first && t <= last,
                ColumnKind.Start => t == first,
                ColumnKind.Stop => t - 1 == last,
                _ => false,
            };
            sum += isOne ? value : 0;
        }
        return sum;
    }

    private double IntegersWhileOn() => IntegersDuring(_isOnBefore ? -1 : 0, int.MaxValue);

    private void ReadLimits((int Column, double Value) level, (int Column, double Value) other, double limit)
    {
        int t = SlotOf(level.Column);
        OutlineSlot slot = _slots[t];
        double bound = (limit - IntegersWhileOn()) / level.Value;
        if (t == 0 && other.Column < 0 && _isOnBefore && IntegersDuring(-1, -1) > limit + Tolerance.Feasibility)
            slot.MayStop = false;
        if (level.Value < 0)
        {
            slot.Least = other.Column < 0 ? Math.Max(slot.Least, bound) : slot.Least;
            return;
        }
        int otherSlot = other.Column < 0 ? t : SlotOf(other.Column);
        if (other.Column >= 0 && (other.Value > 0 || Math.Abs(otherSlot - t) != 1))
            return;
        if (otherSlot <= t)
            slot.MostAtStart = Math.Min(slot.MostAtStart, (limit - IntegersDuring(t, int.MaxValue)) / level.Value);
        if (otherSlot >= t)
        {
            slot.MostBeforeStop = Math.Min(
                slot.MostBeforeStop,
                (limit - IntegersDuring(_isOnBefore ? -1 : 0, t)) / level.Value
            );
        }
        if (otherSlot == t)
            slot.Most = Math.Min(slot.Most, bound);
        else if (otherSlot < t)
            slot.Rise = Math.Min(slot.Rise, bound);
        else
            _slots[otherSlot].Fall = Math.Min(_slots[otherSlot].Fall, bound);
    }

    private void ReadCostLine((int Column, double Value) cost, (int Column, double Value) level, double limit)
    {
        double weight = model.Cost[cost.Column] / -cost.Value;
        if (weight > 0 && level.Column >= 0)
        {
            _lines.Add(
                new CostLine(
                    SlotOf(level.Column),
                    cost.Column,
                    weight * level.Value,
                    weight * (IntegersWhileOn() - limit)
                )
            );
        }
    }

    private void ReadSpare((int Column, double Value) spare, bool isBesideLevelAlone, double limit)
    {
        if (SlotOf(spare.Column) < 0)
            return;
        OutlineSlot slot = _slots[SlotOf(spare.Column)];
        if (spare.Column == slot.Spare && !isBesideLevelAlone)
            slot.MostSpare = Math.Min(slot.MostSpare, Math.Max((limit - IntegersWhileOn()) / spare.Value, 0));
        if (spare.Column == slot.Spare)
            return;
        int first = int.MaxValue;
        int last = -1;
        double amount = 0;
        foreach ((int column, double value) in _integers)
        {
            if (KindOf(column) != ColumnKind.Stop || value > 0)
                continue;
            first = Math.Min(first, SlotOf(column));
            last = Math.Max(last, SlotOf(column));
            amount = model.Cost[spare.Column] * value / spare.Value;
        }
        if (last >= 0)
            _savings[spare.Column] = new Saving(first, last, amount);
    }

    /// <summary>A start or a stop that rules out a later status is a minimum duration.</summary>
    private void ReadDurations(double limit)
    {
        double least = 0;
        (int Column, double Value) status = (-1, 0);
        foreach ((int column, double value) in _integers)
        {
            least += Math.Min(value, 0);
            status = KindOf(column) == ColumnKind.Status ? (column, value) : status;
        }
        if (status.Column < 0)
            return;
        foreach ((int column, double value) in _integers)
        {
            if (value < 0 || least + value + Math.Abs(status.Value) <= limit + Tolerance.Feasibility)
                continue;
            if (KindOf(column) == ColumnKind.Start && status.Value < 0)
                _slots[SlotOf(column)].OnUntil = Math.Max(_slots[SlotOf(column)].OnUntil, SlotOf(status.Column));
            if (KindOf(column) == ColumnKind.Stop && status.Value > 0)
                _slots[SlotOf(column)].OffUntil = Math.Max(_slots[SlotOf(column)].OffUntil, SlotOf(status.Column));
        }
    }

    /// <summary>The first slot's limits hold the level before the horizon, and the ramps carry them on.</summary>
    private void CarryInitialLevel()
    {
        for (int t = 1; t < _slots.Length; t++)
        {
            OutlineSlot before = _slots[t - 1];
            OutlineSlot slot = _slots[t];
            if (!before.MayBeOn || before.Level < 0 || slot.Level < 0)
                return;
            slot.MayStop &= before.Least <= before.MostBeforeStop + Tolerance.Feasibility;
            slot.Most = Math.Min(slot.Most, before.Most + slot.Rise);
            slot.Least = Math.Max(slot.Least, before.Least - slot.Fall);
        }
    }

    /// <summary>A column that only lowers the cost is taken to be the saving of a warm start.</summary>
    private void PlaceSavings(int[] columns)
    {
        foreach (int column in columns)
        {
            if (
                model.Cost[column] >= 0
                || KindOf(column) != ColumnKind.Continuous
                || SlotOf(column) < 0
                || !links.Of(column).IsEmpty
            )
            {
                continue;
            }
            OutlineSlot slot = _slots[SlotOf(column)];
            if (_savings.TryGetValue(column, out Saving saving))
            {
                slot.Savings = [.. slot.Savings, saving];
            }
            else
            {
                slot.SureSaving = Math.Max(
                    slot.SureSaving,
                    -model.Cost[column] * Math.Min(model.ColumnUpper[column], 1)
                );
            }
        }
    }
}
