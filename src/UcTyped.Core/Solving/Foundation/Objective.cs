using UcTyped.Matrix;

namespace UcTyped.Solving;

/// <summary>The assembled objective: a cost for each column, a constant and squares.</summary>
internal sealed class Objective(int columnCount)
{
    public double[] Cost { get; } = new double[columnCount];

    public double Constant { get; private set; }

    public SquareSet Squares { get; private set; } = new();

    /// <summary>For each square, the binary column whose being zero is proven to make it zero, or -1.</summary>
    public int[] Indicators { get; private set; } = [];

    /// <summary>Takes the indicators that the squares name, as far as the rows bear them out.</summary>
    public void ProveIndicators(ISolverMatrix matrix, bool[] isInteger)
    {
        Indicators = new int[Squares.Count];
        IndicatorProof? proof = null;
        for (int term = 0; term < Squares.Count; term++)
        {
            int named = Squares[term].Indicator;
            Indicators[term] =
                named >= 0 && (proof ??= new IndicatorProof(matrix, isInteger)).Holds(Squares, term) ? named : -1;
        }
    }

    public void Load(RowSet objective)
    {
        Array.Clear(Cost);
        for (int k = 0; k < objective.EntryCount; k++)
            Cost[objective.Columns[k]] += objective.Values[k];
        Constant = objective.Count == 0 ? 0 : -objective.Rhs[0];
        Squares = objective.Squares;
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
