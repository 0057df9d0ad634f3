using UcTyped.Highs;

namespace UcTyped.Solving.Blocks;

/// <summary>
/// An LP whose links are paid for instead of held, so that each block is a small LP of its own. The sum of their optima
/// is a (Lagrangian) bound at any prices, and their bases together are a start for the whole.
/// </summary>
internal sealed class PricedBlocks
{
    /// <summary>
    /// The least price of a requirement. At 0 no block would help to meet it, and each would then take a simplex step.
    /// It is far above the tolerance of HiGHS, and far below any real price.
    /// </summary>
    public const double TieBreak = 1e-3;

    // A reduced cost this small is the rounding of 0, and is within HiGHS's own tolerance.
    private const double NegligibleCost = 1e-9;

    private readonly LinearProgram _model;
    private readonly Partition _partition;
    private readonly IRunControl _control;
    private readonly List<int>[] _rows;
    private readonly WarmLp.Basis?[] _bases;
    private readonly double[] _optima;
    private readonly double[] _costs;
    private readonly int[] _places;
    private readonly double _outsideBlocks;
    private int _rowsTaken;

    /// <param name="model">The LP. Rows may be added to it between runs.</param>
    /// <param name="partition">Its blocks.</param>
    /// <param name="pricesById">The prices of the links; one that is missing is 0.</param>
    /// <param name="control">The clock.</param>
    public PricedBlocks(
        LinearProgram model,
        Partition partition,
        Dictionary<long, double> pricesById,
        IRunControl control
    )
    {
        _model = model;
        _partition = partition;
        _control = control;
        _rows = Array.ConvertAll(partition.Columns, _ => new List<int>());
        _bases = new WarmLp.Basis?[_rows.Length];
        _optima = new double[_rows.Length];
        _places = new int[model.ColumnCount];
        foreach (int[] columns in partition.Columns)
        {
            for (int place = 0; place < columns.Length; place++)
                _places[columns[place]] = place;
        }
        Links = new Links(model, partition);
        Prices = Array.ConvertAll(Links.Ids, id => pricesById.GetValueOrDefault(id));
        KeepPricesWithinPenalties();
        _costs =
        [
            .. Enumerable
                .Range(0, model.ColumnCount)
                .Select(column => model.Cost[column] - Links.Earnings(column, Prices)),
        ];
        Solution = new double[model.ColumnCount];
        _outsideBlocks = model.Offset + ValueOfLimits() + SettleLooseColumns();
    }

    public Links Links { get; }

    /// <summary>By link.</summary>
    public double[] Prices { get; }

    /// <summary>What each column would do at these prices.</summary>
    public double[] Solution { get; }

    public double Bound => _outsideBlocks + _optima.Sum();

    /// <summary>
    /// Solves the blocks that have gained rows since the last run. The verdict is that of the first that has no
    /// optimum.
    /// </summary>
    public RunStatus Run()
    {
        SortedSet<int> changed = [.. Enumerable.Range(0, _rows.Length).Where(block => _bases[block] is null)];
        for (; _rowsTaken < _model.RowCount; _rowsTaken++)
        {
            if (_partition.BlockOfRow(_model.ColumnsOf(_rowsTaken)) is >= 0 and int block)
            {
                _rows[block].Add(_rowsTaken);
                changed.Add(block);
            }
        }
        // A block takes a few dozen steps, which neither presolve nor scaling would repay.
        using var highs = new HighsInstance(_control) { Presolves = false, UsesCheapWeights = true };
        highs.Set("simplex_scale_strategy", 0);
        var program = new LinearProgram();
        return changed
            .Select(block => Solve(block, highs, program))
            .FirstOrDefault(status => status != RunStatus.Optimal, RunStatus.Optimal);
    }

    /// <summary>The blocks' bases side by side, with every link slack.</summary>
    public WarmLp.Basis Basis()
    {
        var whole = new WarmLp.Basis(new int[_model.ColumnCount], new int[_model.RowCount]);
        Array.Fill(whole.Rows, WarmLp.Basic);
        for (int column = 0; column < Solution.Length; column++)
            whole.Columns[column] = Solution[column] == _model.ColumnLower[column] ? WarmLp.AtLower : WarmLp.AtUpper;
        for (int block = 0; block < _rows.Length; block++)
        {
            WarmLp.Basis basis = _bases[block]!;
            for (int place = 0; place < basis.Columns.Length; place++)
                whole.Columns[_partition.Columns[block][place]] = basis.Columns[place];
            for (int place = 0; place < basis.Rows.Length; place++)
                whole.Rows[_rows[block][place]] = basis.Rows[place];
        }
        return whole;
    }

    private RunStatus Solve(int block, HighsInstance highs, LinearProgram program)
    {
        int[] columns = _partition.Columns[block];
        program.Clear();
        foreach (int column in columns)
            program.AddColumn(column, _costs[column], _model.ColumnLower[column], _model.ColumnUpper[column]);
        foreach (int row in _rows[block])
        {
            program.AddRow(
                row,
                _model.RowLower[row],
                _model.RowUpper[row],
                _model.ColumnsOf(row),
                _model.ValuesOf(row)
            );
        }
        foreach (ref int column in program.Columns.AsSpan(0, program.EntryCount))
            column = _places[column];
        highs.Pass(program);
        if (_bases[block] is { } earlier)
            highs.TrySetBasis(earlier.WithSlackRows(program.RowCount));
        if (highs.Run(confirm: false) is not RunStatus.Optimal and var status)
            return status;
        double[] solution = new double[columns.Length];
        highs.Read(solution);
        for (int place = 0; place < columns.Length; place++)
            Solution[columns[place]] = solution[place];
        _optima[block] = highs.Objective;
        _bases[block] = highs.GetBasis(program);
        return RunStatus.Optimal;
    }

    /// <summary>A price above the penalty for breaking its row would make the bound endless.</summary>
    private void KeepPricesWithinPenalties()
    {
        for (int link = 0; link < Prices.Length; link++)
        {
            if (Math.Abs(Prices[link]) < TieBreak || !double.IsFinite(Links.LimitPriced(link, Prices[link])))
            {
                Prices[link] =
                    double.IsFinite(Links.Lower[link]) && double.IsInfinity(Links.Upper[link]) ? TieBreak : 0;
            }
        }
        for (int column = 0; column < _model.ColumnCount; column++)
        {
            if (_partition.BlockOf[column] != Partition.None || double.IsFinite(_model.ColumnUpper[column]))
                continue;
            double earnings = Links.Earnings(column, Prices);
            if (_model.Cost[column] < 0 || earnings <= _model.Cost[column])
                continue;
            foreach (int link in Links.Of(column))
                Prices[link] *= _model.Cost[column] / earnings;
        }
    }

    private double ValueOfLimits() =>
        Enumerable
            .Range(0, Prices.Length)
            .Where(link => Prices[link] != 0)
            .Sum(link => Prices[link] * Links.LimitPriced(link, Prices[link]));

    /// <summary>Puts each column that is in no block at its better bound, and returns their cost.</summary>
    private double SettleLooseColumns()
    {
        double total = 0;
        for (int column = 0; column < Solution.Length; column++)
        {
            if (_partition.BlockOf[column] != Partition.None)
                continue;
            double cost = _costs[column];
            double best = cost < 0 ? _model.ColumnUpper[column] : _model.ColumnLower[column];
            Solution[column] = double.IsFinite(best)
                ? best
                : Math.Min(Math.Max(0, _model.ColumnLower[column]), _model.ColumnUpper[column]);
            total += cost * (Math.Abs(cost) <= NegligibleCost ? Solution[column] : best);
        }
        return total;
    }
}
