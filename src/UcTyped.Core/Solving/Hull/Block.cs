namespace UcTyped.Solving.Hull;

/// <summary>
/// One owner's part of a model, or that of several whose costs a square ties together: its columns, and by number its
/// rows, cuts and squares.
/// </summary>
internal sealed class Block
{
    public List<int> Columns { get; } = [];

    /// <summary>Those with more than one entry. The others are in the bounds.</summary>
    public List<int> Rows { get; } = [];

    public List<int> Cuts { get; } = [];

    public List<int> Squares { get; } = [];
}
