namespace UcTyped.Cases;

/// <summary>Evaluates the expression at a scanner's cursor, with MATLAB's precedence.</summary>
internal sealed partial class MatlabExpressions(
    MatlabScanner scanner,
    Dictionary<string, MatlabValue> variables,
    MatlabArithmetic arithmetic,
    FileFindings findings
)
{
    private const int RangeRank = 6;
    private const int PowerRank = 9;

    // A longer symbol comes before one that it starts with.
    private static readonly (string Symbol, int Rank)[] Operators =
    [
        ("||", 1),
        ("&&", 2),
        ("|", 3),
        ("&", 4),
        ("==", 5),
        ("~=", 5),
        ("!=", 5),
        ("<=", 5),
        (">=", 5),
        ("<", 5),
        (">", 5),
        (":", RangeRank),
        ("+", 7),
        ("-", 7),
        ("*", 8),
        ("/", 8),
        (".*", 8),
        ("./", 8),
        ("^", PowerRank),
        (".^", PowerRank),
        ("'", PowerRank),
        (".'", PowerRank),
    ];

    private Context _context;
    private int _depth;
    private string _target = "";

    /// <summary>The right side of an assignment, or a condition. The value is nobody else's.</summary>
    /// <param name="target">What errors in a matrix call it.</param>
    public MatlabValue Evaluate(string target)
    {
        _target = target;
        return Within(default, () => Expression(lowestRank: 0));
    }

    /// <summary>Reads the subscripts that follow an opening parenthesis.</summary>
    public MatlabSelection Select(MatlabValue matrix)
    {
        if (!scanner.HasSecondArgument())
        {
            if (matrix.Height > 1 && matrix.Width > 1)
                throw new MatlabRefusal("a matrix takes a row and a column");
            int[] positions = Subscript(matrix.Height * matrix.Width);
            Require(')');
            return matrix.Height == 1 ? new(matrix, [0], positions) : new(matrix, positions, [0]);
        }
        int[] rows = Subscript(matrix.Height);
        Require(',');
        int[] columns = Subscript(matrix.Width);
        Require(')');
        return new MatlabSelection(matrix, rows, columns);
    }

    private int[] Subscript(int extent)
    {
        scanner.SkipBlanks();
        if (!scanner.Take(':'))
            return MatlabSelection.Positions(Within(new Context(InMatrix: false, extent), () => Expression(0)), extent);
        arithmetic.Spend(extent);
        return [.. Enumerable.Range(0, extent)];
    }

    private MatlabValue Expression(int lowestRank)
    {
        MatlabValue left = Signed(PowerRank);
        while (TakeOperator(lowestRank) is (string symbol, int rank))
        {
            left = symbol switch
            {
                "'" or ".'" => arithmetic.Transpose(left),
                ":" => Range(left),
                // 2^-1^2 is (2^-1)^2, so the sign of an exponent takes no further power with it.
                "^" or ".^" => arithmetic.Binary(symbol, left, Signed(PowerRank + 1)),
                _ => arithmetic.Binary(symbol, left, Expression(rank + 1)),
            };
        }
        return left;
    }

    private MatlabValue Range(MatlabValue first)
    {
        MatlabValue second = Expression(RangeRank + 1);
        return TakeOperator(RangeRank) is null
            ? arithmetic.Range(first, arithmetic.Single(1), second)
            : arithmetic.Range(first, second, Expression(RangeRank + 1));
    }

    /// <summary>An operand with any signs before it, which apply after the operators from a rank on.</summary>
    private MatlabValue Signed(int rank)
    {
        scanner.SkipBlanks();
        char sign = scanner.Current;
        if (sign is not ('+' or '-' or '~' or '!'))
            return Operand();
        scanner.Advance();
        return arithmetic.Unary(sign, Within(_context, () => rank > PowerRank ? Signed(rank) : Expression(rank)));
    }

    private MatlabValue Operand()
    {
        if (scanner.Current is '[' or '{')
            return Within(_context with { InMatrix = true }, Matrix);
        if (scanner.Current is '\'' or '"')
            return arithmetic.Single(scanner.TakeString() ?? throw new MatlabRefusal("a quote is never closed"));
        if (scanner.Take('('))
        {
            MatlabValue inner = Enclosed();
            Require(')');
            return inner;
        }
        if (scanner.TakeNumber() is { } number)
            return arithmetic.Single(number);
        return char.IsAsciiLetter(scanner.Current) ? Named(scanner.TakeName().ToString()) : throw Unexpected();
    }

    private MatlabValue Named(string name)
    {
        if (name == "end" && _context.End is { } end)
            return arithmetic.Single(end);
        if (!_context.InMatrix)
            scanner.SkipBlanks();
        bool hasArguments = scanner.Take('(');
        if (variables.TryGetValue(name, out MatlabValue? value))
            return hasArguments ? Select(value).Read(arithmetic) : arithmetic.Copy(value);
        return arithmetic.Call(name, hasArguments ? Arguments() : [])
            ?? throw new MatlabRefusal($"{FileFindings.Quote(name)} is no value or function that is known here");
    }

    private List<MatlabValue> Arguments()
    {
        List<MatlabValue> arguments = [];
        for (scanner.SkipBlanks(); !scanner.Take(')'); scanner.SkipBlanks())
        {
            if (arguments.Count > 0)
                Require(',');
            arguments.Add(Enclosed());
        }
        return arguments;
    }

    private MatlabValue Enclosed() => Within(_context with { InMatrix = false }, () => Expression(0));

    /// <summary>
    /// Takes the next operator if it has at least this rank, and otherwise leaves the cursor where it is.
    /// </summary>
    private (string Symbol, int Rank)? TakeOperator(int lowestRank)
    {
        int start = scanner.Position;
        int line = scanner.Line;
        scanner.SkipBlanks();
        bool isApart = _context.InMatrix && scanner.Position > start;
        // Among the elements of a matrix, 1 -2 is two of them, and a quote after a space opens a string.
        bool startsElement =
            isApart && (scanner.Current == '\'' || (scanner.Current is '+' or '-' && !scanner.IsBlankNext));
        if (!startsElement && !char.IsAsciiLetterOrDigit(scanner.Current))
        {
            foreach ((string symbol, int rank) in Operators)
            {
                if (!scanner.IsAt(symbol))
                    continue;
                if (rank < lowestRank)
                    break;
                scanner.Rewind(scanner.Position + symbol.Length, scanner.Line);
                return (symbol, rank);
            }
        }
        scanner.Rewind(start, line);
        return null;
    }

    private MatlabValue Within(Context context, Func<MatlabValue> read)
    {
        if (_depth >= CaseLimits.Nesting)
            throw new MatlabRefusal($"it is nested deeper than the limit of {CaseLimits.Nesting} levels");
        Context outer = _context;
        _context = context;
        _depth++;
        try
        {
            return read();
        }
        finally
        {
            _context = outer;
            _depth--;
        }
    }

    private void Require(char letter)
    {
        scanner.SkipBlanks();
        if (!scanner.Take(letter))
            throw Unexpected();
    }

    private MatlabRefusal Unexpected() =>
        scanner.Current is '\0' or '\n'
            ? new MatlabRefusal("it ends too soon")
            : new MatlabRefusal($"{FileFindings.Quote([scanner.Current])} is out of place");

    /// <param name="InMatrix">Whether spaces separate elements.</param>
    /// <param name="End">What <c>end</c> stands for, inside a subscript.</param>
    private readonly record struct Context(bool InMatrix, int? End);
}
