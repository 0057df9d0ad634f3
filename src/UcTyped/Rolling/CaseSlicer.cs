using UcTyped.Binding;
using UcTyped.Cases;

namespace UcTyped.Rolling;

/// <summary>
/// Cuts a routine's case down to some slots. Rows that name another slot go, in a subclass's tables as in the built-in
/// ones.
/// </summary>
internal sealed class CaseSlicer
{
    private const string IdColumn = "idx";

    private readonly UC _whole;

    /// <summary>
    /// Each table, with the slot of each row for every column that names slots; -1 where a cell names none.
    /// </summary>
    private readonly List<(Table Table, int[][] Slots)> _tables = [];

    public CaseSlicer(UC whole)
    {
        _whole = whole;
        ILookup<string, string> bound = BoundSlotColumns()
            .ToLookup(found => found.Table, found => found.Column, StringComparer.OrdinalIgnoreCase);
        bool listsSlots = whole.Case.Tables.Any(ListsSlots);
        // Where only the load factors name the slots, a window without factors would lose its own.
        IEnumerable<Table> tables = listsSlots
            ? whole.Case.Tables
            : whole.Case.Tables.Where(table => !IsNamed(table, "UCSlot")).Append(whole.Slots.Table!);
        foreach (Table table in tables)
        {
            string[] columns = ListsSlots(table)
                ? [IdColumn]
                :
                [
                    .. bound[table.Name]
                        .Append(whole.Model.Time!.Key)
                        .Distinct()
                        .Where(column => table.IndexOf(column) >= 0),
                ];
            int[][] slots =
            [
                .. columns.Select(column =>
                    Array.ConvertAll(table.Column(column), cell => whole.Slots.IndexOf(cell.Id))
                ),
            ];
            _tables.Add((columns.Length == 0 ? table : Pinned(table, slots[0]), slots));
        }
    }

    public Case Slice(int start, int end)
    {
        return new Case(
            _tables.Select(entry => entry.Slots.Length == 0 ? entry.Table : Cut(entry.Table, entry.Slots)),
            _whole.Case.Source,
            []
        );

        Table Cut(Table table, int[][] slots) =>
            table.Pick(
                table
                    .Rows()
                    .Where(row =>
                        Array.TrueForAll(slots, column =>
                            column[row] < 0 || (column[row] >= start && column[row] < end)
                        )
                    )
            );
    }

    private static bool IsNamed(Table table, string name) =>
        table.Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    private static bool ListsSlots(Table table) =>
        table.RowCount > 0 && (IsNamed(table, "UCSlot") || IsNamed(table, "UCTSlot"));

    /// <summary>
    /// Writes down what a part of the table would no longer tell: the order of the slots, and ids that are row numbers.
    /// </summary>
    private Table Pinned(Table table, int[] slots)
    {
        if (ListsSlots(table))
            return table.WithColumn("position", row => slots[row]);
        bool isNumberedAxis = table.IndexOf(IdColumn) < 0 && _whole.Model.Axes.Values.Any(axis => axis.Table == table);
        return isNumberedAxis ? table.WithColumn(IdColumn, row => row + 1) : table;
    }

    private IEnumerable<(string Table, string Column)> BoundSlotColumns()
    {
        foreach (Axis pairs in _whole.Model.Axes.Values.Where(axis => axis.Parts.Length > 0 && axis.Table is not null))
        {
            Axis[] leaves = [.. pairs.Leaves];
            string? declared = ((AxisAttribute)pairs.Info.Declaration).Id;
            foreach (string key in SlotKeys(leaves, KeyColumns.Of(pairs.Info, leaves, declared, pairs.Table!)))
                yield return (pairs.Table!.Name, key);
        }
        foreach (IndexedMember member in _whole.Model.Members.Values)
        {
            if (
                member.Info.Declaration is not ParamAttribute { Source: { } source }
                || source.Split('.', 2) is not [string table, string column]
            )
            {
                continue;
            }
            if (_whole.Tables.Find(table) is { } found)
            {
                foreach (string key in SlotKeys(KeyColumns.AxesOf(member, found), KeyColumns.Of(member, found)))
                    yield return (table, key);
            }
            // A row that refers to a slot, such as an event's, belongs to the windows that have the slot. Equipment is
            // in every window.
            if (
                member is not Parameter
                && member.GetType().GenericTypeArguments is [_, Type target]
                && target == typeof(Slot)
                && !Schema.IsKnown(table)
            )
            {
                yield return (table, column);
            }
        }
    }

    private IEnumerable<string> SlotKeys(Axis[] axes, string[] keys) =>
        keys.Where((_, i) => axes[i].Table == _whole.Slots.Table);
}
