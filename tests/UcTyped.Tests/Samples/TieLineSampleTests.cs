using TieLines;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Samples;

public class TieLineSampleTests
{
    [Fact]
    public void A_limit_counts_lines_drawn_either_way_and_is_priced_at_the_difference_in_cost()
    {
        Case grid = new CaseBuilder()
            .AddBus(1, "N")
            .AddBus(2, "S")
            .AddBus(3, "S")
            .AddLoad("D", 3, 5)
            .AddSlots(1, 0.2)
            .AddLine("out", 1, 2, x: 0.1)
            .AddLine("back", 3, 1, x: 0.3)
            .AddLine("inner", 2, 3, x: 0.1)
            .AddGenerator("Cheap", 1, 10)
            .AddCost("Cheap", c1: 1000)
            .AddGenerator("Dear", 2, 10)
            .AddCost("Dear", c1: 3000)
            .Build();
        using var uc = new TieLineUC(
            grid.WithTable(
                new Table(
                    "Tie",
                    ["idx", "from", "to", "limit"],
                    [
                        ["NS", "N", "S", 2],
                        ["SN", "S", "N", 0.5],
                    ]
                )
            )
        );
        var result = (TieLineUCResult)uc.Optimum();

        Near([2, 1], result.Pg["Cheap"]);
        Near([2, 1], result.Transfer["NS"]);
        Near([-2, -1], result.Transfer["SN"]);
        Near((3 * 1000) + (3 * 3000), result.Objective);
        Near([20, 0], result.TiePrice["NS"]);
        Near([30, 10], result.Lmp["3"]);
    }

    [Fact]
    public void The_program_shows_prices_that_part_only_at_the_limit()
    {
        string[][] lines = SampleProgram.Run("TieLines");
        (double Sent, double North, double South, double Price)[] hours =
        [
            .. Enumerable
                .Range(1, 24)
                .Select(hour => lines.Row($"T{hour}"))
                .Select(row => (row[0], row[1], row[2], row[3])),
        ];

        Assert.Contains(hours, hour => hour.Price > 1);
        Assert.All(hours, hour =>
        {
            Assert.InRange(hour.Sent, hour.Price > 0 ? 100 : -100, 100);
            // No single line is full, so the tie alone separates the prices.
            Assert.Equal(hour.South - hour.North, hour.Price, 0.02);
        });
    }
}
