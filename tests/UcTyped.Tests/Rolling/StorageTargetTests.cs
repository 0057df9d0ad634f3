using UcTyped.Tests.Routines;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Rolling;

/// <summary>A gives up to 1 at 1000, the battery is full with 1 and moves 0.5, and load is shed at a million.</summary>
public sealed class StorageTargetTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_window_gives_up_its_target_to_serve_load(int step) =>
        Near(4000, WithBattery(1.5, 1.5, 0.5, 0.5).Roll(step, lookAhead: 0).Sound().Objective);

    [Fact]
    public void It_gives_up_no_more_than_the_load_needs()
    {
        // Emptying the battery in the first window would save fuel there, and leave the second peak unserved.
        var result = (UCESResult)WithBattery(1.2, 0.9, 1.4, 1.4, 0.5, 0.5).Roll(step: 2, lookAhead: 0).Sound();

        Near(5900, result.Objective);
    }

    [Fact]
    public void It_keeps_what_the_end_of_the_horizon_requires()
    {
        // The last slot can recharge only 0.5, so the whole horizon sheds the other 0.5 too.
        UCResult result = WithBattery(1.5, 1.5, 0.5).Roll(step: 2, lookAhead: 0).Sound();

        Near(3000 + 500_000, result.Objective);
    }

    private static Case WithBattery(params double[] loads) =>
        OneBus(loads)
            .AddSheddingCost("D", 1e6)
            .AddFlexible("A", 1000, pmax: 1)
            .AddGenerator("S", 1, 0.5, -0.5)
            .AddCost("S")
            .AddStorage("E", "S", socInit: 1)
            .Build();
}
