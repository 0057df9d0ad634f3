using UcTyped.Matrix;

namespace UcTyped.Routines;

/// <summary>One row of a constraint as the solver gets it, with every variable on the left.</summary>
internal readonly struct AssembledRow(RowSet rows, int row)
{
    public double Rhs => rows.Rhs[row];

    /// <summary>Null where the constraint gives no row.</summary>
    public static AssembledRow? Of(Routine routine, string constraint, int flat)
    {
        RowSet rows = routine.Assembler.Constraints;
        int row = Array.BinarySearch(rows.Keys, 0, rows.Count, routine.Model.Members[constraint].Offset + flat);
        return row < 0 ? null : new AssembledRow(rows, row);
    }

    public double CoefficientOf(int column) => FirstCoefficientAmong(column, count: 1);

    /// <summary>The coefficient of the first of a variable's columns in the row; zero if it has none.</summary>
    public double FirstCoefficientOf(Variable variable) => FirstCoefficientAmong(variable.Offset, variable.Size);

    private double FirstCoefficientAmong(int firstColumn, int count)
    {
        int entry = rows.ColumnsOf(row).IndexOfAnyInRange(firstColumn, firstColumn + count - 1);
        return entry < 0 || count == 0 ? 0 : rows.ValuesOf(row)[entry];
    }
}
