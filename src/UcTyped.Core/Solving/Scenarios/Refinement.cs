namespace UcTyped.Solving.Scenarios;

/// <summary>Chooses which scenarios a mean may stand for, and parts those that a plan has shown to differ.</summary>
internal static class Refinement
{
    // With no more than these, the whole model is solved sooner than several rounds of smaller ones.
    private const int FewScenarios = 3;

    public static Future[][] First(Future[] futures, bool isWhole, PlanClock clock)
    {
        List<List<Future>> classes = [];
        foreach (Future future in futures)
        {
            clock.ThrowIfStopped();
            List<Future>? alike =
                isWhole || futures.Length <= FewScenarios
                    ? null
                    : classes.Find(known => known[0].CanBeAveragedWith(future));
            if (alike is null)
                classes.Add([future]);
            else
                alike.Add(future);
        }
        return [.. classes.Select(alike => alike.ToArray())];
    }

    /// <summary>
    /// Parts scenarios by their costs under a plan. The dearest goes alone: it is mostly one that the plan leaves
    /// short, which no mean would show.
    /// </summary>
    public static IEnumerable<Future[]> Split(Future[] members, Func<Future, double> costOf)
    {
        Future[] sorted = [.. members.OrderByDescending(costOf)];
        Future[] rest = sorted[1..];
        int cut = WidestCut(rest, costOf);
        return new[] { sorted[..1], rest[..cut], rest[cut..] }.Where(part => part.Length > 0);
    }

    /// <summary>The place that leaves the least variance within the two parts.</summary>
    private static int WidestCut(Future[] sorted, Func<Future, double> costOf)
    {
        int unserved = sorted.Count(future => double.IsInfinity(costOf(future)));
        if (unserved > 0 || sorted.Length < 2)
            return unserved == sorted.Length ? unserved / 2 : unserved;
        double[] weights = new double[sorted.Length + 1];
        double[] costs = new double[sorted.Length + 1];
        foreach ((int i, Future future) in sorted.Index())
        {
            weights[i + 1] = weights[i] + future.Weight;
            costs[i + 1] = costs[i] + (future.Weight * costOf(future));
        }
        return Enumerable.Range(1, sorted.Length - 1).MaxBy(VarianceBetween);

        double VarianceBetween(int cut)
        {
            double after = weights[^1] - weights[cut];
            double distance = (costs[cut] / weights[cut]) - ((costs[^1] - costs[cut]) / after);
            return weights[cut] * after * distance * distance;
        }
    }
}
