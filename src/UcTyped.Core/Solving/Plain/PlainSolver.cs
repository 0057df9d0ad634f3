using UcTyped.Highs;
using UcTyped.Matrix;

namespace UcTyped.Solving.Plain;

/// <summary>
/// Gives HiGHS the assembled buffers as they are, with only the options that its known faults need, and tangents for
/// squares. It shares no reduction or heuristic with the guided search, so each checks the other.
/// </summary>
internal sealed class PlainSolver : IMipObserver, IDisposable
{
    // Of the gap: the LP only finds the first tangents for the MIP.
    private const double RelaxationShare = 0.1;

    // The tangents underestimate the squares, and the rest of the gap is kept for that.
    private const double QuadraticShare = 0.8;

    // A schedule's cost is what the gap is measured from, so its squares are refined well inside the gap.
    private const double ScheduleShare = 0.02;

    // The distance to a tangent point is the square root of the violation that HiGHS tolerates, which is too far for
    // prices.
    private const double PricingScale = 1e3;

    // Reaches that far in a handful of solves.
    private const double ReachFactor = 30;

    // A square that is still unbounded this far out is taken to be so.
    private const double FarthestReach = 1e6;

    // Each round of tangents quarters their error, so only tolerances keep an LP going this long.
    private const int MostRounds = 200;

    private readonly ISolverMatrix _matrix;
    private readonly bool[] _isInteger;
    private readonly SolveRun _run;
    private readonly HighsInstance _highs;
    private readonly RowSet _rows;
    private readonly Objective _objective;
    private readonly LinearProgram _model;
    private readonly int[] _integrality;
    private readonly int _columnCount;
    private readonly List<Tangent> _tangents = [];
    private readonly SparseRow _row = new();
    private readonly double[] _solution;
    private double _reach = 1;
    private double _tangentScale = 1;

    public PlainSolver(ISolverMatrix matrix, SolveRun run)
    {
        _run = run;
        _rows = matrix.Constraints;
        _columnCount = matrix.ColumnCount;
        _matrix = matrix;
        _objective = new Objective(_columnCount);
        _objective.Load(matrix.Objective);
        _model = LinearProgram.Over(_rows);
        _model.Offset = _objective.Constant;
        _integrality = new int[_columnCount + Squares.Count];
        foreach (Variable variable in matrix.Model.Variables)
        {
            for (int column = variable.Offset; column < variable.Offset + variable.Size; column++)
            {
                _model.AddColumn(
                    column,
                    _objective.Cost[column],
                    matrix.DeclaredBounds.Lower[column],
                    matrix.DeclaredBounds.Upper[column]
                );
                _integrality[column] = variable.IsInteger ? 1 : 0;
            }
        }
        _isInteger = Array.ConvertAll(_integrality, kind => kind == 1);
        _objective.ProveIndicators(matrix, _isInteger);
        for (int term = 0; term < Squares.Count; term++)
        {
            (double lower, double upper) = Squares[term].SquareBounds;
            _model.AddColumn(_columnCount + term, Squares[term].Weight, lower, upper);
        }
        _solution = new double[_model.ColumnCount];
        _highs = new HighsInstance(run);
    }

    private SquareSet Squares => _objective.Squares;

    /// <summary>Leaves the best solution and the bound in the run.</summary>
    public RunStatus Search()
    {
        if (!_integrality.Contains(1) || Squares.Count > 0)
        {
            _run.Step("relaxation");
            RunStatus relaxed = SolveLp(RelaxationShare * _run.Gap);
            if (
                relaxed is RunStatus.Infeasible or RunStatus.Stopped
                || (relaxed != RunStatus.Optimal && !_integrality.Contains(1))
            )
            {
                return relaxed;
            }
            if (relaxed == RunStatus.Optimal)
                _run.RaiseBound(LpObjective);
        }
        if (_integrality.Contains(1))
            return SolveMip();
        _run.Offer(_solution, _objective.At(_solution));
        return RunStatus.Optimal;
    }

    /// <summary>Solves with the integers of a point fixed, and leaves the solution in the run.</summary>
    public RunStatus SolveForPrices(double[] integers)
    {
        _tangentScale = PricingScale;
        RunStatus status = SolveFixed(integers, gap: 0);
        if (status != RunStatus.Optimal)
            return status;
        _run.Replace(_solution, _objective.At(_solution));
        return _model.ColumnCount == 0 || _highs.HasDuals ? status : RunStatus.Failed;
    }

    /// <summary>What <see cref="SolveForPrices"/> found.</summary>
    public SolvedLp Solved()
    {
        double[] columnDuals = new double[_model.ColumnCount];
        double[] rowDuals = new double[_rows.Count + _tangents.Count];
        if (_model.ColumnCount > 0)
            _highs.Read(default, columnDuals, rowDuals);
        return new SolvedLp(_matrix, _model, _isInteger, _solution) { ColumnDuals = columnDuals, RowDuals = rowDuals };
    }

    /// <summary>The optimum of the last LP.</summary>
    public double LpObjective => _model.ColumnCount == 0 ? _model.Offset : _highs.Objective;

    public void OnSolution(ReadOnlySpan<double> columns)
    {
        columns.CopyTo(_solution);
        RoundIntegers();
        _run.Offer(_solution, _objective.At(_solution));
    }

    public bool OnBound(double bound)
    {
        if (double.IsFinite(bound))
            _run.RaiseBound(bound);
        return false;
    }

    public void Dispose() => _highs.Dispose();

    private RunStatus SolveMip()
    {
        double gap = Squares.Count > 0 ? QuadraticShare * _run.Gap : _run.Gap;
        var rounds = new RoundCounter(_run);
        _run.HasDoubtfulBound |= FaintLimits.AreIn(_model, _integrality);
        do
        {
            _run.Step("branch and cut");
            Pass(_integrality);
            _highs.Set("mip_rel_gap", gap);
            if (_run.HasSolution)
            {
                _highs.Start([
                    .. _run.Best,
                    .. Enumerable.Range(0, Squares.Count).Select(term => Math.Pow(Squares.Root(term, _run.Best), 2)),
                ]);
            }
            RunStatus status = _highs.Run(this);
            if (status == RunStatus.Failed && SolveLp(1) == RunStatus.Unbounded)
                return RunStatus.Unbounded;
            if (status is not (RunStatus.Optimal or RunStatus.Stopped) || !_highs.HasSolution)
                return status;
            _highs.Read(_solution);
            OnSolution(_solution);
            OnBound(_highs.MipBound);
            if (status == RunStatus.Stopped || Squares.Count == 0 || _run.IsProven)
                return _run.IsProven ? RunStatus.Optimal : status;

            int before = _tangents.Count;
            AddViolatedTangents(ScheduleShare * _run.Gap);
            if (SolveFixed([.. _solution], ScheduleShare * _run.Gap) == RunStatus.Optimal)
                _run.Offer(_solution, _objective.At(_solution));
            if (_tangents.Count == before)
                gap /= 4;
        } while (!_run.IsProven && rounds.TryAnother(foundConstraints: false));
        return RunStatus.Optimal;
    }

    private RunStatus SolveFixed(double[] integers, double gap)
    {
        double[] lower = [.. _model.ColumnLower];
        double[] upper = [.. _model.ColumnUpper];
        int[] fixedColumns = [.. Enumerable.Range(0, _columnCount).Where(column => _integrality[column] == 1)];
        if (
            fixedColumns.Any(column => Tolerance.Excess(Math.Round(integers[column]), lower[column], upper[column]) > 0)
        )
        {
            return RunStatus.Infeasible;
        }
        foreach (int column in fixedColumns)
            _model.ColumnLower[column] = _model.ColumnUpper[column] = Math.Round(integers[column]);
        RunStatus status = SolveLp(gap);
        lower.CopyTo(_model.ColumnLower, 0);
        upper.CopyTo(_model.ColumnUpper, 0);
        RoundIntegers();
        return status;
    }

    /// <summary>Solves, adding tangents until the cost is within a gap, or with 0 until none is violated.</summary>
    private RunStatus SolveLp(double gap)
    {
        if (_model.ColumnCount == 0)
            return _model.HoldsAtZero() ? RunStatus.Optimal : RunStatus.Infeasible;
        Pass(integrality: default);
        for (int round = 0; ; round++)
        {
            RunStatus status = _highs.Run();
            if (status == RunStatus.Unbounded && TryAddFarTangents())
                continue;
            if (status != RunStatus.Optimal)
                return status;
            _highs.Read(_solution);
            if (round >= MostRounds || !AddViolatedTangents(gap))
                return status;
        }
    }

    private bool AddViolatedTangents(double gap)
    {
        double allowed = gap * Math.Max(Math.Abs(_highs.Objective), 1) / Math.Max(Squares.Count, 1);
        int before = _tangents.Count;
        for (int term = 0; term < Squares.Count; term++)
        {
            (Tangent cut, double shortfall) = Tangent.At(_objective, term, _solution, _solution[_columnCount + term]);
            if (
                shortfall
                > Math.Max(
                    allowed,
                    Math.Abs(Squares[term].Weight)
                        * (Tolerance.Tangent / _tangentScale)
                        * Math.Max(cut.Root * cut.Root, 1)
                )
            )
            {
                Add(cut);
            }
        }
        return _tangents.Count > before;
    }

    /// <summary>For an LP that is unbounded until its squares have tangents far enough out.</summary>
    private bool TryAddFarTangents()
    {
        if (Squares.Count == 0 || _reach > FarthestReach)
            return false;
        for (int term = 0; term < Squares.Count; term++)
        {
            Add(new Tangent(term, _reach));
            Add(new Tangent(term, -_reach));
        }
        _reach *= ReachFactor;
        return true;
    }

    private void Add(Tangent tangent)
    {
        _tangents.Add(tangent);
        Send(tangent);
    }

    private void Pass(ReadOnlySpan<int> integrality)
    {
        if (integrality.IsEmpty)
            _highs.Pass(_model);
        else
            _highs.PassGuardedMip(_model, integrality, provesBound: true);
        _tangents.ForEach(Send);
    }

    private void Send(Tangent tangent)
    {
        double limit = tangent.Write(_objective, _row);
        _row.Add(_columnCount + tangent.Term, 1);
        double[] values = [.. _row.Values.ToArray().Select(value => _tangentScale * value)];
        _highs.AddRow(_tangentScale * limit, double.PositiveInfinity, _row.Columns, values);
    }

    private void RoundIntegers()
    {
        for (int column = 0; column < _columnCount; column++)
            _solution[column] = (_integrality[column] == 1 ? Math.Round(_solution[column]) : _solution[column]) + 0.0;
    }
}
