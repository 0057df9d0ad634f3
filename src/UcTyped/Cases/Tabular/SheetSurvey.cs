using System.Globalization;
using System.Xml;

namespace UcTyped.Cases;

/// <summary>
/// How far a sheet's values reach, and which of its cells hold an error or a formula that was never calculated.
/// </summary>
internal sealed class SheetSurvey
{
    public const int MostRows = 1_048_576;

    // What stepping over an empty row costs ExcelDataReader, in cells.
    private const int LeastRowWidth = 100;

    private readonly HashSet<int> _columns = [];

    public SheetSurvey(XmlReader xml, string name, FileFindings findings)
    {
        int row = 0;
        int column = 0;
        int widest = 0;
        while (WorkbookSurvey.Advance(xml, findings))
        {
            if (xml.NodeType != XmlNodeType.Element)
                continue;
            if (xml is { LocalName: "row", Depth: 2 })
            {
                int next = xml["r"] is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : row + 1;
                row =
                    next > row && next <= MostRows
                        ? next
                        : throw new InvalidDataException($"row {next} of sheet {name} is out of place");
                column = 0;
            }
            else if (xml is { LocalName: "c", Depth: 3 })
            {
                column = xml["r"] is { } reference ? ColumnOf(reference) : column + 1;
                if (column is < 1 or > CaseLimits.Columns)
                    throw new InvalidDataException($"a cell in row {row} of sheet {name} is out of place");
                widest = Math.Max(widest, column);
                long cells = (long)Rows.Count * _columns.Count;
                if (!xml.IsEmptyElement)
                    SurveyCell(xml, row, column - 1, findings);
                findings.Reserve(name, ((long)Rows.Count * _columns.Count) - cells, columns: 1);
            }
        }
        Span = (long)LastRow * Math.Max(widest, LeastRowWidth);
    }

    /// <summary>The cells that ExcelDataReader steps over, the empty and the merely formatted ones included.</summary>
    public long Span { get; }

    /// <summary>
    /// Whether the workbook asks to be calculated when it is opened, as those written by a script do.
    /// </summary>
    public bool AwaitsCalculation { get; init; }

    /// <summary>The formulas whose saved value is 0, which XlsxWriter puts in place of a result.</summary>
    public List<(int Row, int Column)> ZeroFormulas { get; } = [];

    /// <summary>The 1-based number of the last row that holds anything.</summary>
    public int LastRow { get; private set; }

    /// <summary>The 1-based numbers of the rows that hold anything.</summary>
    public HashSet<int> Rows { get; } = [];

    /// <summary>What a broken cell shows, such as #DIV/0! or =A1*2, by 1-based row and 0-based column.</summary>
    public Dictionary<(int Row, int Column), string> Faults { get; } = [];

    /// <summary>The 0-based columns that hold anything, from left to right.</summary>
    public int[] Columns() => [.. _columns.Order()];

    private static int ColumnOf(string reference)
    {
        int column = 0;
        for (int i = 0; i < Math.Min(reference.Length, 4) && char.IsAsciiLetterUpper(reference[i]); i++)
            column = (column * 26) + (reference[i] - 'A' + 1);
        return column;
    }

    private void SurveyCell(XmlReader xml, int row, int column, FileFindings findings)
    {
        string? type = xml["t"];
        string? formula = null;
        string? value = null;
        string element = "";
        while (WorkbookSurvey.Advance(xml, findings) && xml.Depth > 3)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                element = xml.LocalName;
                if (element == "f")
                    formula = "";
                // A formula whose result is the empty text has been calculated.
                else if (element == "is" || (element == "v" && type == "str"))
                    value = "";
            }
            else if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA && element is "f" or "v")
            {
                (formula, value) =
                    element == "f"
                        ? (xml.Value, value)
                        : (formula, type == "e" || formula is not null ? xml.Value : "");
            }
        }
        if (formula is null && value is null)
            return;
        if (value is null || type == "e")
            Faults[(row, column)] = value ?? $"={formula}";
        else if (formula is not null && value == "0" && type is null or "n")
            ZeroFormulas.Add((row, column));
        _columns.Add(column);
        Rows.Add(row);
        LastRow = row;
    }
}
