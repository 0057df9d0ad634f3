using UcTyped.Matrix;
using UcTyped.Solving;

namespace UcTyped.Export;

/// <summary>The objective with its squares multiplied out: Constant + Cost·x + ½ xᵀ·Hessian·x.</summary>
internal sealed class ExpandedObjective
{
    public ExpandedObjective(RowSet assembled, int columnCount)
    {
        var objective = new Objective(columnCount);
        objective.Load(assembled);
        Cost = objective.Cost;
        Constant = objective.Constant;
        for (int term = 0; term < objective.Squares.Count; term++)
        {
            SquareTerm square = objective.Squares[term];
            ReadOnlySpan<int> columns = objective.Squares.ColumnsOf(term);
            ReadOnlySpan<double> values = objective.Squares.ValuesOf(term);
            Constant += square.Weight * square.Constant * square.Constant;
            for (int i = 0; i < columns.Length; i++)
            {
                Cost[columns[i]] += 2 * square.Weight * square.Constant * values[i];
                for (int j = 0; j <= i; j++)
                {
                    (int, int) place = (Math.Min(columns[i], columns[j]), Math.Max(columns[i], columns[j]));
                    Hessian[place] = Hessian.GetValueOrDefault(place) + (2 * square.Weight * values[i] * values[j]);
                }
            }
        }
    }

    public double Constant { get; }

    public double[] Cost { get; }

    /// <summary>One triangle, with First ≤ Second.</summary>
    public Dictionary<(int First, int Second), double> Hessian { get; } = [];
}
