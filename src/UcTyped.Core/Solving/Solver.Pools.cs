using UcTyped.CompilerServices;
using UcTyped.Highs;
using UcTyped.Solving.Plain;

namespace UcTyped.Solving;

// Lazy constraints whose rows are not all written. Each round solves with those in hand, and writes those that it
// breaks.
internal sealed partial class Solver
{
    private double[]? _screened;
    private Predicate<RowFamily>? _keepsCopies;

    // Set when a search has broken off for rows that its model does not have yet.
    private bool _hasNewRows;

    private bool HasPools => _source.Model.Pooled.Length > 0;

    private RunStatus SolveUntilNoRowIsBroken(RunStatus status, double[]? point, bool areIntegersFixed)
    {
        while (true)
        {
            bool isIncomplete =
                _hasNewRows
                || (_run.HasSolution && AddRowsNeededAt(_run.Best, looksAhead: false))
                || (status == RunStatus.Unbounded && AddAllRows());
            if (isIncomplete)
            {
                if (_run.HasSolution && !areIntegersFixed)
                    point = [.. Unscaled(_run.Best)];
                _run.DropSolution();
                _solution.Clear();
                status =
                    _run.IsPastSearch && !areIntegersFixed ? Mend(point) : SolveWithRowsInHand(point, areIntegersFixed);
            }
            else if (!_solution.HasDuals || !TryPriceWithMetRows())
            {
                return status;
            }
        }
    }

    /// <summary>
    /// Prices again if the solution meets unwritten rows exactly. They change no cost, but they can forbid the next
    /// unit. True if that gave a solution, which may be another of the same cost.
    /// </summary>
    private bool TryPriceWithMetRows()
    {
        if (!_source.AddMetRows(_keepsCopies ??= family => Matrix.IsPriced(family.Offset)))
        {
            if (Array.Exists(_source.Model.Pooled, family => family.Pool is { IsFull: true, CanHoldAll: false }))
                WarnOfUnsettledPrices();
            return false;
        }

        // The new rows may change the solver's units.
        double[] best = Unscaled(_run.Best);
        Matrix.Refresh();
        Matrix.ScalePoint(best, _start);
        _run.Replace(_start, _run.Objective);
        Full.Refresh();
        if (!_run.Settings.Plain && Price(_start) == RunStatus.Optimal)
            return true;
        using var plain = new PlainSolver(Matrix, _run);
        if (PricePlainly(plain, _start) == RunStatus.Optimal)
            return true;
        WarnOfUnsettledPrices();
        return false;
    }

    /// <summary>
    /// With no time left to search, dispatches the last schedule again so that it meets the new rows.
    /// </summary>
    private RunStatus Mend(double[]? point)
    {
        _hasNewRows = false;
        Matrix.Refresh();
        if (point is not null)
        {
            Matrix.ScalePoint(point, _start);
            Full.Refresh();
            _run.WindUp();
            Price(_start);
        }

        return RunStatus.Stopped;
    }

    private bool ScreenDuringSearch(double[] point) => _hasNewRows = AddRowsNeededAt(point, looksAhead: true);

    private bool AddRowsNeededAt(double[] point, bool looksAhead) =>
        _source.AddRowsNeededAt(Unscaled(point), looksAhead);

    private bool AddAllRows()
    {
        if (Array.Find(_source.Model.Pooled, family => !family.Pool!.CanHoldAll) is { } endless)
        {
            throw new ModelException(
                $"The model is unbounded without {endless.Info.Name}, "
                    + $"which has too many rows to write. Bound its variables."
            );
        }
        return _source.AddAllRows();
    }

    private double[] Unscaled(double[] point)
    {
        _screened ??= new double[point.Length];
        Matrix.UnscalePoint(point, _screened);
        return _screened;
    }
}
