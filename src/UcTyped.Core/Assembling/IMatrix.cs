using UcTyped.Binding;

namespace UcTyped.Matrix;

/// <summary>
/// A model's rows as the solver takes them. Columns beyond the routine's own are continuous and not negative.
/// </summary>
internal interface IMatrix
{
    Model Model { get; }

    int ColumnCount { get; }

    RowSet Constraints { get; }

    RowSet Cuts { get; }

    /// <summary>One row, or none if there is no objective.</summary>
    RowSet Objective { get; }
}
