using UcTyped.Highs;
using UcTyped.Matrix;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Pricing;

/// <summary>
/// Bounds each square from below by its tangents at a few points around a centre, written as one bounded column for each
/// tangent. Refining moves the points instead of adding rows, so the LP keeps its size and its basis however often it is solved.
/// </summary>
internal sealed class TangentGrid(FullModel full, ColumnMap map, WarmLp lp, double[] point)
{
    private const long FirstId = 1L << 40;

    // The tangent points, in steps from the centre: even near it, where the answer is expected, and far out in case it is not.
    private static readonly double[] Offsets = [-300, -20, -5, -2, -1, 0, 1, 2, 5, 20, 300];

    private readonly SparseRow _row = new();
    private Term[] _terms = [];

    private SquareSet Squares => full.Objective.Squares;

    private LinearProgram Model => lp.Model;

    /// <summary>Appends, for each square, its columns and the row that ties them to its root.</summary>
    public void Build()
    {
        if (_terms.Length != Squares.Count)
            _terms = [.. Enumerable.Repeat(new Term { Step = 0.5 }, Squares.Count)];
        for (int i = 0; i < _terms.Length; i++)
        {
            ref Term term = ref _terms[i];
            map.Rewrite(Squares.ColumnsOf(i), Squares.ValuesOf(i), _row);
            (term.FirstColumn, term.Row) = (Model.ColumnCount, -1);
            if (_row.Count == 0)
                continue;
            for (int k = 0; k < Offsets.Length; k++)
                _row.Add(Model.AddColumn(FirstId + ((long)i * Offsets.Length) + k, 0, 0, 0), -1);
            term.Row = Model.AddRow(FirstId + i, 0, 0, _row.Columns, _row.Values);
        }
    }

    /// <summary>Centres the grid on the roots at a full point.</summary>
    public void CentreOn(double[] guess)
    {
        for (int i = 0; i < _terms.Length; i++)
            _terms[i].Centre = Squares.Root(i, guess);
    }

    /// <summary>Spreads the points over a share of each root's size.</summary>
    public void Widen(double share)
    {
        foreach (ref Term term in _terms.AsSpan())
            term.Step = share * Math.Max(Math.Abs(term.Centre), 1);
    }

    /// <summary>Spreads the points further, for an LP that the outermost tangents leave unbounded. False when they are already very far.</summary>
    public bool TryWidenFar()
    {
        bool widened = false;
        foreach (ref Term term in _terms.AsSpan())
        {
            widened |= term.Step < 1e7;
            term.Step = Math.Min(Math.Max(term.Step, 0.01) * 100, 1e7);
        }
        return widened;
    }

    /// <summary>Writes the tangents into the LP, and returns the constant that they add to its objective.</summary>
    public double Write()
    {
        double constant = 0;
        int middle = Offsets.Length / 2;
        for (int i = 0; i < _terms.Length; i++)
        {
            (Term term, double weight) = (_terms[i], Squares[i].Weight);
            double atOrigin = Squares.Root(i, map.Origin);
            double centre = term.Row < 0 ? atOrigin : term.Centre;
            constant += weight * centre * centre;
            if (term.Row < 0)
                continue;
            Model.RowLower[term.Row] = Model.RowUpper[term.Row] = centre - atOrigin;
            for (int k = 0; k < Offsets.Length; k++)
            {
                // Neighbouring tangents of a parabola meet halfway between their points.
                double from = k == 0 ? double.NegativeInfinity : term.Step * (Offsets[k - 1] + Offsets[k]) / 2;
                double to = k == Offsets.Length - 1 ? double.PositiveInfinity : term.Step * (Offsets[k] + Offsets[k + 1]) / 2;
                int column = term.FirstColumn + k;
                Model.Cost[column] = 2 * weight * (centre + (term.Step * Offsets[k]));
                (Model.ColumnLower[column], Model.ColumnUpper[column]) = k < middle ? (from - to, 0.0) : k > middle ? (0, to - from) : (from, to);
            }
        }
        return constant;
    }

    /// <summary>Moves the grid to the last solution. False if there is no need: every slope that the LP used is the true one.</summary>
    public bool Refine()
    {
        bool isExact = true;
        for (int i = 0; i < _terms.Length; i++)
        {
            double root = Squares.Root(i, point);
            isExact &= _terms[i].Row < 0 || Math.Abs(Aim(i) - root) <= Precision(i, root);
        }
        for (int i = 0; !isExact && i < _terms.Length; i++)
        {
            ref Term term = ref _terms[i];
            if (term.Row < 0)
                continue;
            double root = Squares.Root(i, point);
            double spacing = Math.Max(term.Step, Math.Abs(root - term.Centre) / 2);
            (term.Centre, term.Step) = (root, Math.Max(spacing / 5, Precision(i, root)));
        }
        return !isExact;
    }

    /// <summary>Adds the slopes that the LP used to a gradient over the full columns.</summary>
    public void AddSlopes(double[] gradient)
    {
        for (int i = 0; i < _terms.Length; i++)
        {
            double slope = _terms[i].Row < 0 ? 2 * Squares[i].Weight * Squares.Root(i, point) : -lp.RowDuals[_terms[i].Row];
            ReadOnlySpan<int> columns = Squares.ColumnsOf(i);
            ReadOnlySpan<double> values = Squares.ValuesOf(i);
            for (int k = 0; k < columns.Length; k++)
                gradient[columns[k]] += slope * values[k];
        }
    }

    /// <summary>The root at which the square has the slope that the LP used.</summary>
    private double Aim(int term) => -lp.RowDuals[_terms[term].Row] / (2 * Squares[term].Weight);

    private double Precision(int term, double root) => (Tolerance.Root * Math.Max(Math.Abs(root), 1)) + (Tolerance.Slope / (2 * Squares[term].Weight));

    private struct Term
    {
        public int Row;
        public int FirstColumn;
        public double Centre;
        public double Step;
    }
}
