using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace UcTyped.Tests.Reports;

public partial class HtmlReportTests
{
    [Fact]
    public void The_charts_hold_megawatts_and_prices_split_into_energy_and_congestion()
    {
        string html = HtmlOf(TwoBus.Solve(TwoBus.Builder().AddSpinningReserve(1, 0.1)));
        Assert.Equal("[50,60]", Row(html, "Output against load", "A"));
        Assert.Equal("[50,90]", Row(html, "Output against load", "Load"));
        Assert.Equal("[null,30]", Row(html, "Status and output", "B"));
        Assert.Equal("[20,20]", Row(html, "Energy price", "Energy (bus 1)"));
        Assert.Equal("[20,50]", Row(html, "Price at each bus", "2"));
        Assert.Equal("[0,30]", Row(html, "Price at each bus", "2", "congestion"));
        Assert.Equal("[83.33,100]", Row(html, "Flow on", "L"));
        Assert.Equal("[50,110]", Row(html, "Spinning reserve", "Held"));
        Assert.Equal("[5,9]", Row(html, "Spinning reserve", "Required"));
        Assert.All(["4,000.00 $", "140 MWh", "20.00 to 50.00", "Energy 3,700.00 92.5%"], text =>
            Assert.Contains(text, TextOf(html), StringComparison.Ordinal)
        );
    }

    [Fact]
    public void The_report_shows_the_parameters_that_were_solved()
    {
        using var uc = new UC(TwoBus.Builder().Build());
        uc.Pd["D"] = 0.5;
        UCResult result = uc.Solve();
        uc.Reset();
        Assert.Equal("[25,45]", Row(HtmlOf(result), "Output against load", "Load"));
    }

    [Fact]
    public void Unserved_load_and_warnings_come_before_the_charts()
    {
        string html = HtmlOf(TwoBus.Solve(TwoBus.Infeasible().AddSheddingCost("D", 100_000)));
        Assert.Matches("20 MWh of load is not served.*1 warning.*Dispatch", TextOf(html));
        Assert.Equal("[0,20]", Row(html, "Output against load", "Unserved"));
    }

    [Fact]
    public void Storage_shows_its_charge()
    {
        // The battery takes the 10 MW that the line has to spare in T1, and gives them back in T2.
        Case data = TwoBus
            .Builder()
            .AddGenerator("S", 2, pmax: 0.5, pmin: -0.5)
            .AddStorage("E", "S", en: 100, socInit: 0.5, socMax: 0.6)
            .Build();
        using var uc = new UCES(data);
        string html = HtmlOf(uc.Solve());
        Assert.Equal("[60,50]", Row(html, "State of charge", "E (100 MWh)"));
        Assert.Equal("[-10,10]", Row(html, "Output against load", "S"));
    }

    [Fact]
    public void A_subclass_s_own_values_and_duals_are_shown()
    {
        using var uc = new CappedUC(TwoBus.Builder().Build());
        string html = HtmlOf(uc.Solve());
        Assert.Equal("[50,50]", Row(html, "emitted: Tonnes emitted", "emitted"));
        Assert.Equal("[0,40]", Row(html, "injected", "2, B"));
        Assert.Matches(@"Dual of carbonCap [^$]* -30 \$/t", TextOf(html));
        Assert.Contains("produced gen Value, MWh B 40 A 100", TextOf(html), StringComparison.Ordinal);
    }

    [Fact]
    public void A_model_that_is_not_unit_commitment_has_a_report()
    {
        using var workshop = new Export.Workshop();
        Assert.Contains("count 7", TextOf(HtmlOf(workshop.Solve())), StringComparison.Ordinal);
    }

    [Fact]
    public void An_infeasible_case_shows_its_conflicts_and_no_figures()
    {
        string text = TextOf(HtmlOf(TwoBus.Solve(TwoBus.Infeasible())));
        Assert.Matches("Infeasible.*20 MW", text);
        Assert.DoesNotContain("Cost", text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1000, 2000, 50)]
    [InlineData(12, 12, 8784)]
    public void A_large_case_stays_under_five_megabytes(int units, int buses, int slots)
    {
        string html = HtmlOf(MadeUpSchedule.Create(units, buses, slots));
        Assert.InRange(Encoding.UTF8.GetByteCount(html), 1_000_000, 5_000_000);
        Assert.Equal(units, Rows(html, "Status and output").Count);
        Assert.Equal(buses, Rows(html, "Price at each bus").Count);
        Assert.InRange(Rows(html, "Output against load").Count, 2, 11);
        Assert.InRange(Rows(html, "Output against load")[0]!["values"]!.AsArray().Count, 50, 400);
    }

    internal static string HtmlOf(RoutineResult result)
    {
        using var stream = new MemoryStream();
        result.WriteHtml(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private static string Between(string html, string start, string end) => html.Split(start)[1].Split(end)[0];

    private static string TextOf(string html) =>
        WebUtility.HtmlDecode(Tags().Replace(Between(html, "<main>", "</main>"), " "));

    private static JsonArray Rows(string html, string title) =>
        JsonNode.Parse(Between(html, "id=\"report-data\">", "</script>"))!["charts"]!
            .AsArray()
            .Single(chart => ((string)chart!["title"]!).StartsWith(title, StringComparison.Ordinal))![
            "rows"
        ]!.AsArray();

    private static string Row(string html, string title, string name, string part = "values") =>
        Rows(html, title).Single(row => (string)row!["name"]! == name)![part]!.ToJsonString();

    [GeneratedRegex(@"(\s*<[^>]*>\s*)+")]
    private static partial Regex Tags();
}
