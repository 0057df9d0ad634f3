namespace UcTyped.Solving.Hull;

/// <summary>One owner's part of a model: its columns, and by number its rows, cuts and squares.</summary>
internal sealed class Block(Owner? owner)
{
    public Owner? Owner => owner;

    public List<int> Columns { get; } = [];

    /// <summary>Those with more than one entry. The others are in the bounds.</summary>
    public List<int> Rows { get; } = [];

    public List<int> Cuts { get; } = [];

    public List<int> Squares { get; } = [];
}
