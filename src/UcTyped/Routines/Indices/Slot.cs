namespace UcTyped;

/// <summary>A time slot.</summary>
/// <param name="Index">The 0-based position on its axis.</param>
public readonly record struct Slot(int Index) : IIndex
{
    /// <summary>Whether the horizon starts with this slot.</summary>
    public bool IsFirst => Index == 0;

    /// <summary>The slot before. The first slot has none.</summary>
    public Slot Previous => new(Index - 1);

    /// <summary>The slot after. The last slot has none.</summary>
    public Slot Next => new(Index + 1);

    /// <summary>The slot so many later.</summary>
    public static Slot operator +(Slot slot, int steps) => new(slot.Index + steps);

    /// <summary>The slot so many earlier.</summary>
    public static Slot operator -(Slot slot, int steps) => new(slot.Index - steps);

    /// <summary>The position.</summary>
    // The default would print Previous and Next, and theirs, without end.
    public override string ToString() => $"Slot {{ Index = {Index} }}";
}
