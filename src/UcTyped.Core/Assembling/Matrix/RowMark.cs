using System.ComponentModel;

namespace UcTyped.CompilerServices;

/// <summary>The state of a row where a square or a stored formula began.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct RowMark
{
    internal RowMark(int rowStart, double rhs, int piece)
    {
        RowStart = rowStart;
        Rhs = rhs;
        Piece = piece;
    }

    internal int RowStart { get; }

    internal double Rhs { get; }

    internal int Piece { get; }
}
