using System.Globalization;
using UcTyped.CompilerServices;

namespace UcTyped.Binding;

/// <summary>
/// Reads axes and parameters from tables. It goes on after an error, so that all of them are reported at once.
/// </summary>
internal sealed class Binder(TableSet tables)
{
    // A suggestion scans a whole axis, which must not be repeated for every row of a badly wrong file.
    private const int MostSuggestions = 100;

    private readonly Dictionary<(Table, string, Axis), int[]> _resolved = [];
    private readonly ColumnReads _reads = new();
    private readonly HashSet<string> _absentTables = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<Problem> _seen = [];
    private int _suggestions;

    public List<Problem> Problems { get; } = [.. tables.Problems];

    public bool HasErrors => Problems.Exists(problem => !problem.IsWarning);

    public void BindAll(ModelBuilder builder)
    {
        List<BindingStep> waiting = [.. builder.Steps];
        RunReady(step => step.Needs.Length == 0);
        ModelLimits.Require(
            builder.Members.Sum(member => member.AxisArray.Aggregate(1.0, (size, axis) => size * axis.Count)),
            "the model"
        );
        while (true)
        {
            RunReady(step => !step.RunsUserCode && Array.TrueForAll(step.Needs, axis => axis.IsBound));
            if (waiting.Find(step => step.RunsUserCode) is not { } subset)
                break;
            if (HasErrors)
                throw new CaseException(Problems);
            RunReady(step => ReferenceEquals(step, subset));
        }
        Problems.AddRange(ColumnSpelling.Warnings(tables, _reads));
        Problems.AddRange(tables.Format.Review(tables, _reads, Problems));

        void RunReady(Predicate<BindingStep> isReady)
        {
            List<BindingStep> ready = waiting.FindAll(isReady);
            waiting.RemoveAll(isReady);
            ready.ForEach(step => step.Run(this));
        }
    }

    public void BindAxis(Axis axis)
    {
        var declared = (AxisAttribute)axis.Info.Declaration;
        if (tables.Find(declared.Table ?? "") is not { } table)
        {
            WarnOfAbsent(declared.Table ?? "", axis.Info, "has no elements");
            axis.Bind(null, [], []);
            return;
        }
        int[] rows = [.. Enumerable.Range(0, table.RowCount)];
        if (declared.OrderBy is not null)
        {
            rows =
            [
                .. rows.Order(
                    new RowOrder(table, Array.ConvertAll(Names(declared.OrderBy), name => Column(table, name)))
                ),
            ];
        }
        string[] idNames = Names(declared.Id ?? KeyColumns.DefaultId);
        bool isNumbered = declared.Id is null && Column(table, KeyColumns.DefaultId) < 0;
        axis.Bind(
            table,
            rows,
            isNumbered
                ? Array.ConvertAll(rows, row => (row + 1).ToString(CultureInfo.InvariantCulture))
                : ReadIds(table, rows, idNames)
        );
    }

    public void BindParameter(Parameter parameter)
    {
        var declared = (ParamAttribute)parameter.Info.Declaration;
        ColumnSource? source = parameter.Source = Locate(parameter, isRequired: !declared.HasDefault);
        double[] values = parameter.Data = new double[parameter.Size];
        Array.Fill(values, declared.HasDefault || declared.Source is null ? declared.Default : double.NaN);
        foreach ((int flat, Cell cell) in Cells(parameter, source, isRequired: !declared.HasDefault))
        {
            if (cell.TryGetNumber(out double number))
                values[flat] = number;
            else
                Report(source!.Table, source.Rows[flat], source.Column, $"'{cell}' is not a number{CommaHint(cell)}");
        }
    }

    /// <summary>The position on <paramref name="to"/> for each element; 0 where an error was reported.</summary>
    public int[] ReadReferences(IndexedMember reference, Axis to)
    {
        ColumnSource? source = Locate(reference, isRequired: true);
        int[] targets = new int[reference.Size];
        foreach ((int flat, _) in Cells(reference, source, isRequired: true))
            targets[flat] = Math.Max(Resolve(source!.Table, source.Column, to)[source.Rows[flat]], 0);
        return targets;
    }

    public string[] ReadTexts(IndexedMember member)
    {
        ColumnSource? source = Locate(member, isRequired: false);
        string[] texts = new string[member.Size];
        Array.Fill(texts, "");
        foreach ((int flat, Cell cell) in Cells(member, source, isRequired: false))
            texts[flat] = cell.ToString().Trim();
        return texts;
    }

    private static string[] Names(string list) => list.Split(',', StringSplitOptions.TrimEntries);

    private static string CommaHint(Cell cell) =>
        double.TryParse(cell.ToString().Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out _)
            ? "; write a decimal point, and no separator of thousands"
            : "";

    private string[] ReadIds(Table table, int[] rows, string[] names)
    {
        int[] columns = Array.ConvertAll(names, name => Column(table, name));
        string[] ids = new string[rows.Length];
        var firstRowOf = new Dictionary<string, int>(rows.Length);
        for (int i = 0; i < rows.Length; i++)
        {
            int row = rows[i];
            ids[i] =
                columns.Length == 1
                    ? table[row, columns[0]].Id
                    : string.Join('/', columns.Select(column => table[row, column].Id));
            int blank = Array.FindIndex(columns, column => table[row, column].IsBlank);
            if (blank >= 0)
            {
                ReportBlank(table, row, names[blank]);
            }
            else if (!firstRowOf.TryAdd(ids[i], row))
            {
                Report(
                    table,
                    row,
                    names[^1],
                    $"the id '{ids[i]}' is repeated: it is also in {Place(table, firstRowOf[ids[i]])}"
                );
            }
        }
        return ids;
    }

    /// <summary>
    /// Measures the member and finds the row of each of its values; null when it has no source or the table is absent.
    /// </summary>
    private ColumnSource? Locate(IndexedMember member, bool isRequired)
    {
        member.Measure();
        var declared = (ParamAttribute)member.Info.Declaration;
        if (declared.Source is null)
            return null;
        int dot = declared.Source.IndexOf('.');
        if (dot <= 0)
        {
            throw new ModelException(
                $"The source of {member.Info.MemberName} must be written Table.column, not '{declared.Source}'."
            );
        }
        string tableName = declared.Source[..dot];
        string column = declared.Source[(dot + 1)..];
        if (tables.Find(tableName) is not { } table)
        {
            if (isRequired && member.Size > 0)
                ReportAbsent(tableName, member.Info);
            else if (member.Size > 0)
                WarnOfAbsent(tableName, member.Info, "has only its default");
            return null;
        }
        Column(table, column);
        bool isOwnTable = declared.Keys is null && member.AxisArray is [{ } axis] && axis.Table == table;
        return new ColumnSource(table, column, isOwnTable ? member.AxisArray[0].Rows : RowsByKey(member, table));
    }

    private int[] RowsByKey(IndexedMember member, Table table)
    {
        Axis[] axes = member.AxisArray;
        string[] keys = KeyColumns.Of(member, table);
        int[] rows = new int[member.Size];
        Array.Fill(rows, -1);
        if (!HasNumberedKeys(member, table, keys))
            return rows;
        Predicate<int>? isForOthers = RowsForOthers(table, keys);
        int[][] positions = [.. axes.Select((axis, i) => Resolve(table, keys[i], axis, isForOthers))];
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
        Axis[] axes = member.AxisArray;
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
        if (tables.Format.OptionalKey(table.Name) is not { } key || table.IndexOf(key) is not (>= 0 and int column))
            return null;
        bool hasKey = keys.Contains(key, StringComparer.OrdinalIgnoreCase);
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

    private IEnumerable<(int Flat, Cell Cell)> Cells(IndexedMember member, ColumnSource? source, bool isRequired)
    {
        int column = source?.Table.IndexOf(source.Column) ?? -1;
        if (source is null || (column < 0 && !isRequired))
            yield break;
        for (int flat = 0; flat < source.Rows.Length; flat++)
        {
            int row = source.Rows[flat];
            if (row >= 0 && source.Table[row, column] is { IsBlank: false } cell)
            {
                yield return (flat, cell);
            }
            else if (isRequired && row >= 0)
            {
                ReportBlank(source.Table, row, source.Column);
            }
            else if (isRequired)
            {
                Add(
                    new Problem($"no row gives {member.Label(flat)}")
                    {
                        File = tables.Source,
                        Table = source.Table.Name,
                        Column = source.Column,
                    }
                );
            }
        }
    }

    private int Column(Table table, string name)
    {
        _reads.Add(table, name);
        return table.IndexOf(name);
    }

    private void ReportAbsent(string table, RoutineMember reader)
    {
        string cause = $"the table is missing, and {reader.Name} needs it{SuggestTable(table)}";
        Add(new Problem(cause) { File = tables.Source, Table = table });
    }

    /// <summary>
    /// A mistyped table's name would otherwise empty every constraint that rests on it, without a word.
    /// </summary>
    private void WarnOfAbsent(string table, RoutineMember reader, string consequence)
    {
        if (tables.Format.IsOptional(table, reader.DeclaredBy.Type) || !_absentTables.Add(table))
            return;
        string cause = $"there is no such table, so {reader.Name} {consequence}{SuggestTable(table)}";
        Add(
            new Problem(cause)
            {
                File = tables.Source,
                Table = table,
                IsWarning = true,
            }
        );
    }

    private string SuggestTable(string name)
    {
        // Further apart than a slip of two letters, names such as Fuel and Bus have nothing to do with each other.
        int mostEdits = name.Length > 4 ? 2 : 1;
        IEnumerable<string> names = tables.Select(table => table.Name);
        return Spelling.Suggest(name, names.Where(other => Spelling.Distance(name, other) <= mostEdits));
    }

    private static string Place(Table table, int row) => $"{table.OriginOf(row).Table} row {table.OriginOf(row).Row}";

    private void ReportBlank(Table table, int row, string column)
    {
        if (table.IndexOf(column) >= 0)
            Report(table, row, column, "a value is required");
        else
            Add(Problem.At(tables.Source, table.OriginOf(row), column, "the column is missing") with { Row = null });
    }

    private void Report(Table table, int row, string? column, string cause) =>
        Add(Problem.At(tables.Source, table.OriginOf(row), column, cause));

    private void Add(Problem problem)
    {
        if (_seen.Add(problem))
            Problems.Add(problem);
    }
}
