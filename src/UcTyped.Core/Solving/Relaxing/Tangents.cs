using UcTyped.Highs;
using UcTyped.Matrix;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Relaxing;

/// <summary>The relaxation's column for each square, and the choice of tangents that hold it up.</summary>
internal sealed class Tangents(FullModel full, ColumnMap map, LinearProgram model)
{
    // Above the id of every column of the model.
    private const long FirstId = 1L << 40;

    // Both ends and the middle: later rounds add what the solution needs.
    private const int SeedCount = 3;

    private readonly SparseRow _formula = new();
    private readonly SparseRow _row = new();
    private int _firstColumn;

    private SquareSet Squares => full.Objective.Squares;

    public void Build()
    {
        _firstColumn = model.ColumnCount;
        for (int term = 0; term < Squares.Count; term++)
        {
            double root = Squares[term].Constant + map.Rewrite(Squares.ColumnsOf(term), Squares.ValuesOf(term), _row);
            (double lower, double upper) = _row.Count == 0 ? (root * root, root * root) : (0, double.PositiveInfinity);
            model.AddColumn(FirstId + term, Squares[term].Weight, lower, upper);
        }
    }

    public void AddRow(long id, Tangent tangent)
    {
        int column = _firstColumn + tangent.Term;
        if (model.ColumnLower[column] == model.ColumnUpper[column])
            return;
        double limit = tangent.Write(full.Objective, _formula);
        limit -= map.Rewrite(_formula.Columns, _formula.Values, _row);
        _row.Add(column, 1);
        model.AddRow(id, limit, double.PositiveInfinity, _row.Columns, _row.Values);
    }

    /// <summary>First tangents, spread over the range that each root can have.</summary>
    public List<Tangent> Seeds()
    {
        (double[] lower, double[] upper) = RangesWhenOn();
        List<Tangent> seeds = [];
        for (int term = 0; term < Squares.Count; term++)
        {
            map.Rewrite(Squares.ColumnsOf(term), Squares.ValuesOf(term), _row);
            double least = Squares.Root(term, map.Origin);
            double most = least;
            for (int k = 0; k < _row.Count; k++)
            {
                double one = _row.Values[k] * lower[_row.Columns[k]];
                double other = _row.Values[k] * upper[_row.Columns[k]];
                least += Math.Min(one, other);
                most += Math.Max(one, other);
            }
            if (!double.IsFinite(most - least))
                continue;
            for (int k = 0; k < (most > least ? SeedCount : 1); k++)
                seeds.Add(new Tangent(term, least + ((most - least) * k / (SeedCount - 1))));
        }
        seeds.RemoveAll(seed => seed.Root == 0);
        return seeds;
    }

    /// <summary>
    /// The tangents to add at a solution; none if its squares are underestimated by at most <paramref name="allowed"/>
    /// in all.
    /// </summary>
    public List<Tangent> Violated(double[] point, ReadOnlySpan<double> solution, double allowed)
    {
        List<Tangent> cuts = [];
        double total = 0;
        for (int term = 0; term < Squares.Count; term++)
        {
            if (model.ColumnLower[_firstColumn + term] == model.ColumnUpper[_firstColumn + term])
                continue;
            (Tangent cut, double shortfall) = Tangent.At(full.Objective, term, point, solution[_firstColumn + term]);
            total += Math.Max(shortfall, 0);
            // Those left out then fall short by at most half of what is allowed.
            if (shortfall > 0.5 * allowed / Squares.Count && shortfall > Squares[term].Weight * Tolerance.Tangent)
                cuts.Add(cut);
        }
        return total > allowed ? cuts : [];
    }

    /// <summary>
    /// The tangents that are missing at a full point: those that lie more than a share of <paramref name="allowed"/>
    /// above the present ones.
    /// </summary>
    public List<Tangent> MissingAt(double[] point, double allowed)
    {
        double[] solution = Reduce(point);
        model.ColumnLower.AsSpan(_firstColumn, Squares.Count).CopyTo(solution.AsSpan(_firstColumn));
        for (int row = 0; row < model.RowCount; row++)
        {
            if (model.ColumnsOf(row) is [.., int column] && column >= _firstColumn)
                solution[column] += Math.Max(model.RowLower[row] - model.Activity(row, solution), 0);
        }
        return Violated(point, solution, allowed);
    }

    /// <summary>A full point as a solution of the relaxation.</summary>
    public double[] Reduce(double[] point)
    {
        double[] solution = new double[model.ColumnCount];
        for (int i = 0; i < map.Kept.Length; i++)
            solution[i] = point[map.Kept[i]];
        for (int term = 0; term < Squares.Count; term++)
            solution[_firstColumn + term] = Math.Pow(Squares.Root(term, point), 2);
        return solution;
    }

    /// <summary>
    /// Column bounds, tightened by the rows that tie a column to one integer column, with that column at its largest.
    /// </summary>
    private (double[] Lower, double[] Upper) RangesWhenOn()
    {
        double[] lower = [.. model.ColumnLower];
        double[] upper = [.. model.ColumnUpper];
        for (int row = 0; Squares.Count > 0 && row < model.RowCount; row++)
        {
            if (
                model.ColumnsOf(row) is not [int first, int second]
                || second >= map.Kept.Length
                || full.IsInteger[map.Kept[first]] == full.IsInteger[map.Kept[second]]
            )
            {
                continue;
            }
            int integer = full.IsInteger[map.Kept[first]] ? 0 : 1;
            int column = model.ColumnsOf(row)[1 - integer];
            double coefficient = model.ValuesOf(row)[1 - integer];
            double rest = model.ValuesOf(row)[integer] * model.ColumnUpper[model.ColumnsOf(row)[integer]];
            double one = (model.RowLower[row] - rest) / coefficient;
            double other = (model.RowUpper[row] - rest) / coefficient;
            lower[column] = Math.Max(lower[column], Math.Min(one, other));
            upper[column] = Math.Min(upper[column], Math.Max(one, other));
        }
        return (lower, upper);
    }
}
