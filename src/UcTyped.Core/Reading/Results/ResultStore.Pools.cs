namespace UcTyped.CompilerServices;

// The duals of constraints whose rows are not all written. Only those that are not zero are kept.
public sealed partial class ResultStore
{
    // Each by the constraint's position in Model.Pooled.
    private readonly Dictionary<long, double>[] _sparseDuals;
    private readonly double[]?[] _denseDuals;

    /// <summary>The duals of any constraint that are not zero, in the order of their indices.</summary>
    internal IEnumerable<(int[] At, double Dual)> NonZeroDuals(RowFamily constraint)
    {
        IEnumerable<(long Row, double Dual)> duals = constraint.Pool is null
            ? Enumerable.Range(0, constraint.Size).Select(flat => ((long)flat, Duals[constraint.Offset + flat]))
            : SparseDualsOf(constraint).OrderBy(entry => entry.Key).Select(entry => (entry.Key, entry.Value));
        return duals
            .Where(entry => Math.Abs(entry.Dual) > 0)
            .Select(entry => (constraint.Combinations.Locate(entry.Row), entry.Dual));
    }

    internal void SetDual(RowFamily constraint, ReadOnlySpan<int> at, double dual)
    {
        long row = constraint.Combinations.NumberOf(at);
        if (constraint.Pool is null)
            Duals[constraint.Offset + row] = dual;
        else if (dual == 0)
            SparseDualsOf(constraint).Remove(row);
        else
            SparseDualsOf(constraint)[row] = dual;
        Array.Clear(_denseDuals);
    }

    private Dictionary<long, double> SparseDualsOf(RowFamily constraint) =>
        _sparseDuals[Array.IndexOf(Model.Pooled, constraint)];

    private void TakePooledDuals()
    {
        Array.Clear(_denseDuals);
        foreach (RowFamily constraint in Model.Pooled)
        {
            Dictionary<long, double> sparse = SparseDualsOf(constraint);
            List<long> rows = constraint.Pool!.Rows;
            sparse.Clear();
            for (int place = 0; HasDuals && place < rows.Count; place++)
            {
                if (Duals[constraint.Offset + place] is not 0 and double dual)
                    sparse[rows[place]] = dual;
            }
        }
    }

    /// <summary>Made only when asked for. The pages that stay zero take no memory.</summary>
    private double[] DenseDuals(RowFamily constraint)
    {
        ref double[]? dense = ref _denseDuals[Array.IndexOf(Model.Pooled, constraint)];
        if (dense is not null)
            return dense;
        if (constraint.Combinations.Count > ModelLimits.MaxValues)
        {
            throw new InvalidOperationException(
                $"{constraint.Info.Name} has too many rows for a table; read Duals.NonZero(\"{constraint.Info.Name}\")."
            );
        }

        double[] duals = new double[constraint.Combinations.Count];
        if (!HasDuals)
            Array.Fill(duals, double.NaN);
        foreach ((long row, double dual) in SparseDualsOf(constraint))
            duals[row] = dual;
        return dense = duals;
    }
}
