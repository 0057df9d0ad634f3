using UcTyped.Matrix;

namespace UcTyped.Solving;

/// <summary>The assembled objective: a cost for each column, a constant and squares.</summary>
internal sealed class Objective(int columnCount)
{
    public double[] Cost { get; } = new double[columnCount];

    public double Constant { get; private set; }

    public SquareSet Squares { get; private set; } = new();

    public void Load(RowSet objective)
    {
        Array.Clear(Cost);
        for (int k = 0; k < objective.EntryCount; k++)
            Cost[objective.Columns[k]] += objective.Values[k];
        (Constant, Squares) = (objective.Count == 0 ? 0 : -objective.Rhs[0], objective.Squares);
    }

    /// <summary>The true cost.</summary>
    public double At(double[] point)
    {
        double sum = LinearPartAt(point);
        for (int term = 0; term < Squares.Count; term++)
            sum += Squares.Value(term, point);
        return sum;
    }

    public double LinearPartAt(double[] point)
    {
        double sum = Constant;
        for (int column = 0; column < Cost.Length; column++)
            sum += Cost[column] * point[column];
        return sum;
    }
}
