using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Structure;

namespace UcTyped.Solving.Hull;

/// <summary>
/// Finds whose the constants of a row are, which the matrix has only as one total. The row's body runs as written with
/// every variable at 0, and each term of a sum over owners is then that owner's constant.
/// </summary>
internal sealed class ConstantOwners
{
    private readonly ModelStructure _structure;
    private readonly Func<RowFamily, int, IEnumerable<(Owner Owner, double Constant)>> _expected;
    private readonly SumTrace _trace;
    private readonly Dictionary<RowFamily, Func<int, int>> _rowOwners = [];

    /// <param name="model">A replica's, whose variables are set to 0 for good.</param>
    /// <param name="expected">What the routine knows to be in a row, for the owners that no sum shows.</param>
    public ConstantOwners(Model model, Func<RowFamily, int, IEnumerable<(Owner Owner, double Constant)>> expected)
    {
        _structure = model.Structure;
        _expected = expected;
        _trace = new SumTrace(model.Axes.Values.ToDictionary(axis => axis.IndexType, _structure.OwnersOn));
        model.SetPoint(new double[model.ColumnCount]);
    }

    /// <summary>By the number of its owner, each constant of the row's left side less its right.</summary>
    /// <param name="constraint">The constraint.</param>
    /// <param name="flat">The row.</param>
    /// <param name="isTop">Of a range, whether the upper end counts as the right side.</param>
    public Dictionary<int, double> Of(RowFamily constraint, int flat, bool isTop)
    {
        Dictionary<int, double> constants = _trace.Run(() =>
        {
            Relation row = constraint.AsWritten(flat);
            return row.Left - (row.Sense == Sense.Between && isTop ? row.Top : row.Right);
        });
        foreach ((Owner owner, double constant) in _expected(constraint, flat))
            constants.TryAdd(_structure.NumberOf(owner), constant);
        return constants;
    }

    /// <summary>What no sum gives away stays with the owner that the row is indexed by, if any.</summary>
    public int OwnerOfRest(RowFamily constraint, int flat)
    {
        if (!_rowOwners.TryGetValue(constraint, out Func<int, int>? ownerOf))
            _rowOwners[constraint] = ownerOf = _structure.OwnersIn(constraint);
        return ownerOf(flat);
    }
}
