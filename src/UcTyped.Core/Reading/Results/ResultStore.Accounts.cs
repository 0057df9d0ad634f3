using UcTyped.Binding;
using UcTyped.Solving;
using UcTyped.Solving.Hull;
using UcTyped.Solving.Linearising;

namespace UcTyped.CompilerServices;

// Settles the schedule at its prices, on a replica of the routine.
public sealed partial class ResultStore
{
    // The columns and the duals that Abs, Max, Min and When add, which no member shows.
    private double[] _linearisedColumns = [];
    private double[] _linearisedDuals = [];
    private Accounts? _accounts;

    /// <summary>
    /// Null without prices, or for a result that was not solved in one piece and lacks what linearising adds.
    /// </summary>
    internal Accounts? Accounts => _accounts ??= HasSolution && HasDuals ? Settle() : null;

    private void KeepLinearised(Solution solution)
    {
        _accounts = null;
        Keep(solution.Columns.AsSpan(Model.ColumnCount), ref _linearisedColumns);
        Keep(solution.Duals.AsSpan(Duals.Length), ref _linearisedDuals);

        static void Keep(ReadOnlySpan<double> numbers, ref double[] kept)
        {
            Array.Resize(ref kept, numbers.Length);
            numbers.CopyTo(kept);
        }
    }

    private Accounts? Settle()
    {
        IResultOwner replica = Replay();
        Dictionary<int, double> pooledDuals = [];
        foreach ((RowFamily own, RowFamily copy) in Model.Pooled.Zip(replica.Model.Pooled))
        {
            foreach ((long row, double dual) in SparseDualsOf(own))
                pooledDuals[copy.Offset + replica.Assembler.Include(copy, row)] = dual;
        }
        LinearisedMatrix matrix = new LinearisedMatrix(replica.Assembler).Refresh();
        double[] columns = [.. Values.AsSpan(0, Model.ColumnCount), .. _linearisedColumns];
        bool isWhole =
            columns.Length == matrix.ColumnCount
            && Duals.Length + _linearisedDuals.Length >= matrix.Model.ConstraintKeyCount;
        if (!isWhole || columns.Contains(double.NaN))
            return null;
        return new Accounts(matrix, columns, DualOf, new ConstantOwners(matrix.Model, replica.ConstantsIn));

        double DualOf(int key) =>
            key >= Duals.Length ? _linearisedDuals[key - Duals.Length]
            : Model.OwnerIn(Model.Constraints, key).Pool is null ? Duals[key]
            : pooledDuals.GetValueOrDefault(key);
    }
}
