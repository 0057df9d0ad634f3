namespace UcTyped.Solving.Scenarios;

/// <summary>The objective (1 − weight) · expected cost + weight · CVaR.</summary>
/// <param name="Weight">From 0 to 1.</param>
/// <param name="Level">The CVaR is the mean cost over the dearest 1 − level of the probability.</param>
internal readonly record struct Risk(double Weight, double Level)
{
    public static double Mean(Future[] futures, double[] costs) =>
        futures.Zip(costs, (future, cost) => future.Weight * cost).Sum();

    public double Tail(Future[] futures, double[] costs)
    {
        double left = 1 - Level;
        double sum = 0;
        foreach ((Future future, double cost) in futures.Zip(costs).OrderByDescending(pair => pair.Second))
        {
            double taken = Math.Min(future.Weight, left);
            sum += taken > 0 ? taken * cost : 0;
            left -= taken;
        }
        return sum / (1 - Level);
    }

    public double Of(Future[] futures, double[] costs) =>
        Array.TrueForAll(costs, double.IsFinite)
            ? ((1 - Weight) * Mean(futures, costs)) + (Weight * Tail(futures, costs))
            : double.PositiveInfinity;
}
