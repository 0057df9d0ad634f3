namespace UcTyped.Binding;

// Finds the elements that a table's key columns name.
internal sealed partial class Binder
{
    public PairList ReadPairs(Axis pairs)
    {
        var declared = (AxisAttribute)pairs.Info.Declaration;
        if (tables.Find(declared.Table ?? "") is not { } table)
        {
            WarnOfAbsent(declared.Table ?? "", pairs.Info, "has no elements");
            return new PairList(table: null);
        }
        Axis[] leaves = [.. pairs.Leaves];
        string[] keys = KeyColumns.Of(pairs.Info, leaves, declared.Id, table);
        var columns = new Queue<KeyColumn>(leaves.Zip(keys, (axis, key) => new KeyColumn(axis, key)));
        int[] firsts = Resolve(table, columns, pairs.Parts[0], isSkipped: null);
        int[] seconds = Resolve(table, columns, pairs.Parts[1], isSkipped: null);

        var list = new PairList(table);
        Dictionary<(int, int), int> firstRowOf = [];
        foreach (int row in RowsInOrder(table, declared).Where(row => firsts[row] >= 0 && seconds[row] >= 0))
        {
            (int, int) pair = (firsts[row], seconds[row]);
            if (firstRowOf.TryAdd(pair, row))
                list.Items.Add((firsts[row], seconds[row], row));
            else
                Report(table, row, keys[^1], $"this pair is repeated: it is also in {Place(table, firstRowOf[pair])}");
        }
        return list;
    }

    private int[] RowsByKey(IndexedMember member, Table table)
    {
        Axis[] axes = member.AxisArray;
        string[] keys = KeyColumns.Of(member, table);
        int[] rows = new int[member.Size];
        Array.Fill(rows, -1);
        Predicate<int>? isForOthers = RowsForOthers(table, keys);
        bool hasNoRows = isForOthers is not null && table.IndexOf(tables.Format.OptionalKey(table.Name)!) < 0;
        if (hasNoRows || !HasNumberedKeys(member, table, keys))
            return rows;
        var columns = new Queue<KeyColumn>(
            KeyColumns.AxesOf(member, table).Zip(keys, (axis, key) => new KeyColumn(axis, key))
        );
        int[][] positions = [.. axes.Select(axis => Resolve(table, columns, axis, isForOthers))];
        for (int row = 0; row < table.RowCount; row++)
        {
            int flat = 0;
            for (int i = 0; i < axes.Length && flat >= 0; i++)
                flat = positions[i][row] < 0 ? -1 : (flat * axes[i].Count) + positions[i][row];
            if (flat < 0)
                continue;
            if (rows[flat] < 0)
            {
                rows[flat] = row;
            }
            else if (axes.Length == 0)
            {
                Report(table, row, null, "this table takes one row only");
            }
            else
            {
                Report(
                    table,
                    row,
                    keys[^1],
                    $"'{string.Join("', '", member.IdsAt(flat))}' is repeated: it is also in {Place(table, rows[flat])}"
                );
            }
        }
        return rows;
    }

    /// <summary>Reports a table that lacks a column for each use of an axis that the member has twice.</summary>
    private bool HasNumberedKeys(IndexedMember member, Table table, string[] keys)
    {
        Axis[] axes = KeyColumns.AxesOf(member, table);
        if (((ParamAttribute)member.Info.Declaration).Keys is not null || table.RowCount == 0)
            return true;
        IEnumerable<string> numbered = keys.Where((_, i) => KeyColumns.IsShared(axes, axes[i]));
        if (numbered.FirstOrDefault(key => table.IndexOf(key) < 0) is not { } missing)
            return true;
        string cause =
            $"the column is missing: {member.Info.Name} needs a column for each of its indices, "
            + $"which are {string.Join(", ", keys)} unless Keys names others";
        Add(Problem.At(tables.Source, table.OriginOf(0), missing, cause) with { Row = null });
        return false;
    }

    /// <summary>The rows that are not for a member with these keys; null when all are.</summary>
    private Predicate<int>? RowsForOthers(Table table, string[] keys)
    {
        if (tables.Format.OptionalKey(table.Name) is not { } key)
            return null;
        bool hasKey = keys.Contains(key, StringComparer.OrdinalIgnoreCase);
        if (table.IndexOf(key) is not (>= 0 and int column))
            return hasKey ? _ => true : null;
        return row => table[row, column].IsBlank == hasKey;
    }

    /// <summary>The position on the axis of each row's id, or -1.</summary>
    private int[] Resolve(Table table, string name, Axis axis, Predicate<int>? isSkipped = null)
    {
        if (isSkipped is null && _resolved.TryGetValue((table, name, axis), out int[]? known))
            return known;
        int column = Column(table, name);
        int[] positions = new int[table.RowCount];
        Array.Fill(positions, -1);
        if (isSkipped is null)
            _resolved[(table, name, axis)] = positions;
        for (int row = 0; row < positions.Length; row++)
        {
            if (isSkipped?.Invoke(row) == true)
                continue;
            string id = table[row, column].Id;
            positions[row] = id.Length == 0 ? -1 : axis.IndexOf(id);
            if (id.Length == 0)
            {
                ReportBlank(table, row, name);
            }
            else if (positions[row] < 0)
            {
                Report(
                    table,
                    row,
                    name,
                    _suggestions++ < MostSuggestions ? axis.NotFound(id) : $"there is no {axis.Key} '{id}'"
                );
            }
        }
        return positions;
    }

    /// <summary>The same from the next key column or, for a pair, from the columns of its parts.</summary>
    private int[] Resolve(Table table, Queue<KeyColumn> columns, Axis axis, Predicate<int>? isSkipped)
    {
        if (columns.Peek().Axis == axis)
            return Resolve(table, columns.Dequeue().Name, axis, isSkipped);
        string column = columns.Peek().Name;
        int[] firsts = Resolve(table, columns, axis.Parts[0], isSkipped);
        int[] seconds = Resolve(table, columns, axis.Parts[1], isSkipped);
        int[] positions = [.. firsts.Zip(seconds, axis.PositionOf)];
        for (int row = 0; row < positions.Length; row++)
        {
            if (positions[row] >= 0 || firsts[row] < 0 || seconds[row] < 0)
                continue;
            string id = $"{axis.Parts[0].Ids[firsts[row]]}/{axis.Parts[1].Ids[seconds[row]]}";
            Report(table, row, column, $"there is no {axis.Key} '{id}'");
        }
        return positions;
    }

    private readonly record struct KeyColumn(Axis Axis, string Name);
}
