using System.ComponentModel;

namespace UcTyped.CompilerServices;

/// <summary>The state of a row where a square or a stored formula began.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct RowMark
{
    internal RowMark(int count, double constant, int piece) => (Count, Constant, Piece) = (count, constant, piece);

    internal int Count { get; }

    internal double Constant { get; }

    internal int Piece { get; }
}
