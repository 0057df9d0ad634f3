using UcTyped.Matrix;

namespace UcTyped.Solving;

/// <summary>A model's rows in the units that the solver works in.</summary>
internal interface ISolverMatrix : IMatrix
{
    /// <summary>Rises when anything in the constraints but their limits changes.</summary>
    int CoefficientsVersion { get; }

    /// <summary>The bounds that the variables declare.</summary>
    Intervals DeclaredBounds { get; }

    /// <summary>Whether the duals of a constraint's rows are read as prices.</summary>
    bool IsPriced(int key);
}
