using System.Collections;
using UcTyped.Binding;

namespace UcTyped;

/// <summary>The immutable data that a routine binds: tables found by name, in any letter case.</summary>
public sealed class TableSet : IReadOnlyCollection<Table>
{
    private readonly Table[] _tables;
    private readonly Dictionary<string, Table> _byName = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Gathers tables with distinct names.</summary>
    /// <param name="tables">The tables.</param>
    /// <param name="source">The file to name in errors.</param>
    public TableSet(IEnumerable<Table> tables, string? source = null)
    {
        _tables = [.. tables];
        Source = source;
        foreach (Table table in _tables)
        {
            if (!_byName.TryAdd(table.Name, table))
            {
                throw new CaseException([
                    new Problem("two tables have this name") { File = source, Table = table.Name },
                ]);
            }
        }
    }

    /// <summary>The file the tables came from, if any.</summary>
    public string? Source { get; }

    /// <inheritdoc/>
    public int Count => _tables.Length;

    /// <summary>What reading found. A routine reports these together with its own findings.</summary>
    internal IReadOnlyList<Problem> Problems { get; init; } = [];

    /// <summary>
    /// Columns that belong to the format though no routine reads them, and so are not typing mistakes.
    /// </summary>
    internal IReadOnlySet<string> UnreadColumns { get; init; } = new HashSet<string>();

    /// <summary>What the binder should know of these tables.</summary>
    internal TableFormat Format { get; init; } = TableFormat.Plain;

    /// <summary>The table of this name.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    public Table this[string name] => Find(name) ?? throw new KeyNotFoundException($"There is no table '{name}'.");

    /// <summary>The table of this name, or null.</summary>
    public Table? Find(string name) => _byName.GetValueOrDefault(name);

    /// <inheritdoc/>
    public IEnumerator<Table> GetEnumerator() => ((IEnumerable<Table>)_tables).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
