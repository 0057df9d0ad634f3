using Carbon;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Samples;

public class CarbonSampleTests
{
    [Theory]
    [InlineData(1, double.NaN, 12, 0)]
    [InlineData(1, 1300, 12, 0)]
    [InlineData(1, 1000, 8, 40)]
    [InlineData(0.5, 450, 6, 40)]
    public void A_cap_that_binds_is_priced_at_the_cost_of_switching_fuel(
        double hours,
        double cap,
        double coal,
        double price
    )
    {
        // Moving 1 p.u.h from coal to gas costs 2000 and saves 50 t, which is 40 for each tonne.
        using var uc = new CarbonUC(
            OneBus(6, 6)
                .AddGenerator("Coal", 1, 10)
                .With("co2", 100)
                .AddCost("Coal", c1: 1000)
                .AddGenerator("Gas", 1, 10)
                .With("co2", 50)
                .AddCost("Gas", c1: 3000)
                .Build()
        );
        uc.Hours.Value = hours;
        uc.Cap.Value = cap;
        var result = (CarbonUCResult)uc.Optimum();

        Near(coal, result.Pg["Coal"].Sum());
        Near(hours * ((1000 * coal) + (3000 * (12 - coal))), result.Objective);
        Near(hours * ((100 * coal) + (50 * (12 - coal))), result.Emitted.Sum());
        Near(price, result.CarbonPrice);
    }

    [Fact]
    public void The_program_shows_each_cap_met_at_a_rising_cost()
    {
        string[][] lines = SampleProgram.Run("Carbon");
        double[] uncapped = lines.Row("none");
        Assert.Equal(0, uncapped[2]);

        double previousCost = uncapped[1];
        foreach (int percent in new[] { 85, 80, 70 })
        {
            double[] row = lines.Row($"{percent}%");
            double emitted = row[0];
            double cost = row[1];
            double coal = row[3];
            double gas = row[4];
            Assert.True(emitted <= (uncapped[0] * percent / 100) + 0.1);
            // The case's rates in t/MWh; the peaker is too dear to run.
            Assert.Equal((0.95 * coal) + (0.37 * gas), emitted, 1.0);
            Assert.True(cost > previousCost);
            previousCost = cost;
        }
    }
}
