using UcTyped.CompilerServices;

namespace UcTyped.Matrix;

/// <summary>
/// A matrix that may hold only some rows of its lazy constraints, and writes others when a point needs them.
/// </summary>
internal interface IGrowingMatrix : IMatrix
{
    /// <inheritdoc cref="Separator.AddRowsNeededAt"/>
    bool AddRowsNeededAt(double[] point, bool looksAhead);

    /// <summary>
    /// Writes the rows that the last point met exactly, if it broke none. False if none was added, as it never is to
    /// a matrix whose duals nothing reads.
    /// </summary>
    /// <param name="keepsCopies">Whether a constraint needs each of several rows that are the same.</param>
    bool AddMetRows(Predicate<RowFamily> keepsCopies) => false;

    /// <summary>Writes every row of the constraints that have few enough. False if none was added.</summary>
    bool AddAllRows();
}
