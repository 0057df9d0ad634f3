using UcTyped.Matrix;

namespace UcTyped.Tests.Solving;

/// <summary>
/// The Karush-Kuhn-Tucker conditions of the model as assembled, at fixed integers. They hold for any right set of
/// duals, unique or not.
/// </summary>
internal static class Optimality
{
    public static void AssertDualsOf(RoutineResult result)
    {
        Routine routine = result.AsSolved<Routine>();
        RowSet rows = routine.Assembler.Constraints;
        RowSet objective = routine.Assembler.Objective;
        double[] point = result.Store.Values;
        double[] reduced = new double[routine.Model.ColumnCount];
        double[] size = new double[routine.Model.ColumnCount];
        Add(1, objective.ColumnsOf(0), objective.ValuesOf(0));
        for (int term = 0; term < objective.Squares.Count; term++)
        {
            Add(
                2 * objective.Squares[term].Weight * objective.Squares.Root(term, point),
                objective.Squares.ColumnsOf(term),
                objective.Squares.ValuesOf(term)
            );
            for (int k = 0; k < objective.Squares[term].Length; k++)
            {
                size[objective.Squares.ColumnsOf(term)[k]] +=
                    2 * objective.Squares[term].Weight * Math.Abs(objective.Squares.ValuesOf(term)[k]);
            }
        }
        for (int row = 0; row < rows.Count; row++)
        {
            double dual = result.Store.Duals[rows.Keys[row]];
            double activity = rows.Activity(row, point);
            AssertPushesOnlyAtLimit(
                Binding.Model.LabelIn(routine.Model.Constraints, rows.Keys[row]),
                dual,
                1e-5,
                activity,
                rows.Lower(row),
                rows.Upper(row)
            );
            Add(-dual, rows.ColumnsOf(row), rows.ValuesOf(row));
        }
        foreach (Variable variable in routine.Model.Variables.Where(variable => !variable.IsInteger))
        {
            for (int column = variable.Offset; column < variable.Offset + variable.Size; column++)
            {
                AssertPushesOnlyAtLimit(
                    routine.Model.ColumnLabel(column),
                    reduced[column],
                    1e-4 + (5e-5 * size[column]),
                    point[column],
                    variable.Lower,
                    variable.Upper
                );
            }
        }

        void Add(double scale, ReadOnlySpan<int> columns, ReadOnlySpan<double> values)
        {
            for (int k = 0; k < columns.Length; k++)
            {
                reduced[columns[k]] += scale * values[k];
                size[columns[k]] += 1e-3 * Math.Abs(scale * values[k]);
            }
        }
    }

    private static void AssertPushesOnlyAtLimit(
        string name,
        double force,
        double tolerance,
        double value,
        double lower,
        double upper
    ) =>
        Assert.True(
            Math.Abs(force) <= tolerance || Math.Abs(value - (force > 0 ? lower : upper)) <= 1e-5,
            $"{name} is {value} in [{lower}, {upper}], with a dual of {force}."
        );
}
