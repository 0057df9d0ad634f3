using UcTyped.Highs;
using UcTyped.Matrix;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Search;

/// <summary>The relaxation's column for each square, and the choice of tangents that hold it up.</summary>
internal sealed class Tangents(FullModel full, ReducedLp reduced)
{
    private const long FirstId = 1L << 40;

    private readonly SparseRow _formula = new();
    private readonly SparseRow _row = new();
    private int _firstColumn;

    private SquareSet Squares => full.Objective.Squares;

    private LinearProgram Model => reduced.Model;

    public void Build()
    {
        _firstColumn = Model.ColumnCount;
        for (int term = 0; term < Squares.Count; term++)
        {
            (double lower, double upper) = Squares[term].SquareBounds;
            Model.AddColumn(FirstId + term, Squares[term].Weight, lower, upper);
        }
    }

    public void AddRow(long id, Tangent tangent)
    {
        double limit = tangent.Write(Squares, _formula);
        for (int k = 0; k < _formula.Count; k++)
            limit -= _formula.Values[k] * reduced.Origin[_formula.Columns[k]];
        reduced.Rewrite(_formula.Columns, _formula.Values, _row);
        _row.Add(_firstColumn + tangent.Term, 1);
        Model.AddRow(id, limit, double.PositiveInfinity, _row.Columns, _row.Values);
    }

    /// <summary>First tangents, spread over the range that each root can have.</summary>
    public List<Tangent> Seeds()
    {
        (double[] lower, double[] upper) = RangesWhenOn();
        List<Tangent> seeds = [];
        int count = (int)Tune.Get("SEEDS", 3); // TUNE
        for (int term = 0; term < Squares.Count; term++)
        {
            reduced.Rewrite(Squares.ColumnsOf(term), Squares.ValuesOf(term), _row);
            double least = Squares.Root(term, reduced.Origin);
            double most = least;
            for (int k = 0; k < _row.Count; k++)
            {
                (double one, double other) = (_row.Values[k] * lower[_row.Columns[k]], _row.Values[k] * upper[_row.Columns[k]]);
                (least, most) = (least + Math.Min(one, other), most + Math.Max(one, other));
            }
            if (!double.IsFinite(most - least))
                continue;
            for (int k = 0; k < (most > least ? count : 1); k++)
                seeds.Add(new Tangent(term, least + ((most - least) * k / (count - 1))));
        }
        seeds.RemoveAll(seed => seed.Root == 0);
        return seeds;
    }

    /// <summary>The tangents to add at a solution; none if its squares are underestimated by at most <paramref name="allowed"/> in all.</summary>
    public List<Tangent> Violated(double[] point, ReadOnlySpan<double> solution, double allowed)
    {
        List<Tangent> cuts = [];
        double total = 0;
        for (int term = 0; term < Squares.Count; term++)
        {
            (Tangent cut, double shortfall) = Tangent.At(Squares, term, point, solution[_firstColumn + term]);
            total += Math.Max(shortfall, 0);
            if (shortfall > 0.5 * allowed / Squares.Count && shortfall > Squares[term].Weight * 2e-7)
                cuts.Add(cut);
        }
        return total > allowed ? cuts : [];
    }

    /// <summary>The tangents that are missing at a full point: those that lie more than a share of <paramref name="allowed"/> above the present ones.</summary>
    public List<Tangent> MissingAt(double[] point, double allowed)
    {
        double[] solution = Reduce(point);
        solution.AsSpan(_firstColumn).Clear();
        for (int row = 0; row < Model.RowCount; row++)
        {
            if (Model.ColumnsOf(row) is [.., int column] && column >= _firstColumn)
                solution[column] += Math.Max(Model.RowLower[row] - Model.Activity(row, solution), 0);
        }
        return Violated(point, solution, allowed);
    }

    /// <summary>A full point as a solution of the relaxation.</summary>
    public double[] Reduce(double[] point)
    {
        double[] solution = new double[Model.ColumnCount];
        for (int i = 0; i < reduced.Kept.Length; i++)
            solution[i] = point[reduced.Kept[i]];
        for (int term = 0; term < Squares.Count; term++)
            solution[_firstColumn + term] = Math.Pow(Squares.Root(term, point), 2);
        return solution;
    }

    /// <summary>Column bounds, tightened by the rows that tie a column to one integer column, with that column at its largest.</summary>
    private (double[] Lower, double[] Upper) RangesWhenOn()
    {
        (double[] lower, double[] upper) = ([.. Model.ColumnLower], [.. Model.ColumnUpper]);
        for (int row = 0; Squares.Count > 0 && row < Model.RowCount; row++)
        {
            if (Model.ColumnsOf(row) is not [int first, int second] || full.IsInteger[reduced.Kept[first]] == full.IsInteger[reduced.Kept[second]])
                continue;
            int integer = full.IsInteger[reduced.Kept[first]] ? 0 : 1;
            (int column, double coefficient) = (Model.ColumnsOf(row)[1 - integer], Model.ValuesOf(row)[1 - integer]);
            double rest = Model.ValuesOf(row)[integer] * Model.ColumnUpper[Model.ColumnsOf(row)[integer]];
            (double one, double other) = ((Model.RowLower[row] - rest) / coefficient, (Model.RowUpper[row] - rest) / coefficient);
            (lower[column], upper[column]) = (Math.Max(lower[column], Math.Min(one, other)), Math.Min(upper[column], Math.Max(one, other)));
        }
        return (lower, upper);
    }
}
