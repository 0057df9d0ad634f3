using System.Globalization;
using System.IO.Compression;
using System.Text;

namespace UcTyped.Tests.Cases;

/// <summary>Writes workbooks as raw XML, so that tests can hold cells that no writer would produce.</summary>
internal static class Workbooks
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static byte[] Of(params (string Name, string Rows)[] sheets) => Zip(Parts(sheets));

    /// <summary>
    /// Rows are separated by line breaks and cells by |. A cell that starts with @ is the rest of its XML element.
    /// </summary>
    public static Dictionary<string, string> Parts((string Name, string Rows)[] sheets, string settings = "")
    {
        string list = string.Concat(
            sheets.Select((sheet, i) => $"""<sheet name="{sheet.Name}" sheetId="{i + 1}" r:id="r{i}"/>""")
        );
        string links = string.Concat(
            sheets.Select(
                (_, i) =>
                    $"""<Relationship Id="r{i}" Type="{Relations}/worksheet" Target="worksheets/sheet{i + 1}.xml"/>"""
            )
        );
        Dictionary<string, string> parts = new()
        {
            ["xl/workbook.xml"] =
                $"""<workbook xmlns="{Main}" xmlns:r="{Relations}"><sheets>{list}</sheets>{settings}</workbook>""",
            ["xl/_rels/workbook.xml.rels"] =
                $"""<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{links}</Relationships>""",
            // Style 1 is a date with a time, and style 2 a time of day.
            ["xl/styles.xml"] =
                $"""<styleSheet xmlns="{Main}"><cellXfs><xf numFmtId="0"/><xf numFmtId="22" applyNumberFormat="1"/><xf numFmtId="20" applyNumberFormat="1"/></cellXfs></styleSheet>""",
        };
        foreach ((int i, (_, string rows)) in sheets.Index())
        {
            string data = rows.StartsWith('<') ? rows : string.Concat(rows.Split('\n').Select(Row));
            parts[$"xl/worksheets/sheet{i + 1}.xml"] =
                $"""<worksheet xmlns="{Main}"><sheetData>{data}</sheetData></worksheet>""";
        }
        return parts;
    }

    public static byte[] Zip(Dictionary<string, string> parts)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, string content) in parts)
            {
                using Stream entry = archive.CreateEntry(name).Open();
                entry.Write(Encoding.UTF8.GetBytes(content));
            }
        }
        return bytes.ToArray();
    }

    private static string Row(string cells, int row) =>
        $"""<row r="{row + 1}">{string.Concat(cells.Split('|').Select((text, column) => Cell(text, $"{(char)('A' + column)}{row + 1}")))}</row>""";

    private static string Cell(string text, string place) =>
        text switch
        {
            "" => "",
            ['@', ..] => $"""<c r="{place}" {text[1..]}</c>""",
            _ when double.TryParse(text, CultureInfo.InvariantCulture, out _) =>
                $"""<c r="{place}"><v>{text}</v></c>""",
            _ => $"""<c r="{place}" t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>""",
        };
}
