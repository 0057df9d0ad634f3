using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace UcTyped.Tests.Reports;

public class BrowserTests
{
    private const string Helpers = """
        const figures = [...document.querySelectorAll("figure")];
        const figure = title => figures.find(one => one.textContent.startsWith(title));
        const chartOf = one => echarts.getInstanceByDom(one.querySelector("[role=img]"));
        const rowsOf = one => chartOf(one).getOption().yAxis[0].data.length;
        const painted = one => {
          const canvas = one.querySelector("canvas");
          const pixels = new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer);
          return pixels.filter(pixel => pixel !== 0xffffffff && pixel !== 0).length / pixels.length;
        };
        const hover = async (one, point) => {
          const [x, y] = chartOf(one).convertToPixel("grid", point);
          chartOf(one).dispatchAction({ type: "showTip", x, y });
          await new Promise(resume => setTimeout(resume, 200));
          return [...one.querySelectorAll(".tip strong, .tip span")].map(part => part.textContent).join("|");
        };
        const set = (control, property, value, event) => {
          control[property] = value;
          control.dispatchEvent(new Event(event));
        };
        """;

    [SkippableFact]
    public void Every_chart_is_drawn_and_hostile_ids_stay_text()
    {
        const string Script = "</script><script>window.hacked=1</script>";
        const string Image = "<img src=x onerror=\"window.hacked=1\">{a}";
        using var uc = new CappedUC(
            TwoBus.Builder(Script, Image).AddLine("<!--<script>", 2, 2, x: 1, rateA: 1).Build()
        );
        uc.Cap.Value = 1000;
        JsonNode answer = Browser.Ask(
            HtmlReportTests.HtmlOf(uc.Solve()),
            Helpers
                + """
                const dispatch = await hover(figure("Output against load"), [1, 40]);
                const commitment = await hover(figure("Status and output"), [1, 0]);
                const range = await hover(figure("Energy price"), [1, 20]);
                const price = await hover(figure("Price at each bus"), [1, 1]);
                let saved;
                HTMLAnchorElement.prototype.click = function () { saved = decodeURIComponent(this.href.slice(this.href.indexOf(",") + 1)); };
                figure("Output against load").querySelector("button").click();
                return {
                  dispatch, commitment, range, price, saved,
                  painted: figures.map(painted),
                  axes: figures.flatMap(one => [chartOf(one).getOption().xAxis[0].name, chartOf(one).getOption().yAxis[0].name]),
                  intruders: (window.hacked ?? 0) + document.images.length,
                  text: document.querySelector("main").innerText,
                };
                """
        );

        Assert.Equal(0, (int)answer["intruders"]!);
        Assert.Equal($"T2|Load|90 MW|{Image}|30 MW|{Script}|60 MW", (string?)answer["dispatch"]);
        Assert.Equal($"{Image} · T2|Status|on|Output|30 MW|Capacity|100 MW", (string?)answer["commitment"]);
        Assert.Equal("T2|Range over all buses|20 to 50 $/MWh|Energy (bus 1)|20 $/MWh", (string?)answer["range"]);
        Assert.Equal("2 · T2|Price|50 $/MWh|Energy|20 $/MWh|Congestion|30 $/MWh", (string?)answer["price"]);
        Assert.Contains("<!--<script> has both ends at one bus", (string?)answer["text"], StringComparison.Ordinal);
        Assert.Equal(9, answer["painted"]!.AsArray().Count);
        Assert.All(answer["painted"]!.AsArray(), share => Assert.InRange((double)share!, 0.005, 0.95));
        Assert.All(answer["axes"]!.AsArray(), name => Assert.NotEmpty((string)name!));
        Assert.Contains(XDocument.Parse((string)answer["saved"]!).Descendants(), node =>
            node.Value.StartsWith("</script>", StringComparison.Ordinal)
        );
    }

    [SkippableFact]
    public void Thousands_of_rows_are_grouped_and_each_can_be_found()
    {
        JsonNode answer = Browser.Ask(
            HtmlReportTests.HtmlOf(MadeUpSchedule.Create(units: 1000, buses: 2000, slots: 24)),
            Helpers
                + """
                const [units, buses] = [figure("Status and output"), figure("Price at each bus")];
                const rows = [rowsOf(units), rowsOf(buses)];
                const group = await hover(units, [0, 0]);
                const [x, y] = chartOf(units).convertToPixel("grid", [0, 12]);
                const { left, top } = units.querySelector("canvas").getBoundingClientRect();
                for (const event of ["mousedown", "mouseup", "click"])
                  units.querySelector("canvas").dispatchEvent(new MouseEvent(event, { clientX: left + x, clientY: top + y, bubbles: true }));
                const page = units.querySelector("select").value;
                set(buses.querySelector("input"), "value", "1234", "input");
                rows.push(rowsOf(units), rowsOf(buses));
                const found = await hover(buses, [0, 0]);
                set(buses.querySelector("input"), "value", "no such bus", "input");
                return { rows, group, page, found, width: document.documentElement.scrollWidth - innerWidth };
                """
        );

        Assert.Equal("[100,100,50,1]", answer["rows"]!.ToJsonString());
        Assert.Contains("and 9 more · T1|Status|10 of 10 on", (string?)answer["group"], StringComparison.Ordinal);
        Assert.Equal("101 to 150", (string?)answer["page"]);
        Assert.StartsWith("1234 · T1|Price", (string?)answer["found"], StringComparison.Ordinal);
        Assert.True((int)answer["width"]! <= 0);
    }
}
