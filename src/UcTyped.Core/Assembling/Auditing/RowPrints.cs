using System.Runtime.InteropServices;
using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped.Auditing;

/// <summary>A hash of each family's rows, taken again when what it read has changed. The rows are not kept.</summary>
internal sealed class RowPrints(Model model)
{
    private readonly Dictionary<RowFamily, Service<int?>> _prints = [];
    private readonly RowSet _rows = new();
    private readonly ColumnMarks _marks = new(model.ColumnCount);

    /// <summary>Null if the rows cannot be written.</summary>
    public int? Of(RowFamily family)
    {
        if (!_prints.TryGetValue(family, out Service<int?>? print))
            _prints[family] = print = model.Cached(family.Info.Name, () => Take(family));
        if (print.Value is { } hash)
            return hash;

        // A body that threw has not read all that it depends on.
        print.Invalidate();
        return null;
    }

    private static void AddRows(ref HashCode hash, RowSet rows)
    {
        Add(ref hash, rows.Keys.AsSpan(0, rows.Count));
        Add(ref hash, rows.Starts.AsSpan(0, rows.Count + 1));
        Add(ref hash, rows.Columns.AsSpan(0, rows.EntryCount));
        Add(ref hash, rows.Values.AsSpan(0, rows.EntryCount));
        for (int row = 0; row < rows.Count; row++)
            hash.Add((rows.Lower(row), rows.Upper(row)));
    }

    private static void Add<T>(ref HashCode hash, ReadOnlySpan<T> numbers)
        where T : unmanaged => hash.AddBytes(MemoryMarshal.AsBytes(numbers));

    private int? Take(RowFamily family)
    {
        _rows.Clear();
        try
        {
            var writer = new RowWriter(_rows, family, _marks);
            family.Loop(ref writer);
            writer.Finish();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return null;
        }

        HashCode hash = default;
        AddRows(ref hash, _rows);
        if (_rows.Inner.Count > 0)
            AddRows(ref hash, _rows.Inner.Pieces);
        for (int term = 0; term < _rows.Squares.Count; term++)
        {
            hash.Add(_rows.Squares[term]);
            Add(ref hash, _rows.Squares.ValuesOf(term));
        }
        return hash.ToHashCode();
    }
}
