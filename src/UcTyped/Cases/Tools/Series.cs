namespace UcTyped.Cases;

/// <summary>A number for each slot, stored once if it is the same in all. NaN is a value that is not given.</summary>
internal readonly struct Series(double[] values)
{
    public bool IsConstant => !values.AsSpan().ContainsAnyExcept(values[0]);

    public double Highest => values.Max();

    public double Lowest => values.Min();

    private int Length => values.Length;

    public double this[int slot] => values[values.Length == 1 ? 0 : slot];

    public static implicit operator Series(double value) => new([value]);

    public static Series operator *(Series series, double factor) => series.Map(value => value * factor);

    public static Series operator /(Series series, double divisor) => series.Map(value => value / divisor);

    public Series Map(Func<double, double> map) => new(Array.ConvertAll(values, value => map(value)));

    public Series With(Series other, Func<double, double, double> combine)
    {
        var combined = new double[Math.Max(Length, other.Length)];
        for (int slot = 0; slot < combined.Length; slot++)
            combined[slot] = combine(this[slot], other[slot]);
        return new Series(combined);
    }
}
