namespace UcTyped.Matrix;

/// <summary>
/// A matrix that may hold only some rows of its lazy constraints, and writes others when a point needs them.
/// </summary>
internal interface IGrowingMatrix : IMatrix
{
    /// <inheritdoc cref="Separator.AddRowsNeededAt"/>
    bool AddRowsNeededAt(double[] point, bool looksAhead);

    /// <summary>Writes every row of the constraints that have few enough. False if none was added.</summary>
    bool AddAllRows();
}
