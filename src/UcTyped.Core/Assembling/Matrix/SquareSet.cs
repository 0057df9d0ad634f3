using System.Runtime.InteropServices;

namespace UcTyped.Matrix;

/// <summary>Weight · (formula + Constant)², a term of the row numbered Row.</summary>
internal readonly record struct SquareTerm(
    int Row,
    double Weight,
    int Indicator,
    double Constant,
    int Start,
    int Length
)
{
    /// <summary>What is known of the square before any tangent: all of it if the formula is a constant.</summary>
    public (double Lower, double Upper) SquareBounds =>
        Length == 0 ? (Constant * Constant, Constant * Constant) : (0, double.PositiveInfinity);
}

/// <summary>The squared terms of an objective or of expressions.</summary>
internal sealed class SquareSet
{
    private readonly List<SquareTerm> _terms = [];
    private readonly List<int> _columns = [];
    private readonly List<double> _values = [];

    public int Count => _terms.Count;

    public SquareTerm this[int term] => _terms[term];

    public ReadOnlySpan<int> ColumnsOf(int term) =>
        CollectionsMarshal.AsSpan(_columns).Slice(_terms[term].Start, _terms[term].Length);

    public ReadOnlySpan<double> ValuesOf(int term) =>
        CollectionsMarshal.AsSpan(_values).Slice(_terms[term].Start, _terms[term].Length);

    /// <summary>The value of the formula that is squared.</summary>
    public double Root(int term, double[] point)
    {
        ReadOnlySpan<int> columns = ColumnsOf(term);
        ReadOnlySpan<double> values = ValuesOf(term);
        double sum = _terms[term].Constant;
        for (int k = 0; k < columns.Length; k++)
            sum += values[k] * point[columns[k]];
        return sum;
    }

    public double Value(int term, double[] point)
    {
        double root = Root(term, point);
        return _terms[term].Weight * root * root;
    }

    public void Add(
        int row,
        double weight,
        int indicator,
        double constant,
        ReadOnlySpan<int> columns,
        ReadOnlySpan<double> values
    )
    {
        _terms.Add(new SquareTerm(row, weight, indicator, constant, _columns.Count, columns.Length));
        // Nearly always one entry, for which AddRange is slow.
        for (int k = 0; k < columns.Length; k++)
        {
            _columns.Add(columns[k]);
            _values.Add(values[k]);
        }
    }

    public void Clear()
    {
        _terms.Clear();
        _columns.Clear();
        _values.Clear();
    }
}
