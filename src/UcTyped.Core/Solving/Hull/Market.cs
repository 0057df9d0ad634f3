using UcTyped.Matrix;
using UcTyped.Structure;

namespace UcTyped.Solving.Hull;

/// <summary>
/// A model as a market: blocks that each choose their own schedule, loose columns that only their bounds hold, and the
/// links between them all, which have prices.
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

        Ownership = new OwnRows(matrix.Model.Structure, Rows, matrix.IsPriced);
        BlockOf = new Block?[matrix.ColumnCount];
        List<int> ownRows = SortRows();
        PlaceColumns(ownRows);
        ownRows.ForEach(row => BlockOf[Rows.ColumnsOf(row)[0]]!.Rows.Add(row));
        PlaceSquares();
        if (BrokenHints.CutsAt(matrix, schedule).Count > 0)
            return;
        for (int cut = 0; cut < matrix.Cuts.Count; cut++)
            BlockOfAll(matrix.Cuts.ColumnsOf(cut))?.Cuts.Add(cut);
    }

    public OwnRows Ownership { get; }

    public ISolverMatrix Matrix { get; }

    public RowSet Rows => Matrix.Constraints;

    public Intervals Bounds { get; }

    public bool[] IsInteger { get; }

    public Objective Objective { get; }

    public List<Block> Blocks { get; } = [];

    public Block?[] BlockOf { get; }

    public List<int> LooseColumns { get; } = [];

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
        foreach (int column in LooseColumns)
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
    /// What the links' limits are worth at some prices, and the least that the loose columns then cost.
    /// </summary>
    public double SystemValue(double[] prices, double[] netCosts) =>
        Links.Where(row => prices[row] != 0).Sum(row => prices[row] * LimitPriced(row, prices[row]))
        + LooseColumns.Sum(column => LeastCostOf(column, netCosts[column]));

    /// <summary>The limit that a price of this sign belongs to.</summary>
    public double LimitPriced(int row, double price) => price > 0 ? Rows.Lower(row) : Rows.Upper(row);

    /// <summary>The least that a loose column can cost.</summary>
    public double LeastCostOf(int column, double netCost) => netCost == 0 ? 0 : netCost * BestOf(column, netCost);

    /// <summary>Clears a price whose sign asks for a limit that its row has not, which only rounding gives.</summary>
    public double Admissible(int row, double price) => double.IsFinite(LimitPriced(row, price)) ? price : 0;

    public double CostOf(Block block, double[] costs, double[] point) =>
        block.Columns.Sum(column => costs[column] * point[column])
        + block.Squares.Sum(term => Objective.Squares.Value(term, point));

    private double BestOf(int column, double cost) => cost > 0 ? Bounds.Lower[column] : Bounds.Upper[column];

    /// <summary>Takes the bounds and the links, and returns the other rows, which are owners' own.</summary>
    private List<int> SortRows()
    {
        List<int> ownRows = [];
        for (int row = 0; row < Rows.Count; row++)
        {
            if (Rows.ColumnsOf(row).Length == 1 && !Ownership.IsMarket(row))
                Bounds.Narrow(Rows, row, entry: 0);
            else if (Ownership.OwnerOfRow(row) != ModelStructure.None)
                ownRows.Add(row);
            else
                Links.Add(row);
        }
        return ownRows;
    }

    private void PlaceColumns(List<int> ownRows)
    {
        // Each column of the system's is a party of its own, numbered after the owners.
        int ownerCount = Matrix.Model.Structure.Owners.Count;
        var parties = new DisjointSets(ownerCount + BlockOf.Length);
        bool[] isHeld = new bool[BlockOf.Length];
        foreach (int row in ownRows)
            Hold(Rows.ColumnsOf(row));
        for (int term = 0; term < Objective.Squares.Count; term++)
            Hold(Objective.Squares.ColumnsOf(term));

        bool[] isLinked = new bool[BlockOf.Length];
        foreach (int row in Links)
        {
            foreach (int column in Rows.ColumnsOf(row))
                isLinked[column] = true;
        }

        Dictionary<int, Block> blocks = [];
        for (int column = 0; column < BlockOf.Length; column++)
        {
            if (!isHeld[column])
            {
                // Even an empty column could tip an LP from one of several best prices to another.
                if (isLinked[column] || !IsIdle(column))
                    Loosen(column);
                continue;
            }
            int party = parties.RootOf(PartyOf(column));
            if (!blocks.TryGetValue(party, out Block? block))
                Blocks.Add(blocks[party] = block = new Block());
            BlockOf[column] = block;
            block.Columns.Add(column);
        }

        int PartyOf(int column) => Ownership.OwnerOfColumn(column) is >= 0 and int owner ? owner : ownerCount + column;

        void Hold(ReadOnlySpan<int> columns)
        {
            foreach (int column in columns)
            {
                isHeld[column] = true;
                parties.Join(PartyOf(columns[0]), PartyOf(column));
            }
        }
    }

    private bool IsIdle(int column) =>
        Objective.Cost[column] == 0 && Bounds.Lower[column] <= 0 && Bounds.Upper[column] >= 0;

    /// <summary>Between whole bounds, an integer column's range is its hull.</summary>
    private void Loosen(int column)
    {
        LooseColumns.Add(column);
        if (!IsInteger[column])
            return;
        Bounds.Lower[column] = Math.Ceiling(Bounds.Lower[column] - Tolerance.Feasibility);
        Bounds.Upper[column] = Math.Floor(Bounds.Upper[column] + Tolerance.Feasibility);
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
        return columns.IsEmpty ? null : BlockOf[columns[0]];
    }
}
