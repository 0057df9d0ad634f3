using UcTyped.Matrix;

namespace UcTyped.Solving.Hull;

/// <summary>
/// A model as a market: blocks that each choose their own schedule, the system's columns, and the links between them
/// all, which have prices.
/// </summary>
internal sealed class Market
{
    // Of a column's earnings: a reduced cost this small is the rounding of the duals, as a bus angle's is.
    private const double Rounding = 1e-7;

    /// <param name="matrix">The model.</param>
    /// <param name="schedule">A solution of it. If that breaks a cut, none is used.</param>
    public Market(ISolverMatrix matrix, double[] schedule)
    {
        Matrix = matrix;
        Bounds = matrix.DeclaredBounds.Copy();
        IsInteger = new bool[matrix.ColumnCount];
        foreach (Variable variable in matrix.Model.Variables)
            Array.Fill(IsInteger, variable.IsInteger, variable.Offset, variable.Size);
        Objective = new Objective(matrix.ColumnCount);
        Objective.Load(matrix.Objective);
        Objective.ProveIndicators(matrix, IsInteger);

        var ownership = new Ownership(matrix);
        BlockOf = new Block?[matrix.ColumnCount];
        PlaceColumns(ownership);
        PlaceRows(ownership);
        PlaceSquares();
        if (BrokenHints.CutsAt(matrix, schedule).Count > 0)
            return;
        foreach (int cut in ownership.RowsOfOwners(matrix.Cuts, matrix.Model.Cuts))
            BlockOfAll(matrix.Cuts.ColumnsOf(cut))?.Cuts.Add(cut);
    }

    public ISolverMatrix Matrix { get; }

    public RowSet Rows => Matrix.Constraints;

    public Intervals Bounds { get; }

    public bool[] IsInteger { get; }

    public Objective Objective { get; }

    public List<Block> Blocks { get; } = [];

    public Block?[] BlockOf { get; }

    public List<int> SystemColumns { get; } = [];

    public List<int> Links { get; } = [];

    /// <summary>The part of the cost that no choice changes.</summary>
    public double FixedCost { get; private set; }

    /// <summary>Each column's cost less what it earns at prices by row.</summary>
    public double[] NetCosts(double[] prices)
    {
        double[] costs = [.. Objective.Cost];
        double[] turnover = new double[costs.Length];
        foreach (int row in Links.Where(row => prices[row] != 0))
        {
            for (int k = Rows.Starts[row]; k < Rows.Starts[row + 1]; k++)
            {
                costs[Rows.Columns[k]] -= prices[row] * Rows.Values[k];
                turnover[Rows.Columns[k]] += Math.Abs(prices[row] * Rows.Values[k]);
            }
        }
        foreach (int column in SystemColumns)
        {
            if (
                double.IsInfinity(BestOf(column, costs[column]))
                && Math.Abs(costs[column]) <= Rounding * (1 + turnover[column])
            )
            {
                costs[column] = 0;
            }
        }
        return costs;
    }

    /// <summary>
    /// What the links' limits are worth at some prices, and the least that the system's columns then cost.
    /// </summary>
    public double SystemValue(double[] prices, double[] netCosts) =>
        Links
            .Where(row => prices[row] != 0)
            .Sum(row => prices[row] * (prices[row] > 0 ? Rows.Lower(row) : Rows.Upper(row)))
        + SystemColumns
            .Where(column => netCosts[column] != 0)
            .Sum(column => netCosts[column] * BestOf(column, netCosts[column]));

    /// <summary>Clears a price whose sign asks for a limit that its row has not, which only rounding gives.</summary>
    public double Admissible(int row, double price) =>
        double.IsFinite(price > 0 ? Rows.Lower(row) : Rows.Upper(row)) ? price : 0;

    public double CostOf(Block block, double[] costs, double[] point) =>
        block.Columns.Sum(column => costs[column] * point[column])
        + block.Squares.Sum(term => Objective.Squares.Value(term, point));

    private double BestOf(int column, double cost) => cost > 0 ? Bounds.Lower[column] : Bounds.Upper[column];

    private void PlaceColumns(Ownership ownership)
    {
        Dictionary<int, Block> byGroup = [];
        for (int column = 0; column < BlockOf.Length; column++)
        {
            int group = ownership.GroupOf(column);
            if (group == Ownership.Nobody)
            {
                SystemColumns.Add(column);
                continue;
            }
            if (!byGroup.TryGetValue(group, out Block? block))
                Blocks.Add(byGroup[group] = block = new Block(ownership.OwnerOf(column)));
            BlockOf[column] = block;
            block.Columns.Add(column);
        }
    }

    private void PlaceRows(Ownership ownership)
    {
        for (int row = 0; row < Rows.Count; row++)
        {
            ReadOnlySpan<int> columns = Rows.ColumnsOf(row);
            bool isOwn = ownership.OwnRows.Contains(row);
            bool isBound =
                columns.Length == 1 && (isOwn || (BlockOf[columns[0]] is null && !Matrix.IsPriced(Rows.Keys[row])));
            if (isBound)
                Bounds.Narrow(Rows, row, entry: 0);
            else if (isOwn)
                BlockOf[columns[0]]!.Rows.Add(row);
            else
                Links.Add(row);
        }
    }

    private void PlaceSquares()
    {
        SquareSet squares = Objective.Squares;
        FixedCost = Objective.Constant;
        for (int term = 0; term < squares.Count; term++)
        {
            if (squares.ColumnsOf(term) is not [int column, ..])
            {
                FixedCost += squares.Value(term, []);
                continue;
            }
            BlockOf[column]!.Squares.Add(term);
            if (Objective.Indicators[term] >= 0 && BlockOf[Objective.Indicators[term]] != BlockOf[column])
                Objective.Indicators[term] = -1;
        }
    }

    private Block? BlockOfAll(ReadOnlySpan<int> columns)
    {
        foreach (int column in columns)
        {
            if (BlockOf[column] != BlockOf[columns[0]])
                return null;
        }
        return BlockOf[columns[0]];
    }
}
