using UcTyped.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped.Routines;

/// <summary>
/// One side of the units' output limits as numbers, read from the formula and the row that a subclass has overridden.
/// Big Ms, ramps and non-spinning reserve need numbers, and a formula can hold any variable.
/// </summary>
/// <param name="routine">The routine whose rows are read.</param>
/// <param name="direction">1 for the upper limit, −1 for the lower.</param>
internal sealed class StatedLimits(UC routine, int direction)
{
    private const int NoColumn = -1;

    private readonly RowSet _rows = new();
    private readonly ColumnMarks _marks = new(routine.Model.ColumnCount);
    private readonly Limit[] _limits = new Limit[routine.Gens.Count * routine.Slots.Count];

    public Limit this[Gen g, Slot t] => _limits[(g.Index * routine.Slots.Count) + t.Index];

    public StatedLimits Read(string formula, string constraint)
    {
        RowFamily family = Assemble(formula);
        for (int row = 0; row < _rows.Count; row++)
            ReadFormula(row, _rows.Keys[row] - family.Offset);
        family = Assemble(constraint);
        for (int row = 0; row < _rows.Count; row++)
            ReadConstraint(row, _rows.Keys[row] - family.Offset);
        return this;
    }

    private RowFamily Assemble(string member)
    {
        var family = (RowFamily)routine.Model.Members[member];
        _rows.Clear();
        var writer = new RowWriter(_rows, family, _marks);
        family.Loop(ref writer);
        writer.Finish();
        return family;
    }

    private void ReadFormula(int row, int flat)
    {
        double running = Evaluate(row, flat, scale: 1, skipped: NoColumn, atWidest: false);
        _limits[flat] = new Limit(
            Running: running,
            Starting: running + Coefficient(row, routine.Vgd.Offset + flat),
            Widest: Evaluate(row, flat, scale: 1, skipped: NoColumn, atWidest: true),
            Allowed: direction * double.PositiveInfinity
        );
    }

    private void ReadConstraint(int row, int flat)
    {
        int output = routine.Pg.Offset + flat;
        double coefficient = Coefficient(row, output);
        Sense otherSide = direction * coefficient > 0 ? Sense.AtLeast : Sense.AtMost;
        if (coefficient == 0 || _rows.Senses[row] == otherSide)
            return;
        double allowed = Evaluate(row, flat, scale: -1 / coefficient, skipped: output, atWidest: true);
        _limits[flat] = _limits[flat] with { Allowed = allowed };
    }

    private double Coefficient(int row, int column) =>
        _rows.ColumnsOf(row).IndexOf(column) is >= 0 and int entry ? _rows.ValuesOf(row)[entry] : 0;

    /// <summary>
    /// A multiple of a row while its unit is on. Other variables are nearest 0, or where they widen the limit most.
    /// </summary>
    private double Evaluate(int row, int flat, double scale, int skipped, bool atWidest)
    {
        ReadOnlySpan<int> columns = _rows.ColumnsOf(row);
        bool isTop = _rows.Senses[row] == Sense.Between && direction * scale < 0;
        double sum = -scale * (isTop ? _rows.Upper(row) : _rows.Rhs[row]);
        for (int entry = 0; entry < columns.Length; entry++)
        {
            double weight = scale * _rows.ValuesOf(row)[entry];
            if (columns[entry] == routine.Ugd.Offset + flat)
                sum += weight;
            else if (columns[entry] != skipped && weight != 0)
                sum += weight * ValueOf(columns[entry], weight, atWidest);
        }
        return sum;
    }

    private double ValueOf(int column, double weight, bool atWidest)
    {
        // A condition may lift the limit altogether, and a maximum is not followed into its pieces.
        if (_rows.Inner.Owns(column))
            return atWidest ? direction * weight * double.PositiveInfinity : 0;
        Variable variable = Binding.Model.OwnerIn(routine.Model.Variables, column);
        if (atWidest)
            return direction * weight > 0 ? variable.Upper : variable.Lower;
        return Math.Min(Math.Max(0, variable.Lower), variable.Upper);
    }

    /// <summary>The limit of one unit that is on, in one slot.</summary>
    /// <param name="Running">By the formula, with other variables at rest.</param>
    /// <param name="Starting">The same in the slot of a start.</param>
    /// <param name="Widest">By the formula, at its widest; may be infinite.</param>
    /// <param name="Allowed">By the row, at its widest; infinite if there is none.</param>
    internal readonly record struct Limit(double Running, double Starting, double Widest, double Allowed);
}
