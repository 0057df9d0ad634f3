using System.ComponentModel;
using UcTyped.CompilerServices;
using UcTyped.Matrix;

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
        [
            .. Store
                .Model.Constraints.Where(member =>
                    member.Pool is null || member.Combinations.Count <= RowPool.MostStored
                )
                .Select(member => new ResultTable(member, Store.Numbers(member))),
        ];

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected ResultStore Store { get; }

    /// <summary>
    /// The rows of a constraint whose duals are not zero. This is the way to read one that has millions of rows, which
    /// <see cref="Tables"/> leaves out.
    /// </summary>
    /// <param name="constraint">Its name, in results or in C#.</param>
    /// <exception cref="KeyNotFoundException">There is no such constraint.</exception>
    public IReadOnlyList<(IReadOnlyList<string> Ids, double Dual)> NonZero(string constraint)
    {
        Store.RequireSolution();
        RowFamily family = Array.Find(Store.Model.Constraints, member =>
            member.Info.Name == constraint || member.Info.MemberName == constraint
        ) ?? throw new KeyNotFoundException($"{Store.Model.Info.Name} has no constraint '{constraint}'.");
        return [.. Store.NonZeroDuals(family).Select(row => ((IReadOnlyList<string>)family.IdsAt(row.At), row.Dual))];
    }
}
