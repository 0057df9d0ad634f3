using UcTyped.Highs;
using UcTyped.Matrix;

namespace UcTyped.Solving.Prices;

/// <summary>
/// What holds a solved LP where it is: the rows at a limit, with their duals, and the ways in which each column is free
/// to move, with its reduced cost. All optimal duals follow from these. The buffers are reused.
/// </summary>
internal sealed class ActiveSet
{
    // A vertex is exact but for rounding, and this is still far below the solver's tolerance for a violated row.
    private const double Touching = 1e-8;

    // A smaller coefficient is the rounding of a zero, or allows a move too short to set a price.
    private const double Faint = 1e-7;

    // A status holds an output, which holds its copy, which holds a reserve. What is left after that is only slower.
    private const int AbsorbingPasses = 4;

    private readonly List<Absorption> _absorbed = [];

    /// <summary>
    /// The directions of movement: each limit is zero where it holds, and infinite where it does not.
    /// </summary>
    public LinearProgram Cone { get; } = new();

    public double[] ReducedCosts => Cone.Cost;

    public double[] Duals { get; private set; } = [];

    /// <summary>Whether a row's dual is a price, or part of one.</summary>
    public bool[] SetsPrice { get; private set; } = [];

    /// <summary>Whether a row's dual may still differ between optimal solutions in a way that moves a price.</summary>
    public bool[] IsInDoubt { get; private set; } = [];

    public static bool IsTouching(double slack, double limit) =>
        slack <= Touching * Math.Max(1, Math.Abs(limit)) && double.IsFinite(limit);

    public static bool Counts(double coefficient) => Math.Abs(coefficient) > Faint;

    public bool CanRise(int column) => Cone.ColumnUpper[column] != 0;

    public bool CanFall(int column) => Cone.ColumnLower[column] != 0;

    public bool IsInterior(int column) => CanRise(column) && CanFall(column);

    public bool IsOpen(int column) => CanRise(column) || CanFall(column);

    /// <summary>The caller's number for a row.</summary>
    public int IdOf(int row) => (int)Cone.RowIds[row];

    public void Clear()
    {
        Cone.Clear();
        _absorbed.Clear();
    }

    public void AddColumn(double value, double lower, double upper, double reducedCost) =>
        Cone.AddColumn(
            id: 0,
            reducedCost,
            IsTouching(value - lower, lower) ? 0 : double.NegativeInfinity,
            IsTouching(upper - value, upper) ? 0 : double.PositiveInfinity
        );

    /// <summary>Adds a row if it is at one of its limits.</summary>
    public void AddRow(SolvedRow row, ReadOnlySpan<int> columns, ReadOnlySpan<double> values)
    {
        bool isAtLower =
            IsTouching(row.Activity - row.Lower, row.Lower) || (row.Dual > Faint && double.IsFinite(row.Lower));
        bool isAtUpper =
            IsTouching(row.Upper - row.Activity, row.Upper) || (row.Dual < -Faint && double.IsFinite(row.Upper));
        if (row.Lower == row.Upper)
            isAtLower = isAtUpper = true;
        if (!isAtLower && !isAtUpper)
            return;
        int added = Cone.AddRow(
            row.Id,
            isAtLower ? 0 : double.NegativeInfinity,
            isAtUpper ? 0 : double.PositiveInfinity,
            columns,
            values
        );
        if (added == Duals.Length)
        {
            Duals = Buffers.Grown(Duals);
            SetsPrice = Buffers.Grown(SetsPrice);
            IsInDoubt = Buffers.Grown(IsInDoubt);
        }
        Duals[added] = row.Dual;
        SetsPrice[added] = row.SetsPrice;
        IsInDoubt[added] = true;
    }

    /// <summary>
    /// Turns each row with one open column into a bound on that column, and sets aside those with none.
    /// </summary>
    public void AbsorbShortRows()
    {
        for (int pass = 0, before = -1; pass < AbsorbingPasses && _absorbed.Count > before; pass++)
        {
            before = _absorbed.Count;
            for (int row = 0; row < Cone.RowCount; row++)
            {
                if (IsInDoubt[row])
                    AbsorbIfShort(row);
            }
        }
    }

    /// <summary>Adds to a row's dual, and takes the same from its columns' reduced costs.</summary>
    public void Shift(int row, double change)
    {
        Duals[row] += change;
        for (int k = Cone.Starts[row]; k < Cone.Starts[row + 1]; k++)
            ReducedCosts[Cone.Columns[k]] -= change * Cone.Values[k];
    }

    /// <summary>Gives each absorbed row the part of its column's reduced cost that it holds back.</summary>
    public void ReleaseShortRows()
    {
        for (int i = _absorbed.Count - 1; i >= 0; i--)
        {
            Absorption absorbed = _absorbed[i];
            double reducedCost = ReducedCosts[Cone.Columns[absorbed.Entry]];
            if (reducedCost > 0 ? absorbed.StopsFall : absorbed.StopsRise)
                Shift(absorbed.Row, reducedCost / Cone.Values[absorbed.Entry]);
        }
        _absorbed.Clear();
    }

    private void AbsorbIfShort(int row)
    {
        int entry = -1;
        for (int k = Cone.Starts[row]; k < Cone.Starts[row + 1]; k++)
        {
            if (!IsOpen(Cone.Columns[k]) || !Counts(Cone.Values[k]))
                continue;
            if (entry >= 0 || SetsPrice[row])
                return;
            entry = k;
        }
        if (entry < 0)
        {
            // An equation in which nothing can move has no price, which is what a dual of zero says already.
            bool hasNoPrice = Duals[row] == 0 && Cone.RowLower[row] == Cone.RowUpper[row];
            IsInDoubt[row] = SetsPrice[row] && !hasNoPrice;
            return;
        }

        int column = Cone.Columns[entry];
        bool isRising = Cone.Values[entry] > 0;
        bool stopsRise = CanRise(column) && (isRising ? Cone.RowUpper[row] : Cone.RowLower[row]) == 0;
        bool stopsFall = CanFall(column) && (isRising ? Cone.RowLower[row] : Cone.RowUpper[row]) == 0;
        if (stopsRise)
            Cone.ColumnUpper[column] = 0;
        if (stopsFall)
            Cone.ColumnLower[column] = 0;
        Shift(row, -Duals[row]);
        IsInDoubt[row] = false;
        _absorbed.Add(new Absorption(row, entry, stopsRise, stopsFall));
    }

    private readonly record struct Absorption(int Row, int Entry, bool StopsRise, bool StopsFall);
}

/// <summary>A row of an LP at its solution. <paramref name="Id"/> is the caller's number for it.</summary>
internal readonly record struct SolvedRow(
    int Id,
    double Activity,
    double Lower,
    double Upper,
    double Dual,
    bool SetsPrice
);
