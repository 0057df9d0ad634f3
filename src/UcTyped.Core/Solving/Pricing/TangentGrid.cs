using UcTyped.Highs;
using UcTyped.Matrix;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Pricing;

/// <summary>
/// Bounds each square from below by its tangents at a few points around a centre, written as one bounded column for each
/// tangent. Refining moves the points instead of adding rows, so the LP keeps its size and its basis however often it is solved.
/// </summary>
internal sealed class TangentGrid(FullModel full, ColumnMap map, WarmLp lp)
{
    private const long FirstId = 1L << 40;

    // The tangent points, in steps from the centre: even near it, where the answer is expected, and far out in case it is not.
    private static readonly double[] Offsets = [-30, -6, -2, -1, 0, 1, 2, 6, 30];

    private readonly SparseRow _row = new();
    private Term[] _terms = [];

    /// <summary>The rows that tie the grids to the roots.</summary>
    public Range Links { get; private set; }

    private SquareSet Squares => full.Objective.Squares;

    private LinearProgram Model => lp.Model;

    /// <summary>Appends, for each square, its columns and the row that ties them to its root.</summary>
    public void Build()
    {
        _terms = new Term[Squares.Count];
        int firstLink = Model.RowCount;
        for (int i = 0; i < _terms.Length; i++)
        {
            ref Term term = ref _terms[i];
            map.Rewrite(Squares.ColumnsOf(i), Squares.ValuesOf(i), _row);
            (term.FirstColumn, term.Row, term.Length) = (Model.ColumnCount, -1, _row.Count);
            if (_row.Count == 0)
                continue;
            for (int k = 0; k < Offsets.Length; k++)
                _row.Add(Model.AddColumn(FirstId + ((long)i * Offsets.Length) + k, 0, 0, 0), -1);
            term.Row = Model.AddRow(FirstId + i, 0, 0, _row.Columns, _row.Values);
        }
        Links = firstLink..Model.RowCount;
    }

    /// <summary>Adds the squares to the costs of a dual ascent. False if there are none, or one spans several columns.</summary>
    public bool Describe(DualAscent ascent)
    {
        for (int i = 0; i < _terms.Length; i++)
        {
            if (_terms[i].Length > 1)
                return false;
            if (_terms[i].Length == 0)
                continue;
            (int column, double value) = (Model.ColumnsOf(_terms[i].Row)[0], Model.ValuesOf(_terms[i].Row)[0]);
            ascent.Curvature[column] += 2 * Squares[i].Weight * value * value;
            ascent.Slope[column] += 2 * Squares[i].Weight * value * Squares.Root(i, map.Origin);
        }
        return Links.End.Value > Links.Start.Value;
    }

    /// <summary>Centres the grids on values of the LP's columns, with tangents whose slopes differ by <paramref name="resolution"/>, or as little as is of use.</summary>
    public void Centre(double[] columns, double resolution)
    {
        for (int i = 0; i < _terms.Length; i++)
        {
            double root = Root(i, columns);
            (_terms[i].Centre, _terms[i].Step) = (root, Math.Max(resolution / (2 * Squares[i].Weight), Precision(i, root)));
        }
    }

    /// <summary>A resolution that suits a first guess which may be a few percent off.</summary>
    public double RoughResolution(double[] columns)
    {
        double steepest = 0;
        for (int i = 0; i < _terms.Length; i++)
            steepest = Math.Max(steepest, 2 * Squares[i].Weight * Math.Max(Math.Abs(Root(i, columns)), 1));
        return 0.01 * steepest;
    }

    /// <summary>Writes the tangents into the LP, and returns the constant that they add to its objective.</summary>
    public double Write()
    {
        double constant = 0;
        int middle = Offsets.Length / 2;
        (double[] costs, double[] lower, double[] upper) = (Model.Cost, Model.ColumnLower, Model.ColumnUpper);
        for (int i = 0; i < _terms.Length; i++)
        {
            (Term term, double weight) = (_terms[i], Squares[i].Weight);
            constant += weight * term.Centre * term.Centre;
            if (term.Row < 0)
                continue;
            Model.RowLower[term.Row] = Model.RowUpper[term.Row] = term.Centre - Squares.Root(i, map.Origin);
            for (int k = 0; k < Offsets.Length; k++)
            {
                // Neighbouring tangents of a parabola meet halfway between their points.
                double from = k == 0 ? double.NegativeInfinity : term.Step * (Offsets[k - 1] + Offsets[k]) / 2;
                double to = k == Offsets.Length - 1 ? double.PositiveInfinity : term.Step * (Offsets[k] + Offsets[k + 1]) / 2;
                int column = term.FirstColumn + k;
                costs[column] = 2 * weight * (term.Centre + (term.Step * Offsets[k]));
                (lower[column], upper[column]) = k < middle ? (from - to, 0.0) : k > middle ? (0, to - from) : (from, to);
            }
        }
        return constant;
    }

    /// <summary>The largest difference between a slope that the LP used and the true slope at its solution; 0 if none matters.</summary>
    public double SlopeError()
    {
        double largest = 0;
        for (int i = 0; i < _terms.Length; i++)
        {
            (double root, double curvature) = (Root(i, lp.Solution), 2 * Squares[i].Weight);
            double error = Math.Abs(SlopeUsed(i) - (curvature * root));
            if (_terms[i].Row >= 0 && error > 1.01 * Math.Abs(curvature) * Precision(i, root))
                largest = Math.Max(largest, error);
        }
        return largest;
    }

    /// <summary>Adds the slopes that the LP used to a gradient over the full columns.</summary>
    public void AddSlopes(double[] gradient)
    {
        for (int i = 0; i < _terms.Length; i++)
        {
            ReadOnlySpan<int> columns = Squares.ColumnsOf(i);
            ReadOnlySpan<double> values = Squares.ValuesOf(i);
            for (int k = 0; k < columns.Length; k++)
                gradient[columns[k]] += SlopeUsed(i) * values[k];
        }
    }

    private double SlopeUsed(int term) => _terms[term].Row < 0 ? 2 * Squares[term].Weight * _terms[term].Centre : -lp.RowDuals[_terms[term].Row];

    private double Root(int term, double[] columns)
    {
        double root = Squares.Root(term, map.Origin);
        for (int k = 0; k < _terms[term].Length; k++)
            root += Model.ValuesOf(_terms[term].Row)[k] * columns[Model.ColumnsOf(_terms[term].Row)[k]];
        return root;
    }

    private double Precision(int term, double root) => (Tolerance.Root * Math.Max(Math.Abs(root), 1)) + (Tolerance.Slope / (2 * Squares[term].Weight));

    private struct Term
    {
        /// <summary>The link, whose first Length entries are the root's; -1 if the root is a constant.</summary>
        public int Row;
        public int Length;
        public int FirstColumn;
        public double Centre;
        public double Step;
    }
}
