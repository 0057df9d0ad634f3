using UcTyped.Highs;
using UcTyped.Matrix;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.FixedIntegers;

/// <summary>
/// Replaces each square by its chords between a few points around a centre, written as one bounded column for each
/// chord. Refining moves the points instead of adding rows, so the LP keeps its size and its basis however often it is
/// solved. Chords are exact at the centre and too high elsewhere, so a move never raises the true cost; tangents would
/// lure the solution away, and go round in circles on a congested network.
/// </summary>
internal sealed class ChordGrid(FullModel full, ColumnMap map, WarmLp lp)
{
    // A grid at its finest is off by exactly its precision, and rounding must not call for another round.
    private const double Leeway = 1.01;

    // Of the steepest slope: the first three chords then span about a tenth of it.
    private const double RoughShare = 0.01;

    // Above the id of every column and row of the model.
    private const long FirstId = 1L << 40;

    // In steps from the centre: short near it, where the answer is expected, and long further out in case it is not.
    // The last is endless, so that the grid never makes the LP infeasible, and is steep enough to be a last resort.
    private static readonly Chord[] ChordsOnEachSide =
    [
        new(Length: 1, Middle: 0.5),
        new(Length: 2, Middle: 2),
        new(Length: 9, Middle: 7.5),
        new(Length: double.PositiveInfinity, Middle: 60),
    ];

    private static readonly int ChordCount = 2 * ChordsOnEachSide.Length;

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
            term.FirstColumn = Model.ColumnCount;
            term.Row = -1;
            term.Length = _row.Count;
            if (_row.Count == 0)
                continue;
            for (int k = 0; k < ChordCount; k++)
                _row.Add(Model.AddColumn(FirstId + ((long)i * ChordCount) + k, 0, 0, 0), -1);
            term.Row = Model.AddRow(FirstId + i, 0, 0, _row.Columns, _row.Values);
        }
        Links = firstLink..Model.RowCount;
    }

    /// <summary>
    /// Adds the squares to the costs of a dual ascent. False if there are none, or one spans several columns.
    /// </summary>
    public bool Describe(DualAscent ascent)
    {
        for (int i = 0; i < _terms.Length; i++)
        {
            if (_terms[i].Length > 1)
                return false;
            if (_terms[i].Length == 0)
                continue;
            int column = Model.ColumnsOf(_terms[i].Row)[0];
            double value = Model.ValuesOf(_terms[i].Row)[0];
            ascent.Curvature[column] += 2 * Squares[i].Weight * value * value;
            ascent.Slope[column] += 2 * Squares[i].Weight * value * Squares.Root(i, map.Origin);
        }
        return Links.End.Value > Links.Start.Value;
    }

    /// <summary>
    /// Centres the grids on values of the LP's columns, with chords whose slopes differ by
    /// <paramref name="resolution"/>, or as little as is of use.
    /// </summary>
    public void Centre(double[] columns, double resolution)
    {
        for (int i = 0; i < _terms.Length; i++)
        {
            double root = Root(i, columns);
            _terms[i].Centre = root;
            _terms[i].Step = Math.Max(resolution / (2 * Squares[i].Weight), Precision(i, root));
        }
    }

    /// <summary>A resolution that suits a first guess which may be a few percent off.</summary>
    public double RoughResolution(double[] columns)
    {
        double steepest = 0;
        for (int i = 0; i < _terms.Length; i++)
            steepest = Math.Max(steepest, 2 * Squares[i].Weight * Math.Max(Math.Abs(Root(i, columns)), 1));
        return RoughShare * steepest;
    }

    /// <summary>Writes the chords into the LP.</summary>
    public void Write()
    {
        double[] costs = Model.Cost;
        double[] lower = Model.ColumnLower;
        double[] upper = Model.ColumnUpper;
        for (int i = 0; i < _terms.Length; i++)
        {
            Term term = _terms[i];
            if (term.Row < 0)
                continue;
            double curvature = 2 * Squares[i].Weight;
            Model.RowLower[term.Row] = Model.RowUpper[term.Row] = term.Centre - Squares.Root(i, map.Origin);
            int column = term.FirstColumn;
            foreach (Chord chord in ChordsOnEachSide)
            {
                costs[column] = curvature * (term.Centre + (term.Step * chord.Middle));
                upper[column++] = term.Step * chord.Length;
                costs[column] = curvature * (term.Centre - (term.Step * chord.Middle));
                lower[column++] = -term.Step * chord.Length;
            }
        }
    }

    /// <summary>
    /// The largest difference between a slope that the LP used and the true slope at its solution; 0 if none matters.
    /// </summary>
    public double SlopeError()
    {
        double largest = 0;
        for (int i = 0; i < _terms.Length; i++)
        {
            double root = Root(i, lp.Solution);
            double curvature = 2 * Squares[i].Weight;
            double error = Math.Abs(SlopeUsed(i) - (curvature * root));
            if (_terms[i].Row >= 0 && error > Leeway * Math.Abs(curvature) * Precision(i, root))
                largest = Math.Max(largest, error);
        }
        return largest;
    }

    /// <summary>
    /// How far the true cost of the LP's solution can be above the optimum. That solution is also the best under the
    /// tangents that have the slopes it used, and those lie below the squares by this much.
    /// </summary>
    public double CostError()
    {
        double error = 0;
        for (int i = 0; i < _terms.Length; i++)
        {
            if (_terms[i].Row < 0)
                continue;
            double distance = Root(i, lp.Solution) - (SlopeUsed(i) / (2 * Squares[i].Weight));
            error += Squares[i].Weight * distance * distance;
        }
        return error;
    }

    /// <summary>Writes the duals that the links have if each root is at its centre.</summary>
    public void WriteSlopesAtCentres(double[] rowDuals)
    {
        for (int i = 0; i < _terms.Length; i++)
        {
            if (_terms[i].Row >= 0)
                rowDuals[_terms[i].Row] = -2 * Squares[i].Weight * _terms[i].Centre;
        }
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

    private double SlopeUsed(int term) =>
        _terms[term].Row < 0 ? 2 * Squares[term].Weight * _terms[term].Centre : -lp.RowDuals[_terms[term].Row];

    private double Root(int term, double[] columns)
    {
        double root = Squares.Root(term, map.Origin);
        for (int k = 0; k < _terms[term].Length; k++)
            root += Model.ValuesOf(_terms[term].Row)[k] * columns[Model.ColumnsOf(_terms[term].Row)[k]];
        return root;
    }

    private double Precision(int term, double root) =>
        (Tolerance.Root * Math.Max(Math.Abs(root), 1)) + (Tolerance.Slope / (2 * Squares[term].Weight));

    private readonly record struct Chord(double Length, double Middle);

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
