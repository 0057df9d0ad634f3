using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Hosting;

/// <summary>
/// Load D takes 0.5, 1.5 and 1 at bus 2. A, across line L, gives up to 1 for 1000; B, beside the load, gives up to 3
/// for 5000.
/// </summary>
internal static class TwoUnits
{
    public const double Cost = 500 + (1000 + 2500) + 1000;

    public static Case Case { get; } =
        new CaseBuilder()
            .AddBus(1, "N")
            .AddBus(2, "N")
            .AddLine("L", 1, 2, x: 0.1)
            .AddLoad("D", 2, 1)
            .AddSlots(0.5, 1.5, 1)
            .AddFlexible("A", 1000, pmax: 1, bus: 1)
            .AddFlexible("B", 5000, pmax: 3, bus: 2)
            .Build();

    /// <summary>The optimum with the load scaled.</summary>
    public static double CostAt(double scale) =>
        ((double[])[0.5, 1.5, 1]).Sum(load =>
            (1000 * Math.Min(load * scale, 1)) + (5000 * Math.Max((load * scale) - 1, 0))
        );

    public static Scenario Scaled(double scale) =>
        new() { Name = FormattableString.Invariant($"x{scale}"), Loads = [new() { Scale = scale }] };

    public static RoutinePool<UC, UCResult> Pool(
        int workers = 1,
        int queue = 4,
        IProgress<SolveProgress>? progress = null
    ) =>
        new(
            () => new UC(Case),
            new RoutinePoolOptions
            {
                Workers = workers,
                QueueLimit = queue,
                SolveOptions = new() { Progress = progress },
            }
        );
}
