namespace UcTyped.Cases;

/// <summary>
/// Reads the assignments of a MATPOWER case file, with their arithmetic. There are no loops and no calls to other
/// code, and any statement that would need them is refused.
/// </summary>
internal sealed class MatlabParser
{
    private const string NoAssignment = "only assignments are read";

    private readonly FileFindings _findings;
    private readonly MatlabScanner _scanner;
    private readonly MatlabArithmetic _arithmetic;
    private readonly MatlabExpressions _expressions;
    private readonly MatlabBlocks _blocks = new();
    private readonly Dictionary<string, MatlabValue> _variables = [];
    private string _result = "mpc";
    private bool _isInFunction;

    public MatlabParser(string text, FileFindings findings)
    {
        _findings = findings;
        _scanner = new MatlabScanner(text, findings);
        _arithmetic = new MatlabArithmetic(findings);
        _expressions = new MatlabExpressions(_scanner, _variables, _arithmetic, findings);
    }

    /// <summary>The values by field, without the name of the struct. As in MATLAB, the last assignment holds.</summary>
    public Dictionary<string, MatlabValue> Parse()
    {
        ReadStatements();
        string prefix = $"{_result}.";
        return _variables
            .Where(variable => variable.Key.StartsWith(prefix, StringComparison.Ordinal))
            .ToDictionary(variable => variable.Key[prefix.Length..], variable => variable.Value);
    }

    private void ReadStatements()
    {
        for (_scanner.SkipBlanks(); !_scanner.AtEnd && !_findings.IsFull; _scanner.SkipBlanks())
        {
            if (_scanner.AtStatementEnd)
            {
                _scanner.Advance();
                continue;
            }
            int start = _scanner.Position;
            int line = _scanner.Line;
            string name = _scanner.TakeName().ToString();
            _scanner.SkipBlanks();
            // What follows belongs to another function, or is never reached.
            if (_blocks.IsReached && (name == "return" || (name == "function" && _isInFunction)))
                return;
            try
            {
                _arithmetic.Line = line;
                if (!ReadKeyword(name, line))
                    ReadStatement(name, line);
            }
            catch (MatlabRefusal refusal)
            {
                Refuse(start, line, refusal.Message);
            }
        }
        if (_blocks.OpenLine is { } open && !_findings.IsFull)
            throw _findings.Fatal($"the block begun on line {open} has no 'end': the file may be truncated", row: open);
    }

    private void Refuse(int start, int line, string reason)
    {
        _scanner.Rewind(start, line);
        _scanner.SkipStatement();
        string statement = FileFindings.Quote(_scanner.Since(start));
        string cause =
            $"line {line} is a statement that would have to be run, {statement}: "
            + $"{reason}. Load the case in MATPOWER and write it out with savecase";
        _findings.Add(new Problem(cause) { File = _findings.File, Row = line });
    }

    /// <summary>Follows the blocks, also where they are not reached. False for any other statement.</summary>
    private bool ReadKeyword(string name, int line)
    {
        switch (name)
        {
            case "if":
                _blocks.OpenIf(line);
                _blocks.Try(ReadCondition);
                return true;
            case "elseif" when _blocks.OpenLine is not null:
                _blocks.Try(ReadCondition);
                return true;
            case "else" when _blocks.OpenLine is not null:
                _blocks.Try(() => true);
                return true;
            case "for" or "parfor" or "while" or "switch" or "try":
                bool isReached = _blocks.IsReached;
                _blocks.OpenSkipped(line);
                return isReached ? throw new MatlabRefusal($"'{name}' is not evaluated") : true;
            case "end" or "endif" or "endfor" or "endwhile" or "endswitch" or "end_try_catch" or "endfunction":
                _blocks.Close();
                RequireEnd();
                return true;
            default:
                return false;
        }
    }

    private bool ReadCondition()
    {
        MatlabValue condition = _expressions.Evaluate("if");
        RequireEnd();
        return condition.Height > 0 && condition.Numbers().All(number => number != 0);
    }

    private void ReadStatement(string name, int line)
    {
        if (!_blocks.IsReached)
            _scanner.SkipStatement();
        else if (name == "function")
            ReadSignature(line);
        else if (name == "define_constants")
            DefineConstants();
        else if (name.Length == 0 && _scanner.Take('['))
            ReadColumnNames();
        else if (name.Length > 0 && char.IsAsciiLetter(name[0]))
            ReadAssignment(name);
        else
            throw new MatlabRefusal(NoAssignment);
        RequireEnd();
    }

    private void ReadAssignment(string name)
    {
        MatlabSelection? part = null;
        if (_variables.TryGetValue(name, out MatlabValue? whole) && _scanner.Take('('))
            part = _expressions.Select(whole);
        _scanner.SkipBlanks();
        if (!_scanner.Take('='))
            throw new MatlabRefusal(NoAssignment);
        if (name == _result)
            throw new MatlabRefusal("the case is read field by field");
        MatlabValue value = _expressions.Evaluate(name);
        if (part is null)
            Assign(name, value);
        else
            part.Write(value, _arithmetic);
    }

    private void Assign(string name, MatlabValue value)
    {
        _variables[name] = value with { Name = name };
        if (_variables.Count > CaseLimits.Tables)
            throw _findings.Fatal($"the case has more than the limit of {CaseLimits.Tables} tables");
    }

    private void DefineConstants()
    {
        foreach ((string name, int value) in MatpowerConstants.All)
            Assign(name, _arithmetic.Single(value));
    }

    /// <summary>Reads <c>[PQ, PV, REF] = idx_bus</c>, in which only the order of the names counts.</summary>
    private void ReadColumnNames()
    {
        List<string> names = [];
        for (_scanner.SkipBlanks(); !_scanner.Take(']'); _scanner.SkipBlanks())
        {
            if (_scanner.Take(','))
                continue;
            names.Add(_scanner.Take('~') ? "~" : _scanner.TakeName().ToString());
            if (names[^1].Length == 0)
                throw new MatlabRefusal(NoAssignment);
        }
        _scanner.SkipBlanks();
        if (!_scanner.Take('='))
            throw new MatlabRefusal(NoAssignment);
        _scanner.SkipBlanks();
        int[]? values = MatpowerConstants.ResultsOf(_scanner.TakeName().ToString());
        if (values is null || values.Length < names.Count)
            throw new MatlabRefusal("several names take only the results of idx_bus, idx_brch, idx_gen or idx_cost");
        if (_scanner.Take('(') && !_scanner.Take(')'))
            throw new MatlabRefusal("the function takes no arguments");
        foreach ((string name, int value) in names.Zip(values))
            Assign(name, _arithmetic.Single(value));
    }

    private void ReadSignature(int line)
    {
        _isInFunction = true;
        bool isList = _scanner.Take('[');
        _scanner.SkipBlanks();
        string result = _scanner.TakeName().ToString();
        _scanner.SkipBlanks();
        if (isList && !_scanner.Take(']'))
        {
            throw _findings.Fatal(
                "this is a version 1 case, which returns separate matrices: "
                    + "convert it with MATPOWER's loadcase and savecase",
                row: line
            );
        }
        _scanner.SkipBlanks();
        if (_scanner.Take('='))
            _result = result;
        _scanner.SkipStatement();
    }

    private void RequireEnd()
    {
        _scanner.SkipBlanks();
        if (!_scanner.AtStatementEnd)
            throw new MatlabRefusal($"{FileFindings.Quote([_scanner.Current])} is out of place");
    }
}
