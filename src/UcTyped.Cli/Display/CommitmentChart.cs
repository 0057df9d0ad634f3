using System.Text;
using UcTyped.Reports;

namespace UcTyped.Cli;

/// <summary>
/// Units by slots, in one screen: slots share a column when they are many, and of many units only some that switch get
/// a row.
/// </summary>
internal sealed class CommitmentChart
{
    private const int MostRows = 40;
    private const int NarrowestChart = 8;

    private readonly Schedule _schedule;
    private readonly Axis<Gen> _units;
    private readonly Axis<Slot> _slots;
    private readonly int _width;
    private readonly (char On, char Partly, char Off) _marks;

    // For each unit, the number of slots in which it is on.
    private readonly int[] _slotsOn;

    public CommitmentChart(Schedule schedule, int width, bool hasUnicode)
    {
        _schedule = schedule;
        _units = schedule.Routine.Gens;
        _slots = schedule.Routine.Slots;
        _width = width;
        _marks = hasUnicode ? ('■', '▪', '·') : ('#', '+', '.');
        _slotsOn = new int[_units.Count];
        foreach (Gen g in _units)
            _slotsOn[g.Index] = CountOn(schedule.Result.Ugd[g].AsSpan());
    }

    public void AddTo(Page page)
    {
        if (_units.Count == 0)
            return;
        int[] shown = ChooseUnits();
        int longestName = Math.Clamp(_width / 4, 6, 24);
        string[] names = Array.ConvertAll(shown, unit =>
            Wording.Shorten(Page.Printable(_units.Ids[unit]), longestName, "..")
        );
        int margin = 2 + names.Select(name => name.Length).DefaultIfEmpty().Max() + 2;
        int room = Math.Max(_width - margin - 1, NarrowestChart);
        int slotsPerColumn = (_slots.Count + room - 1) / room;
        string spacing = 2 * _slots.Count <= room ? " " : "";

        string legend = shown.Length > 0 ? $"; {_marks.On} on, {_marks.Off} off" : "";
        page.Line()
            .Line()
            .Add("Commitment", Tone.Strong)
            .Add($"  {Wording.Count(_schedule.Starts, "start")}{legend}", Tone.Faint);
        if (slotsPerColumn > 1 && shown.Length > 0)
        {
            page.Line()
                .Add($"  a column is {Wording.Count(slotsPerColumn, "slot")}; {_marks.Partly} on in some", Tone.Faint);
        }
        for (int i = 0; i < shown.Length; i++)
        {
            string row = Row(_schedule.Result.Ugd[_units[shown[i]]].AsSpan(), slotsPerColumn, spacing);
            if (i == 0)
            {
                page.Line()
                    .Add(new string(' ', margin) + Ruler(row.Length, slotsPerColumn, 1 + spacing.Length), Tone.Faint);
            }
            page.Line().Add($"  {names[i]}".PadRight(margin)).Add(row, Tone.Accent);
        }
        AddUnitsLeftOut(page, shown.Length);
    }

    private static int CountOn(ReadOnlySpan<double> statuses)
    {
        int count = 0;
        foreach (double status in statuses)
            count += status > 0.5 ? 1 : 0;
        return count;
    }

    private bool Switches(int unit) => _slotsOn[unit] > 0 && _slotsOn[unit] < _slots.Count;

    /// <summary>
    /// All units if they fit; else those that switch, and of too many an even spread from the most used to the least.
    /// </summary>
    private int[] ChooseUnits()
    {
        int[] all = [.. Enumerable.Range(0, _units.Count)];
        if (all.Length <= MostRows)
            return all;
        int[] switching = [.. all.Where(Switches).OrderByDescending(unit => _slotsOn[unit])];
        return switching.Length <= MostRows
            ? switching
            :
            [
                .. Enumerable
                    .Range(0, MostRows)
                    .Select(i => switching[(long)i * (switching.Length - 1) / (MostRows - 1)]),
            ];
    }

    private string Row(ReadOnlySpan<double> statuses, int slotsPerColumn, string spacing)
    {
        var row = new StringBuilder();
        for (int first = 0; first < statuses.Length; first += slotsPerColumn)
        {
            ReadOnlySpan<double> column = statuses.Slice(first, Math.Min(slotsPerColumn, statuses.Length - first));
            int on = CountOn(column);
            row.Append(
                    on == 0 ? _marks.Off
                    : on == column.Length ? _marks.On
                    : _marks.Partly
                )
                .Append(spacing);
        }
        return row.ToString();
    }

    /// <summary>Slot ids, each starting above its column.</summary>
    private string Ruler(int length, int slotsPerColumn, int columnWidth)
    {
        var ruler = new StringBuilder();
        int longest = Math.Min(_slots.Ids.Max(id => Page.Printable(id).Length), 16);
        int step = Math.Max(6 / columnWidth, (longest + 1 + columnWidth) / columnWidth);
        for (int column = 0; column * slotsPerColumn < _slots.Count; column += step)
        {
            string id = Wording.Shorten(Page.Printable(_slots.Ids[column * slotsPerColumn]), longest, "..");
            if (column == 0 || (column * columnWidth) + id.Length <= length)
                ruler.Append(' ', (column * columnWidth) - ruler.Length).Append(id);
        }
        return ruler.ToString();
    }

    private void AddUnitsLeftOut(Page page, int shown)
    {
        if (shown == _units.Count)
            return;
        int on = _slotsOn.Count(count => count == _slots.Count);
        int off = _slotsOn.Count(count => count == 0);
        foreach (
            (int count, string state) in (ReadOnlySpan<(int, string)>)
                [
                    (_units.Count - on - off - shown, "not shown, on at times"),
                    (on, "on throughout"),
                    (off, "off throughout"),
                ]
        )
        {
            if (count > 0)
                page.Line().Add($"  {Wording.Count(count, "unit")} {state}", Tone.Faint);
        }
    }
}
