using System.Numerics;
using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped.Solving.Scaling;

/// <summary>
/// A routine's matrix in the solver's <see cref="Units"/>. The units are kept while edits change only limits and costs,
/// so that such an edit stays as cheap as it is without them.
/// </summary>
internal sealed class ScaledMatrix(IMatrix source) : ISolverMatrix
{
    // A row that was given a small unit is measured again once its limit has grown to this many of them.
    private const double Outgrown = 1024;

    private readonly CoefficientRecord _coefficients = new();
    private readonly RowSet _scaledConstraints = new();
    private readonly RowSet _scaledCuts = new();
    private readonly RowFamily[] _priced = PricedConstraints.Of(source.Model);
    private Units _units = null!;
    private RowSet _constraints = null!;
    private int[] _rowsInSmallUnits = [];
    private double[] _unitsByKey = [];
    private double[] _values = [];
    private int _constraintsVersion = -1;
    private int _sourceCoefficientsVersion = -1;
    private int _objectiveVersion = -1;
    private int _cutsVersion = -1;

    public Model Model => source.Model;

    public int ColumnCount => source.ColumnCount;

    public int CoefficientsVersion { get; private set; }

    public Intervals DeclaredBounds { get; private set; } = null!;

    public RowSet Constraints => _units.AreAllOne ? _constraints : _scaledConstraints;

    public RowSet Objective { get; } = new();

    public RowSet Cuts
    {
        get
        {
            RowSet cuts = source.Cuts;
            if (_units.AreAllOne)
                return cuts;
            if (cuts.Version != _cutsVersion)
                ScaleRows(cuts, _scaledCuts, row => _units.OfRow(cuts, row));
            _cutsVersion = cuts.Version;
            return _scaledCuts;
        }
    }

    public bool IsPriced(int key)
    {
        foreach (RowFamily family in _priced)
        {
            if ((uint)(key - family.Offset) < (uint)family.Size)
                return true;
        }
        return false;
    }

    /// <summary>Follows the routine's data as it is now.</summary>
    public void Refresh()
    {
        RowSet constraints = _constraints = source.Constraints;
        RowSet objective = source.Objective;
        bool isSame = constraints.CoefficientsVersion == _sourceCoefficientsVersion || _coefficients.Match(constraints);
        if (constraints.Version != _constraintsVersion && !(isSame && TryScaleLimits()))
            Rescale();
        _sourceCoefficientsVersion = constraints.CoefficientsVersion;
        _constraintsVersion = constraints.Version;
        if (objective.Version != _objectiveVersion)
            ScaleObjective(objective);
        _objectiveVersion = objective.Version;
    }

    /// <summary>Writes the routine's columns in the solver's units.</summary>
    public void ScalePoint(double[] point, double[] scaled) => Divide(point, _units.Columns, scaled);

    /// <summary>Writes the solver's columns in the routine's units.</summary>
    public void UnscalePoint(double[] scaled, double[] point)
    {
        double[] units = _units.Columns;
        // Adding zero turns −0 into 0.
        for (int column = 0; column < units.Length; column++)
            point[column] = (scaled[column] * units[column]) + 0.0;
    }

    /// <summary>Turns the solver's duals, by row key, into the routine's.</summary>
    public void UnscaleDuals(double[] duals)
    {
        if (!_units.AreAllOne)
            Divide(duals, _unitsByKey, duals);
    }

    /// <summary>What one of the solver's units of a constraint is in the routine's.</summary>
    public double UnitOfRow(int row) => _units.Rows[row];

    /// <summary>The same by the row's key.</summary>
    public double UnitOfKey(int key) => _units.AreAllOne ? 1 : _unitsByKey[key];

    private static void Divide(double[] values, double[] units, double[] quotients)
    {
        int i = 0;
        for (; i <= units.Length - Vector<double>.Count; i += Vector<double>.Count)
            (new Vector<double>(values, i) / new Vector<double>(units, i)).CopyTo(quotients, i);
        for (; i < units.Length; i++)
            quotients[i] = values[i] / units[i];
    }

    private void Rescale()
    {
        _coefficients.Take(_constraints);
        _units = new Units(Model, _constraints);
        _rowsInSmallUnits = [.. Enumerable.Range(0, _constraints.Count).Where(row => _units.Rows[row] < 1)];
        if (!_units.AreAllOne)
        {
            ScaleRows(_constraints, _scaledConstraints, UnitOfRow);
            _unitsByKey = new double[_constraints.Count == 0 ? 0 : _constraints.Keys[_constraints.Count - 1] + 1];
            Array.Fill(_unitsByKey, 1);
            for (int row = 0; row < _constraints.Count; row++)
                _unitsByKey[_constraints.Keys[row]] = _units.Rows[row];
        }
        DeclaredBounds = Intervals.DeclaredIn(Model);
        ScalePoint(DeclaredBounds.Lower, DeclaredBounds.Lower);
        ScalePoint(DeclaredBounds.Upper, DeclaredBounds.Upper);
        _objectiveVersion = -1;
        _cutsVersion = -1;
        CoefficientsVersion++;
    }

    /// <summary>False if a limit has outgrown its row's unit.</summary>
    private bool TryScaleLimits()
    {
        if (_units.AreAllOne)
            return true;
        foreach (int row in _rowsInSmallUnits)
        {
            double limit = Math.Abs(_constraints.Rhs[row]);
            double unit = _units.Rows[row];
            if (limit > Outgrown * unit && limit > 2 * unit * Math.Abs(_scaledConstraints.Rhs[row]))
                return false;
        }
        Divide(_constraints.Rhs, _units.Rows, _scaledConstraints.Rhs);
        for (int row = 0; row < Math.Min(_constraints.Count, _constraints.Tops.Length); row++)
            _scaledConstraints.SetTop(row, _constraints.Tops[row] / _units.Rows[row]);
        _scaledConstraints.Version = _constraints.Version;
        return true;
    }

    private void ScaleRows(RowSet rows, RowSet scaled, Func<int, double> unitOf)
    {
        scaled.Count = 0;
        for (int row = 0; row < rows.Count; row++)
        {
            double unit = unitOf(row);
            ReadOnlySpan<double> values = Scale(rows.ColumnsOf(row), rows.ValuesOf(row), unit);
            scaled.AppendLike(rows, row, rows.ColumnsOf(row), values, unit);
        }
        scaled.Version = rows.Version;
    }

    private void ScaleObjective(RowSet objective)
    {
        Objective.Count = 0;
        if (objective.Count > 0)
        {
            ReadOnlySpan<double> costs = Scale(objective.ColumnsOf(0), objective.ValuesOf(0), unit: 1);
            Objective.Append(objective.Keys[0], objective.Senses[0], objective.Rhs[0], objective.ColumnsOf(0), costs);
        }
        SquareSet squares = objective.Squares;
        Objective.Squares.Clear();
        for (int i = 0; i < squares.Count; i++)
        {
            SquareTerm term = squares[i];
            double unit = _units.OfRoot(squares.ColumnsOf(i), squares.ValuesOf(i));
            ReadOnlySpan<double> root = Scale(squares.ColumnsOf(i), squares.ValuesOf(i), unit);
            Objective.Squares.Add(
                term.Row,
                term.Weight * unit * unit,
                term.Indicator,
                term.Constant / unit,
                squares.ColumnsOf(i),
                root
            );
        }
        Objective.Version++;
    }

    /// <summary>A formula's coefficients, in a buffer that the next call overwrites.</summary>
    private ReadOnlySpan<double> Scale(ReadOnlySpan<int> columns, ReadOnlySpan<double> values, double unit)
    {
        _values = Buffers.AtLeast(_values, values.Length);
        for (int k = 0; k < values.Length; k++)
            _values[k] = values[k] * _units.Columns[columns[k]] / unit;
        return _values.AsSpan(0, values.Length);
    }
}
