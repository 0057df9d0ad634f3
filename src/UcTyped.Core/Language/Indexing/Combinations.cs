namespace UcTyped;

/// <summary>Numbers the combinations of some axes, the last running fastest, however many there are.</summary>
internal readonly struct Combinations(Axis[] axes)
{
    public Axis[] Axes => axes;

    public long Count => axes.Aggregate(1L, (product, axis) => checked(product * axis.Count));

    public long NumberOf(ReadOnlySpan<int> at)
    {
        long number = 0;
        for (int i = 0; i < axes.Length; i++)
        {
            if ((uint)at[i] >= (uint)axes[i].Count)
                throw new ArgumentOutOfRangeException(nameof(at), $"An index is outside the axis of {axes[i].Key}.");
            number = (number * axes[i].Count) + at[i];
        }

        return number;
    }

    public void Locate(long number, Span<int> at)
    {
        for (int i = axes.Length - 1; i >= 0; i--)
        {
            (number, long position) = Math.DivRem(number, axes[i].Count);
            at[i] = (int)position;
        }
    }

    public int[] Locate(long number)
    {
        int[] at = new int[axes.Length];
        Locate(number, at);
        return at;
    }

    /// <summary>Steps to the next combination.</summary>
    public void Advance(Span<int> at)
    {
        for (int i = axes.Length - 1; i >= 0 && ++at[i] == axes[i].Count; i--)
            at[i] = 0;
    }
}
