using System.Net;
using System.Text;

namespace UcTyped.Reports;

/// <summary>
/// The body of the report. Every text is encoded here, so the sections cannot turn a user's id into markup.
/// </summary>
internal sealed class HtmlPage
{
    private const int LongestText = 600;
    private const int MostItems = 50;

    private readonly StringBuilder _body = new();
    private readonly List<Chart> _charts = [];
    private readonly List<string> _sections = [];

    public IReadOnlyList<Chart> Charts => _charts;

    public string Body => _body.ToString();

    public string Navigation =>
        string.Concat(_sections.Select((title, i) => $"<a href=\"#section-{i}\">{Encode(title)}</a>"));

    public static string Encode(string text) => WebUtility.HtmlEncode(Wording.Shorten(text, LongestText));

    public void Section(string title, Action content)
    {
        Append($"<section id=\"section-{_sections.Count}\"><h2>{Encode(title)}</h2>");
        _sections.Add(title);
        content();
        Append("</section>");
    }

    /// <summary>A box that is hard to miss: red for a failure, amber otherwise.</summary>
    public void Alert(string title, bool isFailure, Action content)
    {
        Append($"<section class=\"alert {(isFailure ? "failure" : "caution")}\"><h2>{Encode(title)}</h2>");
        content();
        Append("</section>");
    }

    public void Heading(string text) => Append($"<h3>{Encode(text)}</h3>");

    public void Note(string text) => Append($"<p class=\"note\">{Encode(text)}</p>");

    public void List(IReadOnlyList<string> items)
    {
        Append($"<ul>{string.Concat(items.Take(MostItems).Select(item => $"<li>{Encode(item)}</li>"))}</ul>");
        if (items.Count > MostItems)
            Note($"And {Wording.Number(items.Count - MostItems, 0)} more, which the JSON and CSV exports list.");
    }

    public void Tiles(IEnumerable<(string Label, string Value, string Detail, bool IsBad)> tiles)
    {
        Append("<dl class=\"tiles\">");
        foreach ((string label, string value, string detail, bool isBad) in tiles)
        {
            Append(
                $"<div{(isBad ? " class=\"bad\"" : "")}><dt>{Encode(label)}</dt><dd "
                    + $"class=\"value\">{Encode(value)}</dd><dd>{Encode(detail)}</dd></div>"
            );
        }
        Append("</dl>");
    }

    /// <summary>
    /// A table whose first <paramref name="textColumns"/> columns are words and whose others are numbers. A row with a
    /// share ends in a bar.
    /// </summary>
    public void Table(string[] header, int textColumns, IEnumerable<(string[] Cells, double? Share)> rows)
    {
        Append($"<div class=\"table\"><table><thead><tr>{Cells("th", header)}</tr></thead><tbody>");
        foreach ((string[] cells, double? share) in rows)
        {
            string bar =
                share is { } part && double.IsFinite(part)
                    ? FormattableString.Invariant(
                        $"<td class=\"bar\"><span style=\"width:{Math.Clamp(100 * part, 0, 100):F1}%\"></span></td>"
                    )
                    : "";
            Append($"<tr>{Cells("td", cells)}{bar}</tr>");
        }
        Append("</tbody></table></div>");

        string Cells(string tag, string[] texts) =>
            string.Concat(
                texts.Select(
                    (text, i) => $"<{tag}{(i < textColumns ? "" : " class=\"number\"")}>{Encode(text)}</{tag}>"
                )
            );
    }

    public void Figure(Chart chart)
    {
        Append($"<figure><figcaption><span>{Encode(chart.Title)}</span></figcaption></figure>");
        _charts.Add(chart);
    }

    private void Append(string markup) => _body.Append(markup).Append('\n');
}
