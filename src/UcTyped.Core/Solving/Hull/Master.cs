using UcTyped.Highs;
using UcTyped.Matrix;

namespace UcTyped.Solving.Hull;

/// <summary>
/// The LP in which each block mixes the variants that are known of it, so that together they meet the links.
/// </summary>
internal sealed class Master : IDisposable
{
    // Each round of tangents cuts their error to about a quarter.
    private const int MostTangentRounds = 30;

    // Above every row's key and column's number, and far enough apart for any variant.
    private const long IdsOfAVariant = 1L << 32;

    private readonly Market _market;
    private readonly WarmLp _lp;
    private readonly List<Variant> _variants = [];
    private readonly List<int> _firstColumns = [];
    private readonly List<int> _rowsWritten = [];
    private readonly List<int> _waiting;
    private readonly List<int> _loaded;
    private readonly Dictionary<int, int> _lpRowOf = [];
    private readonly Dictionary<Block, List<int>> _variantsOf;
    private readonly SparseRow _row = new();
    private readonly double[] _scratch;

    public Master(Market market, IRunControl control)
    {
        _market = market;
        _lp = new WarmLp(control);
        ILookup<bool, int> byLaziness = market.Links.ToLookup(IsLazy);
        _waiting = [.. byLaziness[true]];
        _loaded = [.. byLaziness[false]];
        _variantsOf = market.Blocks.ToDictionary(block => block, _ => new List<int>());
        Point = new double[market.Matrix.ColumnCount];
        _scratch = new double[Point.Length];
    }

    /// <summary>The last solution, in the model's columns.</summary>
    public double[] Point { get; }

    /// <summary>Its true cost.</summary>
    public double Cost { get; private set; }

    public int RowCount => Model.RowCount;

    public IReadOnlyList<Variant> Variants => _variants;

    private LinearProgram Model => _lp.Model;

    /// <summary>False if the block has this pattern already.</summary>
    public bool Add(Block block, double[]? pattern)
    {
        if (_variantsOf[block].Exists(known => _variants[known].Pattern.AsSpan().SequenceEqual(pattern)))
            return false;
        _variantsOf[block].Add(_variants.Count);
        _variants.Add(new Variant(_market, block, pattern));
        return true;
    }

    /// <summary>Solves with every link that is needed, and with the squares right to a fraction of the cost.</summary>
    public RunStatus Solve(double precision)
    {
        if (_firstColumns.Count < _variants.Count || Model.ColumnCount == 0)
            Write();
        for (int round = 0; ; round++)
        {
            RunStatus status = _lp.Run();
            if (status == RunStatus.Unbounded && Load(_ => true))
                continue;
            if (status != RunStatus.Optimal)
                return status;
            Expand();
            bool hasGrown = Load(row =>
                Tolerance.Excess(_market.Rows.Activity(row, Point), _market.Rows.Lower(row), _market.Rows.Upper(row))
                > Tolerance.Violation
            );
            double allowed = precision * Math.Max(Math.Abs(_lp.Objective), 1);
            double shortfall = AddTangents(allowed / Math.Max(_market.Objective.Squares.Count, 1));
            Cost = _lp.Objective + shortfall;
            if (!hasGrown && (shortfall <= allowed || round >= MostTangentRounds || !WriteNewRows()))
                return status;
            WriteNewRows();
        }
    }

    /// <summary>The duals of the links, by row of the model.</summary>
    public double[] Prices()
    {
        double[] prices = new double[_market.Rows.Count];
        foreach ((int row, int lpRow) in _lpRowOf)
            prices[row] = _market.Admissible(row, _lp.RowDuals[lpRow]);
        return prices;
    }

    public void Dispose() => _lp.Dispose();

    private bool IsLazy(int row) =>
        Binding.Model.OwnerIn(_market.Matrix.Model.Constraints, _market.Rows.Keys[row]).Info.Declaration
            is ConstraintAttribute { Lazy: true };

    /// <summary>New variants start with no share, so the last basis is still feasible.</summary>
    private void Write()
    {
        _lp.Rebuild();
        _lp.Highs.KeepsFeasible = _lp.HasBasis;
        _firstColumns.Clear();
        _rowsWritten.Clear();
        Model.Offset = _market.FixedCost;
        foreach (int column in _market.LooseColumns)
        {
            Model.AddColumn(
                column,
                _market.Objective.Cost[column],
                _market.Bounds.Lower[column],
                _market.Bounds.Upper[column]
            );
        }
        for (int i = 0; i < _variants.Count; i++)
        {
            LinearProgram own = _variants[i].Program;
            _firstColumns.Add(Model.ColumnCount);
            _rowsWritten.Add(0);
            for (int column = 0; column < own.ColumnCount; column++)
            {
                Model.AddColumn(
                    ((i + 1) * IdsOfAVariant) + column,
                    own.Cost[column],
                    own.ColumnLower[column],
                    own.ColumnUpper[column]
                );
            }
        }
        foreach (List<int> variants in _variantsOf.Values)
        {
            Model.AddRow(
                ~variants[0],
                1,
                1,
                [.. variants.Select(i => _firstColumns[i])],
                [.. variants.Select(_ => 1.0)]
            );
        }
        _loaded.ForEach(WriteLink);
        WriteNewRows();
    }

    private bool WriteNewRows()
    {
        int before = Model.RowCount;
        for (int i = 0; i < _variants.Count; i++)
        {
            LinearProgram own = _variants[i].Program;
            for (int row = _rowsWritten[i]; row < own.RowCount; row++)
            {
                Model.AddRow(((i + 1) * IdsOfAVariant) + row, own.RowLower[row], own.RowUpper[row], [], []);
                for (int k = own.Starts[row]; k < own.Starts[row + 1]; k++)
                    Model.ExtendLastRow(_firstColumns[i] + own.Columns[k], own.Values[k]);
            }
            _rowsWritten[i] = own.RowCount;
        }
        return Model.RowCount > before;
    }

    private bool Load(Predicate<int> isNeeded)
    {
        List<int> needed = _waiting.FindAll(isNeeded);
        _loaded.AddRange(needed);
        needed.ForEach(WriteLink);
        return _waiting.RemoveAll(_lpRowOf.ContainsKey) > 0;
    }

    private void WriteLink(int row)
    {
        RowSet rows = _market.Rows;
        _row.Clear();
        for (int k = rows.Starts[row]; k < rows.Starts[row + 1]; k++)
        {
            if (_market.BlockOf[rows.Columns[k]] is not { } block)
            {
                _row.Add(_market.LooseColumns.BinarySearch(rows.Columns[k]), rows.Values[k]);
                continue;
            }
            int place = block.Columns.BinarySearch(rows.Columns[k]);
            foreach (int i in _variantsOf[block])
            {
                _row.Add(_firstColumns[i], rows.Values[k] * _variants[i].BaseOf(place));
                if (_variants[i].OpenColumnOf(place) is >= 0 and int open)
                    _row.Add(_firstColumns[i] + open, rows.Values[k]);
            }
        }
        _row.DropNegligible();
        _lpRowOf[row] = Model.AddRow(rows.Keys[row], rows.Lower(row), rows.Upper(row), _row.Columns, _row.Values);
    }

    private void Expand()
    {
        Array.Clear(Point);
        for (int i = 0; i < _market.LooseColumns.Count; i++)
            Point[_market.LooseColumns[i]] = _lp.Solution[i];
        for (int i = 0; i < _variants.Count; i++)
        {
            List<int> columns = _variants[i].Block.Columns;
            for (int place = 0; place < columns.Count; place++)
                Point[columns[place]] += _variants[i].ValueOf(place, _lp.Solution.AsSpan(_firstColumns[i]));
        }
    }

    private double AddTangents(double allowed) =>
        Enumerable
            .Range(0, _variants.Count)
            .Sum(i => _variants[i].AddTangents(_lp.Solution.AsSpan(_firstColumns[i]), _scratch, allowed));
}
