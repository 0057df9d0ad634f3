using UcTyped.Highs;
using UcTyped.Matrix;
using UcTyped.Solving.Prices;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Plain;

/// <summary>
/// The whole model as the plain path solved it at fixed integers. Its first rows are the constraints, so each has its
/// own dual.
/// </summary>
internal sealed class SolvedLp(ISolverMatrix matrix, LinearProgram model, bool[] isInteger, double[] solution)
    : IPricedLp
{
    private readonly RowSet _rows = matrix.Constraints;

    public required double[] ColumnDuals { get; init; }

    public required double[] RowDuals { get; init; }

    public void Describe(ActiveSet active)
    {
        for (int column = 0; column < matrix.ColumnCount; column++)
        {
            double value = solution[column];
            double lower = isInteger[column] ? value : model.ColumnLower[column];
            double upper = isInteger[column] ? value : model.ColumnUpper[column];
            active.AddColumn(value, lower, upper, ColumnDuals[column]);
        }
        for (int row = 0; row < _rows.Count; row++)
        {
            bool isPriced = matrix.IsPriced(_rows.Keys[row]);
            var solved = new SolvedRow(
                row,
                _rows.Activity(row, solution),
                _rows.Lower(row),
                _rows.Upper(row),
                RowDuals[row],
                isPriced
            );
            active.AddRow(solved, _rows.ColumnsOf(row), _rows.ValuesOf(row));
        }
    }

    public void WriteDuals(double[] duals, ActiveSet? shifted = null)
    {
        Array.Clear(duals);
        // Adding zero turns −0 into 0.
        for (int row = 0; row < _rows.Count; row++)
            duals[_rows.Keys[row]] = RowDuals[row] + 0.0;
        for (int i = 0; i < shifted?.Cone.RowCount; i++)
            duals[_rows.Keys[shifted.IdOf(i)]] = shifted.Duals[i] + 0.0;
    }

    public List<Entry> PriceChanges(IEnumerable<Entry> dualChanges) =>
        [.. dualChanges.Select(change => change with { Index = _rows.Keys[change.Index] })];
}
