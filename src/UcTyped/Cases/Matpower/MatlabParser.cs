using System.Globalization;

namespace UcTyped.Cases;

/// <summary>Reads the literal assignments of a MATPOWER case file. Nothing is run, so any other statement is refused.</summary>
internal sealed class MatlabParser(string text, FileFindings findings)
{
    private readonly MatlabScanner _scanner = new(text, findings);
    private readonly Dictionary<string, MatlabValue> _fields = [];
    private string _prefix = "mpc.";
    private bool _isInFunction;

    /// <summary>The values by field, without the name of the struct. As in MATLAB, the last assignment holds.</summary>
    public Dictionary<string, MatlabValue> Parse()
    {
        for (_scanner.SkipBlanks(); !_scanner.AtEnd && !findings.IsFull; _scanner.SkipBlanks())
        {
            if (_scanner.AtStatementEnd)
            {
                _scanner.Advance();
                continue;
            }
            (int start, int line) = (_scanner.Position, _scanner.Line);
            string name = _scanner.TakeName().ToString();
            _scanner.SkipBlanks();
            // What follows belongs to another function, or is never reached.
            if (name == "return" || (name == "function" && _isInFunction))
                break;
            if (ReadStatement(name, line))
                continue;
            _scanner.Rewind(start, line);
            _scanner.SkipStatement();
            string statement = FileFindings.Quote(_scanner.Since(start));
            Error(null, line, $"line {line} is a statement that would have to be run, {statement}; only literal values are read, so load the case in MATPOWER and write it out with savecase");
        }
        return _fields;
    }

    private bool ReadStatement(string name, int line)
    {
        if (name is "end" or "endfunction" or "define_constants")
            return _scanner.AtStatementEnd;
        if (name == "function")
            return ReadSignature(line);
        if (!name.StartsWith(_prefix, StringComparison.Ordinal) || !_scanner.Take('='))
            return false;
        _scanner.SkipBlanks();
        var value = new MatlabValue(name, line);
        if (_scanner.Current is '[' or '{')
        {
            ReadRows(value);
        }
        else if (ReadCell() is { } cell)
        {
            value.Rows.Add([cell]);
            value.Lines.Add(line);
        }
        else
        {
            return false;
        }
        _scanner.SkipBlanks();
        _fields[name[_prefix.Length..]] = value;
        if (_fields.Count > CaseLimits.Tables)
            throw findings.Fatal($"the case has more than the limit of {CaseLimits.Tables} tables");
        return _scanner.AtStatementEnd;
    }

    private bool ReadSignature(int line)
    {
        _isInFunction = true;
        bool isList = _scanner.Take('[');
        _scanner.SkipBlanks();
        string result = _scanner.TakeName().ToString();
        _scanner.SkipBlanks();
        if (isList && !_scanner.Take(']'))
            throw findings.Fatal("this is a version 1 case, which returns separate matrices: convert it with MATPOWER's loadcase and savecase", row: line);
        _scanner.SkipBlanks();
        if (_scanner.Take('='))
            _prefix = $"{result}.";
        _scanner.SkipStatement();
        return true;
    }

    private void ReadRows(MatlabValue value)
    {
        char closer = _scanner.Current == '[' ? ']' : '}';
        _scanner.Advance();
        List<Cell> row = [];
        for (bool isClosed = false; !isClosed;)
        {
            _scanner.SkipBlanks();
            if (_scanner.AtEnd)
                throw findings.Fatal($"the '{closer}' that closes the values begun on line {value.Line} is missing: the file is truncated", value.Name, value.Line);
            isClosed = _scanner.Take(closer);
            if (isClosed || _scanner.Take(';') || _scanner.Take('\n'))
            {
                if (row.Count > 0)
                    value.Rows.Add([.. row]);
                row.Clear();
            }
            else if (!_scanner.Take(','))
            {
                if (row.Count == 0)
                    value.Lines.Add(_scanner.Line);
                findings.Reserve(value.Name, rows: 1, columns: 1);
                row.Add(ReadElement(value, closer));
            }
        }
    }

    private Cell ReadElement(MatlabValue value, char closer)
    {
        int start = _scanner.Position;
        if (ReadCell() is { } cell)
            return cell;
        if (_scanner.Position == start)
            _scanner.Advance();
        ReadOnlySpan<char> word = _scanner.Since(start);
        if (word.StartsWith(_prefix))
            throw findings.Fatal($"the '{closer}' that closes the values is missing before {FileFindings.Quote(word)} on line {_scanner.Line}", value.Name, value.Line);
        if (!_scanner.AtEnd && !findings.IsFull)
            Error(value.Name, _scanner.Line, $"{FileFindings.Quote(word)} on line {_scanner.Line} is not a literal value; expressions are not evaluated");
        return default;
    }

    /// <summary>A string or a number; null for anything else.</summary>
    private Cell? ReadCell()
    {
        if (_scanner.Current is '\'' or '"')
            return _scanner.TakeString() is { } quoted ? (Cell)quoted : default(Cell?);
        ReadOnlySpan<char> word = _scanner.TakeWord();
        if (double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
            return (Cell)number;
        // MATLAB also writes exponents with d, as Fortran does.
        Cell spelled = word.ToString().Replace('d', 'e').Replace('D', 'e');
        return spelled.TryGetNumber(out number) ? (Cell)number : default(Cell?);
    }

    private void Error(string? table, int line, string cause) => findings.Add(new Problem(cause) { File = findings.File, Table = table, Row = line });
}
