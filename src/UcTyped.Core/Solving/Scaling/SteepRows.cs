using UcTyped.Binding;
using UcTyped.Matrix;

namespace UcTyped.Solving.Scaling;

/// <summary>
/// Gives larger units to the rows that turn ordinary columns into a far finer measure, as a cost curve turns output
/// into money, and to the columns in that measure. A MIP's column is scaled by its steepest coefficient, so one slope
/// of 1e8 would leave the output a coefficient of 1e-8 in the balance, which HiGHS drops or misjudges.
/// </summary>
/// <param name="model">The model.</param>
/// <param name="magnitudes">The size of each column.</param>
/// <param name="units">The unit of each column, which this raises.</param>
internal sealed class SteepRows(Model model, Magnitudes magnitudes, double[] units)
{
    // Above the slopes of cost curves in dollars on the usual bases, with which HiGHS copes.
    private const double Steep = 1 << 14;

    // A cost by unit, its sum by slot, and a limit on the total.
    private const int Passes = 3;

    // Coefficients cancel if their sum is at most this share of their sizes. That allows for a tap on one angle.
    private const double Cancelling = 0.1;

    // The columns whose unit is settled: a tolerance on them must mean what it does in other rows.
    private readonly bool[] _isOrdinary = new bool[units.Length];

    /// <summary>Raises the units of the steep constraints, and of the columns that only they measure.</summary>
    public void Level(RowSet rows, double[] rowUnits)
    {
        for (int pass = 0; pass < Passes; pass++)
        {
            int[] steep = [.. Enumerable.Range(0, rows.Count).Where(row => IsSteep(rows, row, rowUnits[row]))];
            if (steep.Length == 0)
                return;
            FindOrdinaryColumns(rows, steep);
            Dictionary<int, double> raised = [];
            foreach (int row in steep)
            {
                rowUnits[row] = UnitOf(rows, row, rowUnits[row]);
                NoteOtherColumns(rows, row, rowUnits[row], raised);
            }
            foreach ((int column, double unit) in raised)
            {
                units[column] = unit;
                _isOrdinary[column] = true;
            }
        }
    }

    /// <summary>A row's unit, raised if the row is steep in it.</summary>
    public double UnitOf(RowSet rows, int row, double unit)
    {
        if (!IsSteep(rows, row, unit))
            return unit;
        double gentlest = double.PositiveInfinity;
        double steepest = 0;
        for (int k = rows.Starts[row]; k < rows.Starts[row + 1]; k++)
        {
            if (!IsContinuous(rows, k) || !_isOrdinary[rows.Columns[k]])
                continue;
            gentlest = Math.Min(gentlest, Slope(rows, k));
            steepest = Math.Max(steepest, Slope(rows, k));
        }
        // The gentlest slope becomes 1, unless the steepest would then still be steep.
        return steepest > Steep * unit
            ? Math.Max(unit, PowerOfTwoBelow(Math.Max(gentlest, 2 * steepest / Steep)))
            : unit;
    }

    private static double PowerOfTwoBelow(double size) => Math.ScaleB(1, Math.ILogB(size));

    private double Slope(RowSet rows, int entry) => Math.Abs(rows.Values[entry]) * units[rows.Columns[entry]];

    private bool IsContinuous(RowSet rows, int entry) =>
        !magnitudes.IsInteger[rows.Columns[entry]] && rows.Values[entry] != 0;

    private bool FitsItsUnit(int column) =>
        !magnitudes.IsInteger[column] && magnitudes[column] <= Steep * units[column];

    private bool IsSteep(RowSet rows, int row, double unit)
    {
        for (int k = rows.Starts[row]; k < rows.Starts[row + 1]; k++)
        {
            if (IsContinuous(rows, k) && Slope(rows, k) > Steep * unit)
                return !HasDifference(rows, row);
        }
        return false;
    }

    /// <summary>
    /// Whether the coefficients of some variable cancel, as those of angles do. Its terms may then be far larger than
    /// their sum, which is what the row must hold.
    /// </summary>
    private bool HasDifference(RowSet rows, int row)
    {
        Dictionary<Variable, (double Sum, double Size)> byVariable = [];
        for (int k = rows.Starts[row]; k < rows.Starts[row + 1]; k++)
        {
            if (!IsContinuous(rows, k))
                continue;
            Variable variable = Model.OwnerIn(model.Variables, rows.Columns[k]);
            (double sum, double size) = byVariable.GetValueOrDefault(variable);
            byVariable[variable] = (sum + rows.Values[k], size + Math.Abs(rows.Values[k]));
        }
        return byVariable.Values.Any(total => Math.Abs(total.Sum) <= Cancelling * total.Size);
    }

    /// <summary>Those whose size fits their unit, and those that share a row with one, unless it is steep.</summary>
    private void FindOrdinaryColumns(RowSet rows, int[] steep)
    {
        for (int row = 0; row < rows.Count; row++)
        {
            bool isShared = false;
            foreach (int column in rows.ColumnsOf(row))
                isShared |= FitsItsUnit(column);
            isShared = isShared && Array.BinarySearch(steep, row) < 0;
            foreach (int column in rows.ColumnsOf(row))
                _isOrdinary[column] |= isShared || FitsItsUnit(column);
        }
    }

    /// <summary>Notes for each column that is not ordinary the unit that gives it a coefficient of about 1.</summary>
    private void NoteOtherColumns(RowSet rows, int row, double rowUnit, Dictionary<int, double> raised)
    {
        for (int k = rows.Starts[row]; k < rows.Starts[row + 1]; k++)
        {
            int column = rows.Columns[k];
            if (!IsContinuous(rows, k) || _isOrdinary[column])
                continue;
            double unit = PowerOfTwoBelow(rowUnit / Math.Abs(rows.Values[k]));
            if (unit > raised.GetValueOrDefault(column, units[column]))
                raised[column] = unit;
        }
    }
}
