using System.Diagnostics;

namespace UcTyped.Tests.Clustering;

/// <summary>
/// A routine whose scenarios can be slow or deadly, and which says on standard error when it has begun one.
/// </summary>
internal sealed partial class TrapUC : UC
{
    [Param(Default = 0)]
    public partial Param Seconds { get; }

    [Param(Default = 0)]
    public partial Param IsDeadly { get; }

    [Constraint]
    private Relation Trap() => Pg[Gens.First, Slots.First] <= Spring(Seconds, IsDeadly);

    private static double Spring(double seconds, double isDeadly)
    {
        // Only on a node's solving thread, and not where a client or the test checks the scenario.
        if (Thread.CurrentThread.Name == "UcTyped worker" && Environment.GetCommandLineArgs().Contains("worker"))
        {
            Console.Error.WriteLine("Solving.");
            if (isDeadly != 0)
                Process.GetCurrentProcess().Kill();
            Thread.Sleep(TimeSpan.FromSeconds(seconds));
        }
        return 100;
    }
}

/// <summary>Its formulation depends on a field, which does not travel.</summary>
internal sealed partial class CappedOutputUC : UC
{
    public double Most { get; init; } = 1;

    [Constraint]
    private Relation Cap() => Pg[Gens.First, Slots.First] <= Most;
}
