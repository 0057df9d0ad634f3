namespace UcTyped.Tests.Routines;

/// <summary>What the tests of the routines share: small cases, and a solve that is checked.</summary>
internal static class Solved
{
    public static SolveOptions Exactly { get; } = new() { Gap = 1e-8 };

    public static TheoryData<string> EveryRoutine => [.. BuiltInRoutines.Names];

    /// <summary>Bus 1 in area N, with a load D that takes these values in turn.</summary>
    public static CaseBuilder OneBus(params double[] loads) =>
        new CaseBuilder().AddBus(1, "N").AddLoad("D", 1, 1).AddSlots(loads);

    /// <summary>Adds a unit that is free to do anything, at a price for each p.u. and hour.</summary>
    public static CaseBuilder AddFlexible(
        this CaseBuilder builder,
        string id,
        double price,
        double pmax = 10,
        int bus = 1
    ) => builder.AddGenerator(id, bus, pmax).AddCost(id, c1: price);

    public static UCResult Solve(this CaseBuilder builder, string? routine = null, double hours = 1)
    {
        using UC uc = BuiltInRoutines.Create(builder.Build(), routine);
        uc.Hours.Value = hours;
        return uc.Optimum();
    }

    /// <summary>Solves, and requires an optimum that passes verification.</summary>
    public static UCResult Optimum(this UC routine, SolveOptions? options = null)
    {
        UCResult result = routine.Solve(options ?? Exactly);
        Assert.True(result.Status == SolveStatus.Optimal, $"{result}; {string.Join("; ", result.Conflicts)}");
        Verification verification = result.Verify();
        Assert.True(verification.Passed, verification.ToString());
        return result;
    }

    /// <summary>Solves, requires that there is no schedule, and gives the explanation.</summary>
    public static string[] Conflicts(this CaseBuilder builder, string? routine = null)
    {
        using UC uc = BuiltInRoutines.Create(builder.Build(), routine);
        UCResult result = uc.Solve();
        Assert.Equal(SolveStatus.Infeasible, result.Status);
        return [.. result.Conflicts.Select(conflict => conflict.ToString())];
    }

    public static double CostOf(this UCResult result, string kind) =>
        result.Costs.Single(cost => cost.Key == kind).Value;

    public static void Near(double expected, double actual, double tolerance = 1e-5) =>
        Assert.Equal(expected, actual, tolerance * Math.Max(1, Math.Abs(expected)));

    public static void Near(double[] expected, IEnumerable<double> actual, double tolerance = 1e-5) =>
        Assert.Equal(expected, actual, (wanted, found) => Math.Abs(wanted - found) <= tolerance);
}
