using System.Globalization;

namespace UcTyped.Cases;

// Values in [ ] and { }, which make up nearly all of a file.
internal sealed partial class MatlabExpressions
{
    // The depth inside the brackets of "mpc.bus = [", where a wrong element costs only itself.
    private const int OutermostMatrix = 2;

    private MatlabValue Matrix()
    {
        char closer = scanner.Current == '[' ? ']' : '}';
        scanner.Advance();
        var matrix = new MatlabValue(_target, arithmetic.Line);
        List<Cell> row = [];
        int rowLine = 0;
        bool isLogical = true;
        bool isClosed = false;
        while (!isClosed)
        {
            scanner.SkipBlanks();
            if (scanner.AtEnd)
                throw Unclosed(closer, $"begun on line {matrix.Line} is missing: the file is truncated");
            isClosed = scanner.Take(closer);
            if (isClosed || scanner.Take(';') || scanner.Take('\n'))
            {
                if (row.Count > 0)
                    matrix.Add([.. row], rowLine);
                row.Clear();
            }
            else if (!scanner.Take(','))
            {
                rowLine = row.Count == 0 ? scanner.Line : rowLine;
                findings.Reserve(_target, rows: 1, columns: 1);
                isLogical &= AddElement(matrix, row, closer);
            }
        }
        return matrix with { IsLogical = isLogical && matrix.Height > 0 };
    }

    /// <summary>
    /// Adds to the row, or adds whole rows to the matrix. True if the element is the result of a test.
    /// </summary>
    private bool AddElement(MatlabValue matrix, List<Cell> row, char closer)
    {
        int start = scanner.Position;
        int line = scanner.Line;
        if (TakePlainCell() is { } cell)
        {
            row.Add(cell);
            return false;
        }
        scanner.Rewind(start, line);
        RequireNoAssignment(closer);
        try
        {
            MatlabValue element = Expression(lowestRank: 0);
            if (!scanner.AtWordEnd)
                throw Unexpected();
            Append(element, matrix, row, closer);
            return element.IsLogical;
        }
        catch (MatlabRefusal refusal) when (!findings.IsFull && _depth <= OutermostMatrix)
        {
            scanner.Rewind(start, line);
            scanner.SkipElement();
            string text = FileFindings.Quote(scanner.Since(start));
            string cause = $"{text} on line {line} cannot be evaluated: {refusal.Message}";
            // A file that stops inside a value is reported as truncated.
            if (!scanner.AtEnd)
            {
                findings.Add(
                    new Problem(cause)
                    {
                        File = findings.File,
                        Table = _target,
                        Row = line,
                    }
                );
            }
            row.Add(default);
            return false;
        }
    }

    /// <summary>
    /// A number or a string that no operator follows: the usual element, read without building a value.
    /// </summary>
    private Cell? TakePlainCell()
    {
        Cell cell;
        CultureInfo invariant = CultureInfo.InvariantCulture;
        if (scanner.Current is '\'' or '"' && scanner.TakeString() is { } text)
            cell = text;
        else if (double.TryParse(scanner.TakeWord(), NumberStyles.Float, invariant, out double value))
            cell = value;
        else
            return null;
        return TakeOperator(lowestRank: 0) is null ? cell : default(Cell?);
    }

    private void Append(MatlabValue element, MatlabValue matrix, List<Cell> row, char closer)
    {
        if (element.Height <= 1)
        {
            row.AddRange(element.Rows.FirstOrDefault() ?? []);
            return;
        }
        scanner.SkipBlanks();
        if (row.Count > 0 || (scanner.Current is not (';' or '\n') && scanner.Current != closer))
            throw new MatlabRefusal("matrices are joined only one below another");
        matrix.Rows.AddRange(element.Rows);
        matrix.Lines.AddRange(element.Lines);
    }

    /// <summary>An assignment among the elements means that the matrix before it was never closed.</summary>
    private void RequireNoAssignment(char closer)
    {
        int start = scanner.Position;
        int line = scanner.Line;
        string name = scanner.TakeName().ToString();
        scanner.SkipBlanks();
        if (name.Length > 0 && scanner.Current == '=' && !scanner.IsAt("=="))
            throw Unclosed(closer, $"is missing before {FileFindings.Quote(name)} on line {line}");
        scanner.Rewind(start, line);
    }

    private CaseException Unclosed(char closer, string detail) =>
        findings.Fatal($"the '{closer}' that closes the values {detail}", _target, arithmetic.Line);
}
