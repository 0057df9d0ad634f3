using System.Text;
using System.Text.Json;
using UcTyped.Routines;

namespace UcTyped.Reports;

/// <summary>
/// Puts the report together: its text, the charts' numbers, and the scripts that draw them, all in one page.
/// </summary>
internal static class HtmlReport
{
    // The page can load nothing and send nothing, whatever it holds.
    private const string Policy =
        "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

    private static readonly string[] Scripts = ["echarts.js", "style.js", "series.js", "heat.js", "page.js"];

    public static void Write(RoutineResult result, Stream stream)
    {
        var uc = result.Store.Routine as UC;
        Schedule? schedule = result is UCResult { HasSolution: true } solved ? new Schedule(solved) : null;
        var timeline = new Timeline(uc?.Slots.Ids ?? []);
        HtmlPage page = Compose(result, schedule, timeline);

        string title = HtmlPage.Encode(Path.GetFileName(result.Store.Routine.Tables.Source) ?? result.RoutineInfo.Name);
        string size = uc is null ? "" : $" · {Wording.Size(schedule?.Routine ?? result.AsSolved<UC>())}";
        Write(stream, title, result.RoutineInfo.Name + size, page, timeline);
    }

    /// <summary>Writes a page under a title that is encoded already.</summary>
    public static void Write(Stream stream, string title, string subtitle, HtmlPage page, Timeline timeline)
    {
        Write(
            stream,
            $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{Policy}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title} · UcTyped report</title>
            <style>

            """
        );
        WriteAsset(stream, "report.css");
        Write(
            stream,
            $"""
            </style>
            </head>
            <body>
            <header><h1>{title}</h1><p>{HtmlPage.Encode(subtitle)}</p><nav>{page.Navigation}</nav></header>
            <main>
            <noscript><p class="note">The charts need JavaScript.</p></noscript>
            {page.Body}</main>
            <footer>Solved by UcTyped with HiGHS. Charts by Apache ECharts.</footer>

            """
        );
        if (page.Charts.Count > 0)
            WriteCharts(stream, page, timeline);
        Write(stream, "</body>\n</html>\n");
        stream.Flush();
    }

    private static HtmlPage Compose(RoutineResult result, Schedule? schedule, Timeline timeline)
    {
        var page = new HtmlPage();
        HeadlineSection.Add(page, result, schedule);
        if (schedule is not null)
        {
            if (timeline.Step > 1)
            {
                page.Note(
                    $"The horizon is long, so a column of a chart is the mean of {timeline.Step} slots, "
                        + $"unless the chart says otherwise. Tables and figures are exact."
                );
            }
            DispatchSection.Add(page, schedule, timeline);
            PriceSection.Add(page, schedule, timeline);
            SettlementSection.Add(page, schedule.Result);
            LineSection.Add(page, schedule, timeline);
            ContingencySection.Add(page, schedule);
            ProductSection.Add(page, schedule, timeline);
            if (schedule.Routine is not SCUC || ReserveSection.IsNeeded(schedule))
                ReserveSection.Add(page, schedule, timeline);
            StorageSection.Add(page, schedule, timeline);
            SlotSection.Add(page, new SlotCalendar(schedule.Routine));
        }
        if (result.HasSolution)
            new OwnMembersSection(page, result, schedule, timeline).Add();
        return page;
    }

    /// <summary>The default JSON encoder escapes every angle bracket, so no text can end the script element.</summary>
    private static void WriteCharts(Stream stream, HtmlPage page, Timeline timeline)
    {
        Write(stream, "<script type=\"application/json\" id=\"report-data\">");
        using (var json = new Utf8JsonWriter(stream))
        {
            json.WriteStartObject();
            json.WriteStartArray("slots");
            foreach ((string first, string last) in timeline.Labels)
            {
                json.WriteStartObject();
                json.WriteString("first", first);
                json.WriteString("last", last);
                json.WriteEndObject();
            }
            json.WriteEndArray();
            json.WriteStartArray("charts");
            foreach (Chart chart in page.Charts)
                chart.Write(json);
            json.WriteEndArray();
            json.WriteEndObject();
        }
        Write(stream, "</script>\n");
        foreach (string script in Scripts)
        {
            Write(stream, "<script>\n");
            WriteAsset(stream, script);
            Write(stream, "</script>\n");
        }
    }

    private static void Write(Stream stream, string markup) => stream.Write(Encoding.UTF8.GetBytes(markup));

    private static void WriteAsset(Stream stream, string name)
    {
        using Stream asset = typeof(HtmlReport).Assembly.GetManifestResourceStream($"Report.{name}")
            ?? throw new InvalidOperationException($"The library was built without the report's {name}.");
        asset.CopyTo(stream);
    }
}
