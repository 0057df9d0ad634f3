namespace UcTyped;

/// <summary>
/// The index type of one axis. Declare it with nothing but the position:
/// <c>public readonly record struct Plant(int Index) : IIndex;</c>
/// </summary>
public interface IIndex
{
    /// <summary>The 0-based position on the axis.</summary>
    int Index { get; }
}
