using System.Globalization;
using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped.Export;

/// <summary>Writes the model as it was assembled, before any reduction, in free MPS format.</summary>
internal sealed class MpsWriter
{
    private readonly TextWriter _text;
    private readonly Model _model;
    private readonly RowSet _rows;
    private readonly ExpandedObjective _objective;
    private readonly string _objectiveName;
    private readonly string[] _columnNames;

    // Null for a row with an infinite limit, which limits nothing.
    private readonly string?[] _rowNames;

    public MpsWriter(IMatrix matrix, TextWriter text)
    {
        _text = text;
        _model = matrix.Model;
        _rows = matrix.Constraints;
        _objective = new ExpandedObjective(matrix.Objective, _model.ColumnCount);
        var names = new MpsNames(_model);
        _objectiveName = _model.Objectives is [RowFamily objective] ? names.Of(objective, 0) : "objective";
        _columnNames =
        [
            .. _model.Variables.SelectMany(variable =>
                Enumerable.Range(0, variable.Size).Select(flat => names.Of(variable, flat))
            ),
        ];
        _rowNames = new string?[_rows.Count];
        for (int row = 0; row < _rows.Count; row++)
        {
            RowFamily family = Model.OwnerIn(_model.Constraints, _rows.Keys[row]);
            _rowNames[row] = double.IsFinite(_rows.Rhs[row]) ? names.Of(family, _rows.Keys[row] - family.Offset) : null;
        }
    }

    public void Write()
    {
        _text.WriteLine($"NAME {MpsNames.Escape(_model.Info.Name, 0)}");
        foreach (RowFamily partial in _model.Pooled.Where(family => !family.Pool!.CanHoldAll))
        {
            _text.WriteLine(
                $"* Of {MpsNames.Escape(partial.Info.Name, 0)}, only the rows that solves have needed so far are here."
            );
        }
        WriteRows();
        WriteColumns();
        WriteRightHandSides();
        WriteRanges();
        _text.WriteLine("BOUNDS");
        Array.ForEach(_model.Variables, WriteBounds);
        if (_objective.Hessian.Count > 0)
            _text.WriteLine("QUADOBJ");
        foreach (((int first, int second), double value) in _objective.Hessian.OrderBy(entry => entry.Key))
            WriteEntry(_columnNames[first], _columnNames[second], value);
        _text.WriteLine("ENDATA");
    }

    private void WriteRows()
    {
        _text.WriteLine("ROWS");
        _text.WriteLine($" N {_objectiveName}");
        for (int row = 0; row < _rows.Count; row++)
        {
            if (_rowNames[row] is { } name)
            {
                _text.WriteLine(
                    $" {_rows.Senses[row] switch { Sense.AtMost => 'L', Sense.AtLeast or Sense.Between => 'G', _ => 'E' }} {name}"
                );
            }
        }
    }

    private void WriteColumns()
    {
        (int[] starts, int[] rowOf, double[] values) = Transpose();
        _text.WriteLine("COLUMNS");
        foreach (Variable variable in _model.Variables.Where(variable => variable.Size > 0))
        {
            if (variable.IsInteger)
                _text.WriteLine("    MARKER 'MARKER' 'INTORG'");
            for (int column = variable.Offset; column < variable.Offset + variable.Size; column++)
            {
                // A column exists only by having an entry.
                if (_objective.Cost[column] != 0 || starts[column] == starts[column + 1])
                    WriteEntry(_columnNames[column], _objectiveName, _objective.Cost[column]);
                for (int k = starts[column]; k < starts[column + 1]; k++)
                    WriteEntry(_columnNames[column], _rowNames[rowOf[k]]!, values[k]);
            }
            if (variable.IsInteger)
                _text.WriteLine("    MARKER 'MARKER' 'INTEND'");
        }
    }

    private void WriteRightHandSides()
    {
        _text.WriteLine("RHS");
        if (_objective.Constant != 0)
            WriteEntry("RHS", _objectiveName, -_objective.Constant);
        for (int row = 0; row < _rows.Count; row++)
        {
            if (_rowNames[row] is { } name && _rows.Rhs[row] != 0)
                WriteEntry("RHS", name, _rows.Rhs[row]);
        }
    }

    private void WriteRanges()
    {
        int[] ranges = [.. Enumerable.Range(0, _rows.Count).Where(row => _rows.Senses[row] == Sense.Between)];
        if (ranges.Length > 0)
            _text.WriteLine("RANGES");
        foreach (int row in ranges)
        {
            // A reader takes the size of the width, which would turn an empty range into one that can be met.
            double width = _rows.Upper(row) - _rows.Lower(row);
            if (width < 0)
            {
                throw new ModelException(
                    $"{Model.LabelIn(_model.Constraints, _rows.Keys[row])}: MPS cannot hold a range whose ends cross."
                );
            }
            WriteEntry("RNG", _rowNames[row]!, width);
        }
    }

    private void WriteBounds(Variable variable)
    {
        double lower = variable.Lower;
        double upper = variable.Upper;
        foreach (string name in _columnNames.AsSpan(variable.Offset, variable.Size))
        {
            if (variable.IsInteger && lower == 0 && upper == 1)
            {
                _text.WriteLine($" BV BND {name}");
            }
            else if (double.IsInfinity(lower) && double.IsInfinity(upper))
            {
                _text.WriteLine($" FR BND {name}");
            }
            else
            {
                // Readers differ on the defaults of an integer column and on a negative upper bound, so those are
                // spelled out.
                if (lower != 0 || upper < 0)
                {
                    _text.WriteLine(
                        double.IsInfinity(lower)
                            ? $" MI BND {name}"
                            : FormattableString.Invariant($" LO BND {name} {lower}")
                    );
                }
                if (double.IsFinite(upper) || variable.IsInteger)
                {
                    _text.WriteLine(
                        double.IsInfinity(upper)
                            ? $" PL BND {name}"
                            : FormattableString.Invariant($" UP BND {name} {upper}")
                    );
                }
            }
        }
    }

    private void WriteEntry(string first, string second, double value) =>
        _text.WriteLine(string.Create(CultureInfo.InvariantCulture, $"    {first} {second} {value + 0.0}"));

    private (int[] Starts, int[] Rows, double[] Values) Transpose()
    {
        int[] written = [.. Enumerable.Range(0, _rows.Count).Where(row => _rowNames[row] is not null)];
        int[] starts = new int[_model.ColumnCount + 1];
        foreach (int row in written)
        {
            foreach (int column in _rows.ColumnsOf(row))
                starts[column + 1]++;
        }
        for (int column = 0; column < _model.ColumnCount; column++)
            starts[column + 1] += starts[column];
        int[] next = [.. starts];
        int[] rowOf = new int[starts[^1]];
        double[] values = new double[starts[^1]];
        foreach (int row in written)
        {
            for (int k = _rows.Starts[row]; k < _rows.Starts[row + 1]; k++)
            {
                int at = next[_rows.Columns[k]]++;
                rowOf[at] = row;
                values[at] = _rows.Values[k];
            }
        }
        return (starts, rowOf, values);
    }
}
