using System.Globalization;
using UcTyped.Export;

namespace UcTyped.Cases;

/// <summary>
/// Turns the fields of a text file into cells. Whether 2.100 is two or two thousand is decided by the other numbers,
/// and refused where they leave a doubt.
/// </summary>
internal sealed class CsvNumbers(WrittenTable table, IEnumerable<WrittenTable> neighbours)
{
    // A double keeps this many decimal digits.
    private const int ExactDigits = 15;

    private DecimalMarks? _marks;
    private bool _hasWarned;

    private DecimalMarks OwnMarks => table.Marks & DecimalMarks.Both;

    /// <summary>The file's own marks, or else those of the files that were saved like it.</summary>
    private DecimalMarks Marks =>
        _marks ??=
            OwnMarks != DecimalMarks.None
                ? OwnMarks
                : neighbours
                    .Where(other => other.Delimiter == table.Delimiter)
                    .Aggregate(DecimalMarks.None, (marks, other) => marks | (other.Marks & DecimalMarks.Both));

    public static DecimalMarks MarksIn(WrittenTable table)
    {
        ColumnKind[] kinds = table.Kinds();
        DecimalMarks marks = DecimalMarks.None;
        foreach (string field in table.Columns.Where(i => HoldsNumbers(table, kinds[i])).SelectMany(table.ValuesOf))
        {
            // Most fields of a long series can show nothing new.
            bool canTell =
                field.Contains(',') || field.AsSpan().Count('.') > (marks.HasFlag(DecimalMarks.Point) ? 1 : 0);
            if (!canTell || NumberText.IsAmbiguous(field))
                continue;
            if (NumberText.Read(field, '.') is not null)
                marks |= DecimalMarks.Point | (field.Contains(',') ? DecimalMarks.Grouped : DecimalMarks.None);
            else if (NumberText.Read(field, ',') is not null)
                marks |= DecimalMarks.Comma | (field.Contains('.') ? DecimalMarks.Grouped : DecimalMarks.None);
        }
        return marks;
    }

    public Cell[][] Read(ColumnKind[] kinds)
    {
        var rows = new Cell[table.Rows.Count][];
        for (int row = 0; row < rows.Length; row++)
        {
            rows[row] = new Cell[kinds.Length];
            for (int column = 0; column < kinds.Length; column++)
            {
                string field = table.Text(row, column);
                rows[row][column] = HoldsNumbers(table, kinds[column]) ? Number(field, row, column) : Other(field);
            }
        }
        return rows;
    }

    // A saved folder has commas between its values, and any text in its unknown columns must come back as it was.
    private static bool HoldsNumbers(WrittenTable table, ColumnKind kind) =>
        kind == ColumnKind.Numbers || (kind == ColumnKind.Unknown && table.Delimiter != ',');

    private Cell Other(string field) =>
        table.Delimiter != ',' && field.Contains(',') && NumberText.Small(field) is { } number ? number : Plain(field);

    private Cell Number(string field, int row, int column)
    {
        if (NumberText.IsAmbiguous(field))
            return Ambiguous(field, row, column);
        return Decimal(field);
    }

    /// <summary>The field as a number, in which a lone point or comma is the decimal mark.</summary>
    private static Cell Decimal(string field)
    {
        Cell plain = Plain(field);
        if (plain.IsBlank || plain.TryGetNumber(out _))
            return plain;
        double? number = NumberText.Small(field) ?? NumberText.Read(field, '.') ?? NumberText.Read(field, ',');
        return number is null ? plain : number.Value;
    }

    private Cell Ambiguous(string field, int row, int column)
    {
        (char mark, char other) = field.Contains(',') ? (',', '.') : ('.', ',');
        DecimalMarks opposite = mark == ',' ? DecimalMarks.Point : DecimalMarks.Comma;
        char usual = table.Delimiter == ';' ? ',' : '.';
        if (Marks != opposite && (mark == usual || Marks is DecimalMarks.Point or DecimalMarks.Comma))
            return Decimal(field);
        double small = NumberText.Read(field, mark)!.Value;
        double large = NumberText.Read(field, other)!.Value;

        // A comma that was worth quoting is how spreadsheets with decimal points save their thousands.
        bool isQuoted = mark == table.Delimiter;
        bool separatesThousands = Marks == opposite && (isQuoted || table.Marks.HasFlag(DecimalMarks.Grouped));
        if (separatesThousands && (OwnMarks == opposite || _hasWarned))
            return large;
        string quoted = FileFindings.Quote(field);
        if (separatesThousands)
        {
            _hasWarned = true;
            string cause = $"{quoted} is taken as {(Cell)large}, since the folder's other files have decimal points";
            table.Findings.Warn(table.OriginOf(row), table.Header[column], cause);
        }
        else
        {
            string cause =
                $"{quoted} may be {(Cell)small} or {(Cell)large}, and the file's other numbers do not settle it: "
                + "write it without a thousands separator, or with a fourth decimal";
            table.Findings.Error(table.OriginOf(row), table.Header[column], cause);
        }
        return large;
    }

    /// <summary>
    /// A number that would be written otherwise, such as 007, stays text: it may be an id, and reads as a number
    /// anyway.
    /// </summary>
    private static Cell Plain(string field)
    {
        bool isNumber = double.TryParse(field, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        if (isNumber && (IsShortDecimal(field) || ((Cell)number).ToString() == field))
            return number;
        string text = CsvWriter.Unguarded(field);
        return text == "-Infinity" ? double.NegativeInfinity : text;
    }

    /// <summary>Whether a number is surely written as it would be printed. Printing it takes far longer.</summary>
    private static bool IsShortDecimal(ReadOnlySpan<char> number) =>
        number is "0"
        || (
            number.Length <= ExactDigits
            && number is [>= '1' and <= '9', ..] or ['0', '.', not '0', ..]
            && !number.ContainsAnyExceptInRange('.', '9')
            && (number[^1] > '0' || !number.Contains('.'))
        );
}
