using System.Runtime.InteropServices;
using UcTyped.Highs;
using UcTyped.Matrix;
using UcTyped.Solving.Blocks;
using UcTyped.Solving.Prices;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.FixedIntegers;

/// <summary>
/// Solves the model with its integer columns fixed, which gives the true cost of a commitment and all duals.
/// </summary>
internal sealed class FixedLp : IPricedLp, IDisposable
{
    // Each refinement quarters the grid, so far fewer do; the rest is for solutions that move along it.
    private const int MostRefinements = 80;

    // A dual ascent that has failed this often will go on failing.
    private const int MostGuesses = 4;

    // With the factor, this spans nine orders of magnitude before an LP is believed to be unbounded.
    private const int MostWidenings = 6;
    private const double WideningFactor = 30;

    // Rows of shift factors this long leave presolve nothing to find, and take it longer than the solve.
    private const int DenseRow = 200;

    // A solution on the chords next to the centre is off by half their difference in slope, so this quarters the grid.
    private const double ResolutionForError = 0.5;

    private readonly FullModel _full;
    private readonly SolveRun _run;
    private readonly FixedModel _model;
    private readonly ChordGrid _grid;
    private readonly DualAscent _ascent;
    private readonly double[] _gradient;
    private readonly double[] _start;
    private double[] _rowDuals = [];
    private bool _isGuessSettled;
    private int _guesses;
    private int _pricedRows;

    public FixedLp(FullModel full, SolveRun run)
    {
        _full = full;
        _run = run;
        Lp = new WarmLp(run) { TakesDenseSteps = true };
        Point = new double[full.ColumnCount];
        _gradient = new double[full.ColumnCount];
        _start = new double[full.ColumnCount];
        _model = new FixedModel(full, Lp);
        _grid = new ChordGrid(full, _model.Columns, Lp);
        _ascent = new DualAscent(Lp.Model);
    }

    public WarmLp Lp { get; }

    public double[] Point { get; }

    /// <summary>The true cost of <see cref="Point"/>.</summary>
    public double Cost { get; private set; }

    /// <summary>A lower bound on the cost at these integers.</summary>
    public double Bound { get; private set; }

    /// <summary>Solves at the integers of a point, whose other columns serve as a first guess.</summary>
    /// <param name="start">The point.</param>
    /// <param name="gap">
    /// The relative error in cost that is enough, or 0 to refine until the duals are exact too.
    /// </param>
    /// <param name="confirm">Whether a verdict of infeasible must be certain.</param>
    /// <param name="prices">A guess at the prices of the links by id, from which a first solve is much faster.</param>
    public RunStatus Solve(double[] start, double gap, bool confirm, Dictionary<long, double>? prices = null)
    {
        if (!_model.IsCurrent)
        {
            _model.Build();
            _grid.Build();
            _pricedRows = 0;
        }
        if (!_model.SetLimits(start) && !_model.SetLimits(Propagation.WithImpliedIntegers(_full, start)))
            return RunStatus.Infeasible;
        _model.LoadRowsNeededAt(start);
        bool isDense = Lp.Model.EntryCount > (long)DenseRow * Lp.Model.RowCount;
        if (Lp.Highs.Presolves == isDense)
            Lp.Highs.Presolves = !isDense;
        ReadOnlySpan<int> kept = _model.Columns.Kept;
        for (int i = 0; i < kept.Length; i++)
            _start[i] = start[kept[i]];
        _guesses = 0;
        double rough = _grid.RoughResolution(_start);
        Aim(_start, rough);

        if (prices is not null && !Lp.HasBasis && StartAt(prices) is RunStatus.Infeasible && !confirm)
            return RunStatus.Infeasible;
        int refinements = 0;
        int widenings = 0;
        while (refinements < MostRefinements)
        {
            _grid.Write();
            RunStatus status = _isGuessSettled && TryGuess() ? RunStatus.Optimal : Lp.Run(confirm);
            if (status == RunStatus.Unbounded && (_model.LoadAllRows() || (rough > 0 && widenings++ < MostWidenings)))
            {
                _grid.Centre(_start, rough * Math.Pow(WideningFactor, widenings));
                continue;
            }
            if (status != RunStatus.Optimal)
                return status;
            _pricedRows = Lp.Model.RowCount;
            _model.Columns.Expand(Lp.Solution, Point);
            bool isFeasible = !_model.LoadRowsViolatedAt(Point);
            Cost = _full.Objective.At(Point);
            Bound = Cost - _grid.CostError();
            double error = _grid.SlopeError();
            if (isFeasible && (error == 0 || (gap > 0 && SolveProgress.RelativeGap(Cost, Bound) <= gap)))
                return RunStatus.Optimal;
            refinements += isFeasible ? 1 : 0;
            double resolution = ResolutionForError * error;
            Aim(Lp.Solution, isFeasible ? resolution : Math.Max(resolution, rough));
        }
        return RunStatus.Failed;
    }

    public void Describe(ActiveSet active) => _model.Describe(active, Point);

    public List<Entry> PriceChanges(IEnumerable<Entry> dualChanges)
    {
        LinearProgram rows = _full.Rows;
        Array.Clear(_gradient);
        Array.Clear(_rowDuals);
        foreach ((int row, double change) in dualChanges)
        {
            _rowDuals[row] = change;
            for (int k = rows.Starts[row]; k < rows.Starts[row + 1]; k++)
                _gradient[rows.Columns[k]] -= change * rows.Values[k];
        }
        _full.Substitution.PriceOut(_gradient, _rowDuals);

        List<Entry> changes = [];
        for (int row = 0; row < _full.ConstraintCount; row++)
        {
            if (_rowDuals[row] != 0 && _full.IsPriced[row])
                changes.Add(new Entry((int)rows.RowIds[row], _rowDuals[row]));
        }
        return changes;
    }

    public void WriteDuals(double[] duals, ActiveSet? shifted = null)
    {
        _rowDuals = Buffers.AtLeast(_rowDuals, _full.Rows.RowCount);
        _full.Objective.Cost.CopyTo(_gradient, 0);
        _grid.AddSlopes(_gradient);
        _model.RecoverDuals(_gradient, _rowDuals, shifted);
        Array.Clear(duals);
        long[] keys = _full.Rows.RowIds;
        ReadOnlySpan<long> bits = MemoryMarshal.Cast<double, long>(_rowDuals.AsSpan(0, _full.ConstraintCount));
        // Few rows have a dual, so the zeros between them are skipped in bulk.
        for (int row = 0; bits[row..].IndexOfAnyExcept(0) is >= 0 and int skipped; row++)
        {
            row += skipped;
            duals[keys[row]] = _rowDuals[row] + 0.0;
        }
    }

    public void Dispose() => Lp.Dispose();

    /// <summary>Takes the dual ascent's answer for the LP's, if it meets the conditions of optimality.</summary>
    private bool TryGuess()
    {
        _isGuessSettled = false;
        Lp.MakeRoom();
        Array.Clear(Lp.Solution);
        _ascent.Values.AsSpan(0, _model.Columns.Kept.Length).CopyTo(Lp.Solution);
        _ascent.Prices.AsSpan(0, Lp.Model.RowCount).CopyTo(Lp.RowDuals);
        _grid.WriteSlopesAtCentres(Lp.RowDuals);
        return Lp.TryAccept();
    }

    private RunStatus StartAt(Dictionary<long, double> prices)
    {
        _isGuessSettled = false;
        _grid.Write();
        var partition = Partition.ByOwners(Lp.Model, _full.Model.Structure, hasAllRows: false);
        var blocks = new PricedBlocks(Lp.Model, partition, prices, _run);
        do
        {
            if (blocks.Run() is not RunStatus.Optimal and var status)
                return status;
            _model.Columns.Expand(blocks.Solution, Point);
        } while (_model.LoadDeferredRowsViolatedAt(Point));
        return ShiftedLp.Start(Lp, blocks, _run);
    }

    /// <summary>
    /// Lays the finest grid where the dual ascent ends, or else one of the given resolution around the columns.
    /// </summary>
    private void Aim(double[] columns, double resolution)
    {
        int count = _model.Columns.Kept.Length;
        _isGuessSettled = false;
        if (_full.Objective.Squares.Count > 0 && _guesses++ < MostGuesses)
        {
            _ascent.Prepare(count);
            columns.AsSpan(0, count).CopyTo(_ascent.Values);
            Array.Clear(_ascent.Prices);
            Lp.RowDuals.AsSpan(0, _pricedRows).CopyTo(_ascent.Prices);
            if (_grid.Describe(_ascent) && _ascent.Run(count, _grid.Links))
            {
                columns = _ascent.Values;
                resolution = 0;
                _isGuessSettled = true;
            }
        }
        _grid.Centre(columns, resolution);
    }
}
