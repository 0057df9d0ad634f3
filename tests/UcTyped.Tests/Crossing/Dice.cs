namespace UcTyped.Tests.Crossing;

/// <summary>
/// The choices of a random study. Numbers are round, so that limits are often met exactly and prices tie.
/// </summary>
/// <param name="seed">Decides the shape of the study and its numbers.</param>
/// <param name="isVaried">Whether some numbers are then changed, which leaves the shape as it is.</param>
internal sealed class Dice(int seed, bool isVaried)
{
    private readonly Random _shape = new(seed);
    private readonly Random _variation = new(~seed);

    public bool OneIn(int times) => _shape.Next(times) == 0;

    public int Between(int least, int most) => _shape.Next(least, most + 1);

    public T Any<T>(IReadOnlyList<T> choices) => choices[_shape.Next(choices.Count)];

    public double Pick(params double[] choices) => Any(choices);

    /// <summary>The same, but in a varied study it may be another of the choices.</summary>
    public double Vary(params double[] choices)
    {
        double usual = Pick(choices);
        return isVaried && _variation.Next(4) == 0 ? choices[_variation.Next(choices.Length)] : usual;
    }

    /// <summary>One of the choices once in so many times, and otherwise a blank.</summary>
    public double Sometimes(int times, params double[] choices) => OneIn(times) ? Vary(choices) : double.NaN;

    public T[] Some<T>(IEnumerable<T> all, int times) => [.. all.Where(_ => OneIn(times))];
}
