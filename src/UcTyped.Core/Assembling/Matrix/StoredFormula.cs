using System.ComponentModel;

namespace UcTyped.CompilerServices;

/// <summary>
/// What a local variable that holds a formula or a relation becomes in generated code. The default is zero, or no row.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct StoredFormula
{
    internal StoredFormula(int lastPiece, Sense sense)
    {
        LastPiece = lastPiece;
        Sense = sense;
    }

    internal int LastPiece { get; }

    internal Sense Sense { get; }

    /// <summary>Those of a range.</summary>
    internal (double Low, double High) Ends { get; init; }
}
