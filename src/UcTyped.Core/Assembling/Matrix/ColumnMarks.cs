namespace UcTyped.Matrix;

/// <summary>Where each column last stood in a row, for merging repeats. One serves many writers in turn.</summary>
internal sealed class ColumnMarks(int columnCount)
{
    /// <summary>The model's own columns.</summary>
    public int ColumnCount => columnCount;

    public int[] LastEntryOf { get; private set; } = new int[columnCount];

    public void MakeRoomFor(int column) => LastEntryOf = Buffers.AtLeast(LastEntryOf, column + 1);
}
