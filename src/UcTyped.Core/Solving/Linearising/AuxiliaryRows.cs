using UcTyped.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped.Solving.Linearising;

/// <summary>The rows, and the number of columns, that linearising adds to a model.</summary>
/// <param name="firstKey">The key after the model's last.</param>
internal sealed class AuxiliaryRows(int firstKey)
{
    public int ColumnCount { get; set; }

    public RowSet Rows { get; } = new();

    public void Add(Sense sense, double limit, SparseRow entries) =>
        Rows.Append(firstKey + Rows.Count, sense, limit, entries.Columns, entries.Values);

    public void Clear()
    {
        ColumnCount = 0;
        Rows.Clear();
    }
}
