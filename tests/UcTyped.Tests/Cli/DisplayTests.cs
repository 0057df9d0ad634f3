using UcTyped.Cli;
using UcTyped.Reports;
using UcTyped.Tests.Reports;

namespace UcTyped.Tests.Cli;

public class DisplayTests
{
    [Theory]
    [InlineData(1000, 24, 100)]
    [InlineData(1000, 24, 40)]
    [InlineData(10, 8784, 80)]
    public void The_commitment_chart_fits_one_screen(int units, int slots, int width)
    {
        string[] lines = Chart(MadeUpSchedule.Create(units, buses: 2, slots), width);
        Assert.InRange(lines.Length, 10, 48);
        Assert.All(lines, line => Assert.InRange(line.Length, 0, width));
    }

    [Fact]
    public void Units_without_a_row_are_counted() =>
        Assert.Equal(
            ["  760 units not shown, on at times", "  100 units on throughout", "  100 units off throughout"],
            Chart(MadeUpSchedule.Create(1000, 2, 24), 100)[^3..]
        );

    [Fact]
    public void A_column_of_several_slots_shows_whether_all_some_or_none_are_on()
    {
        // G5 is on from the sixth slot, and ten columns hold three slots each.
        string[] lines = Chart(MadeUpSchedule.Create(5, 2, 30), width: 17);
        Assert.Equal("  G5  .+########", lines[^1]);
        Assert.Contains(lines, line => line.Contains("a column is 3 slots", StringComparison.Ordinal));
    }

    [Fact]
    public void An_id_is_neither_markup_nor_an_escape_on_a_terminal()
    {
        using var shown = new StringWriter();
        Terminal.WriteInColour(new Page().Line().Add("[red]G[/] :smile: \u001B[2J\r", Tone.Plain), shown);
        Assert.Equal(@"[red]G[/] :smile: \u001B[2J\u000D", shown.ToString().TrimEnd());
    }

    [Fact]
    public void The_summary_names_the_loads_that_go_short()
    {
        using var uc = new UC(TwoBus.Infeasible().AddSheddingCost("D", 100_000).Build());
        string[] lines = Lines(
            new Summary(uc, isChosen: false, Terminal.StandardOutput).Of(uc.Solve(), verification: null)
        );
        Assert.Contains("Unserved  20 MWh, 8.70% of the load", lines);
        Assert.Contains("          D at bus 2: 20 MWh, up to 20 MW in T2", lines);
    }

    private static string[] Chart(UCResult result, int width)
    {
        var page = new Page();
        new CommitmentChart(new Schedule(result), width, hasUnicode: false).AddTo(page);
        return Lines(page);
    }

    private static string[] Lines(Page page) =>
        [.. page.Lines.Select(line => string.Concat(line.Select(run => run.Text)).TrimEnd())];
}
