using UcTyped.Highs;

namespace UcTyped.Solving.Reduction;

internal enum ColumnKind : byte
{
    Continuous,
    Status,
    Start,
    Stop,

    /// <summary>Any other integer.</summary>
    Other,
}

/// <summary>
/// Finds what is switched on and off in the full model: a binary variable by slot, and the implied ones that an
/// equation ties to its changes.
/// </summary>
internal sealed class Switches
{
    private readonly FullModel _full;
    private readonly Dictionary<int, (int Start, int Stop)> _changes = [];
    private readonly Dictionary<int, int> _statusOf = [];
    private readonly HashSet<int> _onBefore = [];

    public Switches(FullModel full)
    {
        _full = full;
        Kinds = new ColumnKind[full.ColumnCount];
        Slots = new int[full.ColumnCount];
        Array.Fill(Slots, -1);
        foreach (Variable variable in full.Model.Variables)
        {
            VarAttribute declared = variable.Declaration;
            bool isStatus = declared is { Domain: Domain.Binary, Implied: false } && variable.AxisArray.Length == 2;
            if (variable.IsInteger)
                Kinds.AsSpan(variable.Offset, variable.Size).Fill(isStatus ? ColumnKind.Status : ColumnKind.Other);
            for (int flat = 0; variable.AxisArray.Length > 1 && flat < variable.Size; flat++)
                Slots[variable.Offset + flat] = flat % variable.AxisArray[^1].Count;
        }
        for (int row = 0; row < full.ConstraintCount; row++)
        {
            if (full.Rows.RowLower[row] == full.Rows.RowUpper[row] && full.Rows.ColumnsOf(row).Length is 3 or 4)
                ReadChange(full.Rows, row);
        }
    }

    public ColumnKind[] Kinds { get; }

    /// <summary>Each column's place in time, or -1.</summary>
    public int[] Slots { get; }

    /// <summary>The columns that say that a status has just become 1, and 0; -1 if there are none.</summary>
    public (int Start, int Stop) ChangesOf(int status) => _changes.GetValueOrDefault(status, (-1, -1));

    /// <summary>The status whose change a start or a stop is.</summary>
    public int StatusOf(int change) => _statusOf[change];

    public bool IsOnBefore(int firstStatus) => _onBefore.Contains(firstStatus);

    /// <summary>The number of slots of the variable that has a column.</summary>
    public int HorizonOf(int column) => Binding.Model.OwnerIn(_full.Model.Variables, column).AxisArray[^1].Count;

    private bool IsBinary(int column) => _full.Bounds.Lower[column] >= 0 && _full.Bounds.Upper[column] <= 1;

    /// <summary>Recognises status − earlier status = start − stop, in any order and sign.</summary>
    private void ReadChange(LinearProgram rows, int row)
    {
        ReadOnlySpan<int> columns = rows.ColumnsOf(row);
        ReadOnlySpan<double> values = rows.ValuesOf(row);
        int latest = -1;
        for (int k = 0; k < columns.Length; k++)
        {
            if (Kinds[columns[k]] == ColumnKind.Status && (latest < 0 || columns[k] > columns[latest]))
                latest = k;
        }
        if (latest < 0 || _changes.ContainsKey(columns[latest]))
            return;
        (int Start, int Stop) change = (-1, -1);
        for (int k = 0; k < columns.Length; k++)
        {
            if (Kinds[columns[k]] != ColumnKind.Other)
                continue;
            if (values[k] == -values[latest])
                change.Start = columns[k];
            else if (values[k] == values[latest])
                change.Stop = columns[k];
        }
        if (change.Start < 0 || change.Stop < 0 || (Slots[columns[latest]] == 0) != (columns.Length == 3))
            return;
        int earlier = columns.IndexOf(columns[latest] - 1);
        if (columns.Length == 4 && (earlier < 0 || values[earlier] != -values[latest] || rows.RowLower[row] != 0))
            return;
        if (
            !IsBinary(change.Start)
            || !IsBinary(change.Stop)
            || _statusOf.ContainsKey(change.Start)
            || _statusOf.ContainsKey(change.Stop)
        )
        {
            return;
        }
        _statusOf[change.Start] = _statusOf[change.Stop] = columns[latest];
        _changes[columns[latest]] = change;
        Kinds[change.Start] = ColumnKind.Start;
        Kinds[change.Stop] = ColumnKind.Stop;
        if (rows.RowLower[row] != 0)
            _onBefore.Add(columns[latest]);
    }
}
