namespace UcTyped.Benchmarks.Repeating;

/// <summary>Moves each load at random by up to 2% of its value in the case.</summary>
internal sealed class LoadMover(UC original, int seed)
{
    private readonly double[] _original = original.Pd.AsSpan().ToArray();
    private readonly double[] _moved = new double[original.Loads.Count];
    private readonly Random _random = new(seed);

    public static string[] Cases { get; } =
    ["ams-1.0/ieee39_uced.xlsx", "ams-1.0/pjm5bus_demo.xlsx", "ams-1.0/npcc_uced.xlsx"];

    public void Move(UC uc) => uc.Pd.SetAll(Next());

    public double[] Next()
    {
        for (int i = 0; i < _moved.Length; i++)
            _moved[i] = _original[i] * (0.98 + (0.04 * _random.NextDouble()));
        return _moved;
    }

    /// <summary>Gives another routine the same loads.</summary>
    public void Repeat(UC uc) => uc.Pd.SetAll(_moved);
}
