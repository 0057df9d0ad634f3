using System.Text.RegularExpressions;

namespace UcTyped.Cases;

/// <summary>A file with one column of a table by slot: a row for each slot, and a column for each element.</summary>
internal sealed partial class SeriesFile
{
    private readonly WrittenTable _written;
    private readonly SlotColumns? _slotColumns;

    /// <param name="written">The file's table.</param>
    /// <param name="ids">The ids in the folder's other tables, by their spelling in any letter case.</param>
    /// <param name="neighbours">All the folder's tables.</param>
    public SeriesFile(WrittenTable written, ILookup<string, string> ids, IEnumerable<WrittenTable> neighbours)
    {
        _written = written;
        Slots = CaseLayout.Empty("UCSlot", "idx");
        Values = CaseLayout.Empty(written.Shape.Name, SlotReferences.Column);
        if (written.Header.Length == 0)
            return;
        _slotColumns = new SlotColumns(written, heading => ids[heading].Contains(heading), needsSlots: true);
        int[] elements = ElementColumns(ids, _slotColumns.Used);
        ColumnKind[] kinds = [.. written.Columns.Select(_ => ColumnKind.Text)];
        foreach (int column in elements)
            kinds[column] = ColumnKind.Numbers;
        Cell[][] cells = written.Values(kinds, neighbours);
        Table slots = _slotColumns.ToSlots(cells);
        Cell[] labels = slots.Column("idx");
        int[] rows = RowsOfSlots(labels, ids, row => elements.Any(column => !cells[row][column].IsBlank));
        Slots = slots.Pick(rows);
        Values = new Table(
            written.Shape.Name,
            [SlotReferences.Column, .. elements.Select(column => IdOf(written.Header[column], ids))],
            Array.ConvertAll(rows, row => (Cell[])[labels[row], .. elements.Select(column => cells[row][column])]),
            Array.ConvertAll(rows, written.OriginOf)
        );
    }

    /// <summary>The file's rows as a table UCSlot.</summary>
    public Table Slots { get; }

    /// <summary>The column slot, and one named for each element.</summary>
    public Table Values { get; }

    private FileFindings Findings => _written.Findings;

    public static TableShape Shape(string name) => new(name, HeaderScore, KindOf);

    /// <summary>Call for the series whose rows become the case's slots, if nothing else gives their length.</summary>
    public void WarnOfUnreadTimes()
    {
        // Ids such as T1 promise no time, whatever stands above them.
        if (!Slots.Ids("idx").All(id => WordAndNumber().IsMatch(id)))
            _slotColumns?.WarnOfUnreadTimes(Slots);
    }

    /// <summary>Reports repeated slots, and those for which the file gives nothing.</summary>
    /// <param name="values"><see cref="Values"/>, with the ids of the case's slots.</param>
    /// <param name="slots">Those ids.</param>
    public void Check(Table values, string[] slots)
    {
        if (_slotColumns is null)
            return;
        Dictionary<string, int> lines = [];
        foreach (int row in values.Rows())
        {
            RowOrigin origin = values.OriginOf(row);
            string slot = values[row, 0].Id;
            if (slot.Length == 0)
                Findings.Error(origin, _slotColumns.Heading, "each row needs a slot of its own");
            else if (!lines.TryAdd(slot, origin.Row))
                Findings.Error(origin, _slotColumns.Heading, SlotColumns.Repeated(Values[row, 0].Id, lines[slot]));
        }
        string[] missing = Array.FindAll(slots, slot => !lines.ContainsKey(slot));
        if (values.RowCount == 0 || _written.Header.Length == _slotColumns.Used.Count)
        {
            Findings.Warn("the series has a header but no values, so it gives the case nothing", values.Name);
            return;
        }
        if (missing.Length > 0)
        {
            Findings.Warn(
                $"the series has no row for {missing.Length} of the {slots.Length} slots, the first being "
                    + $"{FileFindings.Quote(missing[0])}, so the defaults hold there; "
                    + "a row of blanks says that this is meant",
                values.Name
            );
        }
        for (int column = 1; column < values.Columns.Count; column++)
            WarnOfGaps(values, column, _slotColumns.NamesTimes);
    }

    private static ColumnKind KindOf(string heading) =>
        Headings.IsOfSlots(heading) || Headings.IsNote(heading) ? ColumnKind.Text : ColumnKind.Numbers;

    private static int HeaderScore(string[] names, string[] next)
    {
        // A remark such as "Date, 2024-03-01" is no header, though it has the word.
        if (names.Length < 2 || names.Any(name => NumberText.Small(name) is null && Timestamp.IsTime(name)))
            return names is [string first, ..] && first == SlotReferences.Column ? 3 : 0;
        // Beside Night, Day is a slot.
        if (names.Any(name => Headings.IsOfSlots(name) && Headings.Key(name) != "day"))
            return names.Length >= next.Length ? 3 : 2;
        // pandas leaves the slots without a heading.
        bool lacksOnlyFirst = names[0].Length == 0 && names.Skip(1).All(name => name.Length > 0);
        return lacksOnlyFirst && next is [{ Length: > 0 } slot, ..] && Timestamp.IsTime(slot) ? 1 : 0;
    }

    private static string IdOf(string heading, ILookup<string, string> ids) =>
        ids[heading].ToArray() is [string only] ? only : heading;

    [GeneratedRegex(@"^\p{L}+[ _-]?[0-9]*$")]
    private static partial Regex WordAndNumber();

    private int[] ElementColumns(ILookup<string, string> ids, HashSet<int> ofSlots)
    {
        List<int> columns = [];
        HashSet<string> seen = [];
        foreach (int column in _written.Columns.Where(i => !ofSlots.Contains(i) && _written.Header[i].Length > 0))
        {
            string heading = _written.Header[column];
            if (!ids.Contains(heading) && HoldsNotes(column))
                Findings.Warn(_written.HeaderOrigin, heading, "the column is not read, since it is no element's");
            else if (seen.Add(Cell.NormalizeId(IdOf(heading, ids))))
                columns.Add(column);
            else
                Findings.Error(_written.HeaderOrigin, heading, "the column appears twice");
        }
        return [.. columns];
    }

    private bool HoldsNotes(int column) =>
        Headings.IsNote(_written.Header[column])
        || Headings.IsOfSlots(_written.Header[column])
        || SummaryRows.IsLabel(_written.Header[column])
        || (_written.ValuesOf(column).Any() && !_written.ValuesOf(column).Any(text => text.Any(char.IsAsciiDigit)));

    /// <summary>Leaves out totals and footnotes, which would become slots and spoil the times of the others.</summary>
    private int[] RowsOfSlots(Cell[] labels, ILookup<string, string> ids, Func<int, bool> hasValues)
    {
        bool[] isTime = Array.ConvertAll(labels, label => Timestamp.IsTime(label.Id));
        bool isTimeSeries = 2 * isTime.Count(flag => flag) > labels.Length;
        List<int> rows = [];
        foreach ((int row, Cell label) in labels.Index())
        {
            RowOrigin origin = _written.OriginOf(row);
            // A date in several columns has its label in any of them.
            string? summary = _slotColumns!.Used.Select(i => _written.Text(row, i)).FirstOrDefault(SummaryRows.IsLabel);
            if (isTime[row] || ids[label.Id].Contains(label.Id))
            {
                rows.Add(row);
            }
            else if (summary is not null)
            {
                SummaryRows.WarnOfLeavingOut(origin, summary, Findings);
            }
            else if (!isTimeSeries || label.IsBlank)
            {
                rows.Add(row);
            }
            else if (hasValues(row))
            {
                Findings.Error(
                    origin,
                    _slotColumns.Heading,
                    $"{FileFindings.Quote(label.Id)} is no time, as the others are"
                );
            }
            else
            {
                Findings.Warn(origin, null, "the row has neither a time nor values, so it is left out");
            }
        }
        return [.. rows];
    }

    /// <summary>A few values among blanks are exceptions, but a few blanks in a time series are missing data.</summary>
    private void WarnOfGaps(Table values, int column, bool isTimeSeries)
    {
        int[] blanks = [.. values.Rows().Where(row => values[row, column].IsBlank)];
        string heading = values.Columns[column];
        if (blanks.Length == values.RowCount)
        {
            Findings.Warn(_written.HeaderOrigin, heading, "the column has no values, so the defaults hold");
        }
        else if (isTimeSeries && blanks.Length > 0 && 2 * blanks.Length < values.RowCount)
        {
            string cause =
                $"the series is blank in {blanks.Length} of its {values.RowCount} rows, so the default holds there";
            Findings.Warn(values.OriginOf(blanks[0]), heading, cause);
        }
    }
}
