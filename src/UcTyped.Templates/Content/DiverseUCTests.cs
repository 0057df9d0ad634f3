using UcTyped;
using Xunit;

namespace MyStudy;

public class DiverseUCTests
{
    [Fact]
    public void The_cheap_unit_stops_at_its_share()
    {
        Case data = new CaseBuilder()
            .AddBus(1, "North")
            .AddLoad("Town", 1, 1)
            .AddSlots(1)
            .AddGenerator("Cheap", 1, pmax: 2)
            .AddCost("Cheap", c1: 2000)
            .AddGenerator("Dear", 1, pmax: 2)
            .AddCost("Dear", c1: 5000)
            .Build();
        using var routine = new DiverseUC(data);

        DiverseUCResult result = routine.Solve();

        Assert.Equal((0.8 * 2000) + (0.2 * 5000), result.Objective, tolerance: 1e-3);
        Assert.True(result.Verify().Passed);
    }
}
