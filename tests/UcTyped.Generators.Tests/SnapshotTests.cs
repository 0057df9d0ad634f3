using System.Runtime.CompilerServices;

namespace UcTyped.Generators.Tests;

/// <summary>The emitted text, for review. Other tests show that it is right.</summary>
public class SnapshotTests
{
    [Fact]
    public Task Base() => Snapshot(Build.Of(Examples.Plan));

    [Fact]
    public Task Subclass() =>
        Snapshot(
            Build
                .Of(Examples.Plan)
                .Then(
                    """
                    using static System.Math;

                    namespace Site;

                    /// <summary>A plan with a shared store.</summary>
                    public partial class Stored : Plan
                    {
                        /// <summary>What the store holds.</summary>
                        [Var(Lower = 0, Unit = "t")] public partial Var Held { get; }

                        [Expression] protected virtual Linear Large() => Sum(Mills.Where(m => Room(m) > 1), m => Made[m] / Max(1, Sum(Mills, Room)));

                        [Constraint]
                        private Relation Fill()
                        {
                            Linear total = Large();
                            foreach (Mill m in Mills)
                                total += m.Index switch { 0 => Open[m], _ => 1 };
                            return Held.Value == total;
                        }

                        [Output] private double Worth(Mill m) => DualOf(Limit(m)) * ValueOf(Large());

                        protected override double Room(Mill m) => base.Room(m) / 2;

                        protected override Relation Limit(Mill m) => m.Index == 0 ? Relation.None : base.Limit(m);

                        protected override Quadratic Cost() => base.Cost() + Sum(Mills, m => Size[m] * Square(Made[m], zeroUnless: Open[m]));
                    }
                    """
                )
        );

    [ModuleInitializer]
    internal static void Initialize() => VerifySourceGenerators.Initialize();

    private static SettingsTask Snapshot(Build build)
    {
        build.AssertClean();
        return Verify(build.Driver).UseDirectory("Snapshots").DisableDiff();
    }
}
