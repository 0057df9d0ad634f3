using System.Globalization;
using UcTyped.CompilerServices;

namespace UcTyped.Binding;

/// <summary>
/// Reads axes and parameters from tables. It goes on after an error, so that all of them are reported at once.
/// </summary>
internal sealed partial class Binder(TableSet tables)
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
        RunReady(step => step.Needs.Length == 0 && !step.RunsUserCode);
        ModelLimits.Require(
            builder
                .Members.Where(member => member is not RowFamily { WriteRow: not null })
                .Sum(member => member.AxisArray.Aggregate(1.0, (size, axis) => size * axis.Count)),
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

        RequireOrder(builder);
        Problems.AddRange(ColumnSpelling.Warnings(tables, _reads));
        Problems.AddRange(tables.Format.Review(tables, _reads, Problems));

        void RunReady(Predicate<BindingStep> isReady)
        {
            while (waiting.FindAll(isReady) is { Count: > 0 } ready)
            {
                waiting.RemoveAll(isReady);
                ready.ForEach(step => step.Run(this));
            }
        }
    }

    /// <summary>
    /// Code that makes one axis finds every later one empty, and would give a wrong answer without a word.
    /// </summary>
    private void RequireOrder(ModelBuilder builder)
    {
        if (HasErrors || !builder.Steps.Exists(step => step.RunsUserCode))
            return;

        foreach ((Axis axis, Func<bool> isCurrent) in builder.SubsetChecks.SkipLast(1))
        {
            if (!isCurrent())
            {
                throw new ModelException(
                    $"{axis.Info.MemberName} depends on an axis that is made after it. "
                        + $"Declare it after the axes that its method reads."
                );
            }
        }
    }

    public void BindAxis(Axis axis)
    {
        var declared = (AxisAttribute)axis.Info.Declaration;
        if (declared.Table is null)
        {
            axis.BindIds([.. ModelBuilder.Numbered(declared.Count)]);
            return;
        }
        if (tables.Find(declared.Table) is not { } table)
        {
            WarnOfAbsent(declared.Table, axis.Info, "has no elements");
            axis.Bind(null, [], []);
            return;
        }
        int[] rows = RowsInOrder(table, declared);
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

    /// <summary>
    /// The position on <paramref name="to"/> for each element: -1 for an allowed blank, 0 where an error was reported.
    /// </summary>
    public int[] ReadReferences(IndexedMember reference, Axis to, bool isRequired)
    {
        ColumnSource? source = Locate(reference, isRequired);
        int[] targets = new int[reference.Size];
        Array.Fill(targets, isRequired ? 0 : -1);
        int[]? positions = null;
        foreach ((int flat, _) in Cells(reference, source, isRequired))
        {
            Table table = source!.Table;
            positions ??= Resolve(
                table,
                source.Column,
                to,
                isRequired ? null : row => table[row, source.Column].IsBlank
            );
            targets[flat] = Math.Max(positions[source.Rows[flat]], targets[flat]);
        }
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

    private int[] RowsInOrder(Table table, AxisAttribute declared)
    {
        IEnumerable<int> rows = Enumerable.Range(0, table.RowCount);
        if (declared.OrderBy is null)
            return [.. rows];
        int[] columns = Array.ConvertAll(Names(declared.OrderBy), name => Column(table, name));
        return [.. rows.Order(new RowOrder(table, columns))];
    }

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
