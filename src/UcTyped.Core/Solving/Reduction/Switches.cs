using UcTyped.Matrix;
using UcTyped.Structure;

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

/// <summary>The columns that say that a status has just become 1, and 0, and the row that makes them so.</summary>
internal readonly record struct Change(int Start, int Stop, int Row);

/// <summary>
/// Finds what is switched on and off in a model: a binary variable by slot, and the implied ones that an equation ties
/// to its changes. Statuses are numbered so that each is followed by that of the next slot.
/// </summary>
internal sealed class Switches
{
    // A binary with further indices is more likely a choice among modes.
    private const int MostIndices = 2;

    private readonly RowSet _rows;
    private readonly bool[] _isBinary;
    private readonly List<int> _columns = [];

    // By column: the number of a status, or of the status whose change it is.
    private readonly int[] _statuses;
    private readonly Change?[] _changes;

    public Switches(IMatrix matrix)
    {
        Structure = matrix.Model.Structure;
        _rows = matrix.Constraints;
        Kinds = new ColumnKind[matrix.ColumnCount];
        _isBinary = new bool[Kinds.Length];
        _statuses = new int[Kinds.Length];
        foreach (Variable variable in Structure.Variables.Where(variable => variable.IsInteger))
            Place(variable);
        _changes = new Change?[_columns.Count];
        for (int row = 0; row < _rows.Count; row++)
        {
            if (_rows.ColumnsOf(row).Length is 3 or 4 && _rows.Lower(row) == _rows.Upper(row))
                ReadChange(row);
        }
    }

    public ModelStructure Structure { get; }

    public ColumnKind[] Kinds { get; }

    public IEnumerable<Change> Changes => _changes.OfType<Change>();

    /// <summary>The number of the status that a column is, or whose start or stop it is.</summary>
    public int StatusOf(int column) => _statuses[column];

    public int ColumnOf(int status) => _columns[status];

    /// <summary>The status of the same thing in the first slot.</summary>
    public int FirstOf(int status) => status - Structure.SlotOf(_columns[status]);

    public Change? ChangeOf(int status) => _changes[status];

    public bool IsOnBefore(int firstStatus) => _changes[firstStatus] is { } change && _rows.Rhs[change.Row] != 0;

    private void Place(Variable variable)
    {
        _isBinary.AsSpan(variable.Offset, variable.Size).Fill(variable is { Lower: >= 0, Upper: <= 1 });
        int step = Structure.StepOf(variable);
        bool isStatus =
            variable.Declaration is { Domain: Domain.Binary, Implied: false }
            && variable.AxisArray.Length <= MostIndices
            && step > 0;
        Kinds.AsSpan(variable.Offset, variable.Size).Fill(isStatus ? ColumnKind.Status : ColumnKind.Other);
        for (int first = variable.Offset; isStatus && first < variable.Offset + variable.Size; first++)
        {
            for (int slot = 0; Structure.SlotOf(first) == 0 && slot < Structure.SlotCount; slot++)
            {
                _statuses[first + (slot * step)] = _columns.Count;
                _columns.Add(first + (slot * step));
            }
        }
    }

    /// <summary>Recognises status − earlier status = start − stop, in any order and sign.</summary>
    private void ReadChange(int row)
    {
        ReadOnlySpan<int> columns = _rows.ColumnsOf(row);
        ReadOnlySpan<double> values = _rows.ValuesOf(row);
        int latest = -1;
        for (int k = 0; k < columns.Length; k++)
        {
            bool isLater = latest < 0 || _statuses[columns[k]] > _statuses[columns[latest]];
            if (Kinds[columns[k]] == ColumnKind.Status && isLater)
                latest = k;
        }
        if (latest < 0 || _changes[_statuses[columns[latest]]] is not null)
            return;

        int status = _statuses[columns[latest]];
        bool isFirst = FirstOf(status) == status;
        int start = Binary(row, -values[latest]);
        int stop = Binary(row, values[latest]);
        if (start < 0 || stop < 0 || isFirst != (columns.Length == 3))
            return;
        int earlier = isFirst ? -1 : columns.IndexOf(_columns[status - 1]);
        if (!isFirst && (earlier < 0 || values[earlier] != -values[latest] || _rows.Rhs[row] != 0))
            return;

        _statuses[start] = _statuses[stop] = status;
        _changes[status] = new Change(start, stop, row);
        Kinds[start] = ColumnKind.Start;
        Kinds[stop] = ColumnKind.Stop;
    }

    /// <summary>A binary column with this coefficient that stands for nothing yet, or -1.</summary>
    private int Binary(int row, double coefficient)
    {
        for (int k = _rows.Starts[row]; k < _rows.Starts[row + 1]; k++)
        {
            int column = _rows.Columns[k];
            if (_rows.Values[k] == coefficient && Kinds[column] == ColumnKind.Other && _isBinary[column])
                return column;
        }
        return -1;
    }
}
