namespace UcTyped.Reports;

/// <summary>
/// What a user's routine adds or overrides: values and duals, as charts where they run over the slots and as tables
/// otherwise.
/// </summary>
internal sealed class OwnMembersSection(HtmlPage page, RoutineResult result, Schedule? schedule, Timeline timeline)
{
    private const int MostLines = 8;
    private const int MostTableRows = 25;
    private const int MostChartRows = 200;

    // Shared among the members, so that many of them do not make the page large.
    private const int MostCells = 40_000;

    private readonly Axis? _slots = (result.Store.Routine as UC)?.Slots;

    public void Add()
    {
        IndexedMember[] all = [.. result.Store.Model.Valued, .. result.HasDuals ? result.Store.Model.Stored : []];
        IndexedMember[] own =
        [
            .. all.Where(member => member.Size > 0 && member.Info.DeclaredBy.Type.Assembly != typeof(UC).Assembly),
        ];
        if (own.Length == 0)
            return;
        page.Section(schedule is null ? "Values" : $"Added by {result.RoutineInfo.Name}", () =>
        {
            if (own.Any(IsDual))
            {
                page.Note(
                    "A dual is the change in cost for each unit added to the right-hand side of its row, "
                        + "with the integer variables fixed."
                );
            }
            if (own.Where(member => member.AxisArray.Length == 0).ToArray() is { Length: > 0 } scalars)
            {
                page.Table(
                    ["Name", "Meaning", "Value"],
                    textColumns: 2,
                    scalars.Select(member => (ScalarCells(member), (double?)null))
                );
            }
            int mostRows = Math.Clamp(MostCells / own.Length / Math.Max(timeline.Labels.Length, 1), 1, MostChartRows);
            foreach (IndexedMember member in own.Where(member => member.AxisArray.Length > 0))
            {
                if (Array.LastIndexOf(member.AxisArray, _slots) is >= 0 and int slotAxis)
                    AddChart(member, slotAxis, mostRows);
                else
                    AddTable(member);
            }
        });
    }

    private static bool IsDual(IndexedMember member) => member.Info.Kind == MemberKind.Constraint;

    private static string NameOf(IndexedMember member) =>
        IsDual(member) ? $"Dual of {member.Info.Name}" : member.Info.Name;

    private static string TitleOf(IndexedMember member) =>
        $"{NameOf(member)}: {member.Info.Description}".TrimEnd(':', ' ', '.');

    /// <summary>The dual of a power in a slot, which is shown for each hour of that slot.</summary>
    private bool IsEnergyPrice(IndexedMember member) =>
        member.Info.Unit == "p.u." && IsDual(member) && member.AxisArray.Contains(_slots);

    /// <summary>Per-unit amounts become MW and MWh, as everywhere on the page.</summary>
    private (string Unit, double Factor) Shown(IndexedMember member) =>
        (member.Info.Unit, IsDual(member), schedule) switch
        {
            ("p.u.", false, { } s) => ("MW", s.BaseMva),
            ("p.u.*h", false, { } s) => ("MWh", s.BaseMva),
            (_, _, { } s) when IsEnergyPrice(member) => ("$/MWh", 1 / s.BaseMva),
            ("p.u.", true, { } s) => ("$/MW", 1 / s.BaseMva),
            ("p.u.*h", true, { } s) => ("$/MWh", 1 / s.BaseMva),
            (var unit, true, _) => ($"{(schedule is null ? "cost" : "$")}/{(unit.Length == 0 ? "unit" : unit)}", 1),
            (var unit, false, _) => (unit, 1),
        };

    private string[] ScalarCells(IndexedMember member)
    {
        (string unit, double factor) = Shown(member);
        return
        [
            NameOf(member),
            member.Info.Description,
            $"{Wording.Short(factor * result.Store.Numbers(member).Span[0])} {unit}".TrimEnd(),
        ];
    }

    private void AddChart(IndexedMember member, int slotAxis, int mostRows)
    {
        (string unit, double factor) = Shown(member);
        ReadOnlyMemory<double> numbers = result.Store.Numbers(member);
        Func<Slot, double> hoursOf = schedule is not null && IsEnergyPrice(member) ? schedule.Data.HoursOf : _ => 1;
        int stride = member.StrideOf(slotAxis);
        int[] starts = [.. Enumerable.Range(0, member.Size).Where(flat => member.PositionOn(slotAxis, flat) == 0)];
        int[] shown = Largest(starts, mostRows, start =>
            Enumerable.Range(0, _slots!.Count).Max(t => Math.Abs(numbers.Span[start + (t * stride)]))
        );
        ChartRow[] rows =
        [
            .. shown.Select(start => new ChartRow(
                member.AxisArray.Length == 1
                    ? NameOf(member)
                    : string.Join(", ", member.IdsAt(start).Where((_, axis) => axis != slotAxis)),
                timeline.Mean(t => factor * numbers.Span[start + (t.Index * stride)] / hoursOf(t))
            )),
        ];
        string noun = string.Join(", ", member.AxisArray.Where((_, axis) => axis != slotAxis).Select(axis => axis.Key));
        page.Figure(
            new Chart(rows.Length <= MostLines ? ChartKind.Series : ChartKind.Heat, TitleOf(member), unit, rows)
            {
                RowNoun = noun,
            }
        );
        NoteLeftOut(shown.Length, starts.Length);
    }

    private void AddTable(IndexedMember member)
    {
        (string unit, double factor) = Shown(member);
        ReadOnlyMemory<double> numbers = result.Store.Numbers(member);
        int[] shown = Largest([.. Enumerable.Range(0, member.Size)], MostTableRows, flat =>
            Math.Abs(numbers.Span[flat])
        );
        double largest = shown.Max(flat => Math.Abs(numbers.Span[flat]));
        page.Heading(TitleOf(member));
        page.Table(
            [.. member.AxisArray.Select(axis => axis.Key), unit.Length == 0 ? "Value" : $"Value, {unit}"],
            textColumns: member.AxisArray.Length,
            shown.Select(flat =>
                (
                    (string[])[.. member.IdsAt(flat), Wording.Short(factor * numbers.Span[flat])],
                    (double?)(Math.Abs(numbers.Span[flat]) / largest)
                )
            )
        );
        NoteLeftOut(shown.Length, member.Size);
    }

    private static int[] Largest(int[] items, int most, Func<int, double> size) =>
        items.Length <= most ? items : [.. items.OrderByDescending(size).Take(most)];

    private void NoteLeftOut(int shown, int count)
    {
        if (shown < count)
        {
            page.Note(
                $"The {shown} largest of {Wording.Number(count, 0)} are shown; the JSON and CSV exports have all."
            );
        }
    }
}
