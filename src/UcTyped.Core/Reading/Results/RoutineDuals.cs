using System.ComponentModel;
using UcTyped.CompilerServices;

namespace UcTyped;

/// <summary>
/// The duals of a result. Each routine has a generated class derived from this one, with a property for every
/// constraint. A dropped row's dual is 0.
/// </summary>
public class RoutineDuals
{
    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected internal RoutineDuals(ResultStore store) => Store = store;

    /// <summary>Every constraint's duals, for code that does not know the routine.</summary>
    public IReadOnlyList<ResultTable> Tables =>
        [.. Store.Model.Constraints.Select(member => new ResultTable(member, Store.Numbers(member)))];

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected ResultStore Store { get; }
}
