using System.Runtime.InteropServices;

namespace UcTyped.Solving.Reduction;

/// <summary>
/// Which of the full model's columns an LP keeps. The others are fixed or substituted, so formulas and solutions are
/// translated here.
/// </summary>
internal sealed class ColumnMap(FullModel full)
{
    private readonly List<int> _kept = [];
    private readonly double[] _costs = new double[full.ColumnCount];
    private int _costsVersion = -1;

    /// <summary>The full model's column for each of the first columns of the LP.</summary>
    public ReadOnlySpan<int> Kept => CollectionsMarshal.AsSpan(_kept);

    /// <summary>Each full column's place in the LP, or -1.</summary>
    public int[] Numbering { get; } = new int[full.ColumnCount];

    /// <summary>
    /// The full point at which every column of the LP is zero. A formula's value here is its constant in the LP.
    /// </summary>
    public double[] Origin { get; } = new double[full.ColumnCount];

    /// <summary>Keeps the columns that are neither substituted nor fixed.</summary>
    public void Choose(Predicate<int> isFixed)
    {
        _kept.Clear();
        for (int column = 0; column < Numbering.Length; column++)
        {
            bool isKept = !full.Substitution.Covers(column) && !isFixed(column);
            Numbering[column] = isKept ? _kept.Count : -1;
            if (isKept)
                _kept.Add(column);
        }
    }

    /// <summary>Takes the values of the fixed columns from a full vector, whose other entries are ignored.</summary>
    public void Fix(double[] values)
    {
        values.CopyTo(Origin, 0);
        foreach (int column in Kept)
            Origin[column] = 0;
        full.Substitution.Complete(Origin);
    }

    /// <summary>Writes the linear cost of each kept column, and returns the constant.</summary>
    public double WriteCosts(double[] costs)
    {
        if (_costsVersion != full.CostsVersion)
        {
            full.Objective.Cost.CopyTo(_costs, 0);
            full.Substitution.PriceOut(_costs, rowDuals: null);
            _costsVersion = full.CostsVersion;
        }
        ReadOnlySpan<int> kept = Kept;
        for (int i = 0; i < kept.Length; i++)
            costs[i] = _costs[kept[i]];
        return full.Objective.LinearPartAt(Origin);
    }

    /// <summary>Writes a formula of the full model over the LP's columns, and returns its constant.</summary>
    public double Rewrite(ReadOnlySpan<int> columns, ReadOnlySpan<double> values, SparseRow target)
    {
        target.Clear();
        full.Substitution.Rewrite(columns, values, Numbering, target);
        target.DropNegligible();
        double constant = 0;
        for (int k = 0; k < columns.Length; k++)
            constant += values[k] * Origin[columns[k]];
        return constant;
    }

    public void Expand(ReadOnlySpan<double> solution, double[] point)
    {
        Origin.CopyTo(point, 0);
        ReadOnlySpan<int> kept = Kept;
        for (int i = 0; i < kept.Length; i++)
            point[kept[i]] = solution[i];
        full.Substitution.Complete(point);
    }
}
