using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped.Solving.Scenarios;

/// <summary>
/// One scenario's own model with rows that hold the shared columns, and a solver that stays warm between plans.
/// </summary>
internal sealed class Recourse : IGrowingMatrix, IDisposable
{
    private readonly Future _future;
    private readonly Solver _solver;
    private readonly int[] _held;
    private readonly bool _hasOwnIntegers;

    public Recourse(Future future)
    {
        _future = future;
        _hasOwnIntegers = HasOwnIntegers(future);
        // With no integer left to choose, they are all fixed without any row.
        _held =
        [
            .. future.Shared.Where(column =>
                _hasOwnIntegers || !Model.OwnerIn(future.Model.Variables, column).IsInteger
            ),
        ];
        Model = future.Model.WithAuxiliary(columns: 0, _held.Length);
        Plan = new double[ColumnCount];
        _solver = new Solver(this, future.PriceWeight);
    }

    public Model Model { get; }

    public int ColumnCount => Model.ColumnCount;

    public RowSet Constraints => _held.Length == 0 ? _future.Matrix.Constraints : HeldRows;

    public RowSet Cuts => _future.Matrix.Cuts;

    public RowSet Objective => _future.Matrix.Objective;

    private RowSet HeldRows { get; } = new();

    private double[] Plan { get; set; }

    /// <summary>
    /// Solves the scenario with the shared columns of a point held. The next call overwrites the solution.
    /// </summary>
    public Solution Solve(double[] plan, SolveSettings settings, CancellationToken cancellationToken)
    {
        Plan = plan;
        WriteHeldRows();
        return _hasOwnIntegers
            ? _solver.Solve(plan, settings, cancellationToken)
            : _solver.SolveFixed(plan, settings, cancellationToken);
    }

    public bool AddRowsNeededAt(double[] point, bool looksAhead) =>
        Follow(_future.Matrix.AddRowsNeededAt(point, looksAhead));

    public bool AddMetRows(Predicate<RowFamily> keepsCopies) => Follow(_future.Matrix.AddMetRows(keepsCopies));

    public bool AddAllRows() => Follow(_future.Matrix.AddAllRows());

    public void Dispose() => _solver.Dispose();

    /// <summary>Whether an integer column is neither common nor held at 0 by a row of its own.</summary>
    private static bool HasOwnIntegers(Future future)
    {
        RowSet rows = future.Matrix.Constraints;
        HashSet<int> zeros =
        [
            .. Enumerable
                .Range(0, rows.Count)
                .Where(row => rows.ColumnsOf(row).Length == 1 && rows.Lower(row) == 0 && rows.Upper(row) == 0)
                .Select(row => rows.ColumnsOf(row)[0]),
        ];
        return future
            .Model.Variables.Where(variable => variable.IsInteger)
            .SelectMany(variable => Enumerable.Range(variable.Offset, variable.Size))
            .Any(column => future.Common[column] < 0 && !zeros.Contains(column));
    }

    private bool Follow(bool hasGrown)
    {
        if (hasGrown)
            WriteHeldRows();
        return hasGrown;
    }

    private void WriteHeldRows()
    {
        RowSet rows = _future.Matrix.Constraints;
        HeldRows.Clear();
        for (int row = 0; _held.Length > 0 && row < rows.Count; row++)
            HeldRows.AppendLike(rows, row, rows.ColumnsOf(row), rows.ValuesOf(row));
        for (int i = 0; i < _held.Length; i++)
            HeldRows.Append(_future.Model.ConstraintKeyCount + i, Sense.Equal, Plan[_held[i]], [_held[i]], [1]);
        HeldRows.NoteChange(isOfLimitsOnly: false);
    }
}
