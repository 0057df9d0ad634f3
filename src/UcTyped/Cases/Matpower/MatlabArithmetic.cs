namespace UcTyped.Cases;

/// <summary>Operators and functions on matrices, within a limit on the work that one file may ask for.</summary>
internal sealed class MatlabArithmetic(FileFindings findings)
{
    private long _computed;

    /// <summary>The line of the statement that is being evaluated.</summary>
    public int Line { get; set; }

    public MatlabValue Single(Cell cell, bool isLogical = false)
    {
        var value = new MatlabValue("", Line) { IsLogical = isLogical };
        value.Add([cell], Line);
        return value;
    }

    /// <summary>Call before working on so many cells.</summary>
    public void Spend(double cells)
    {
        if (_computed + cells > CaseLimits.ComputedCells)
        {
            int limit = CaseLimits.ComputedCells / 1_000_000;
            string cause = $"line {Line}: the file computes more than the limit of {limit} million values";
            throw findings.Fatal(cause, row: Line);
        }
        _computed += (long)cells;
    }

    public MatlabValue Fill(int height, int width, Func<int, int, Cell> cellAt, bool isLogical = false)
    {
        Spend((double)height * width);
        var value = new MatlabValue("", Line) { IsLogical = isLogical };
        for (int row = 0; row < height && width > 0; row++)
        {
            var cells = new Cell[width];
            for (int column = 0; column < width; column++)
                cells[column] = cellAt(row, column);
            value.Add(cells, Line);
        }
        return value;
    }

    /// <summary>A copy whose rows still point at their own lines.</summary>
    public MatlabValue Copy(MatlabValue value)
    {
        Spend(value.Rows.Sum(row => (double)row.Length));
        var copy = new MatlabValue("", Line) { IsLogical = value.IsLogical };
        for (int row = 0; row < value.Height; row++)
            copy.Add([.. value.Rows[row]], value.Lines[row]);
        return copy;
    }

    public MatlabValue Transpose(MatlabValue value) =>
        Fill(value.Width, value.Height, (row, column) => value.Row(column)[row], value.IsLogical);

    public MatlabValue Range(MatlabValue first, MatlabValue step, MatlabValue last)
    {
        double start = Whole(first);
        double stride = Whole(step);
        double count = stride == 0 ? 0 : Math.Max(0, Math.Floor((Whole(last) - start) / stride) + 1);
        Spend(count);
        return Fill(1, (int)count, (_, column) => start + (column * stride));
    }

    public MatlabValue Unary(char sign, MatlabValue operand) =>
        sign switch
        {
            '-' => Map(operand, number => -number),
            '+' => Map(operand, number => number),
            _ => Test(operand, number => number == 0),
        };

    public MatlabValue Binary(string symbol, MatlabValue left, MatlabValue right)
    {
        bool isMatrixAlgebra = symbol switch
        {
            "*" => !left.IsScalar && !right.IsScalar,
            "/" => !right.IsScalar,
            "^" or "&&" or "||" => !left.IsScalar || !right.IsScalar,
            _ => false,
        };
        if (isMatrixAlgebra)
            throw new MatlabRefusal($"'{symbol}' is not evaluated on matrices");
        if (!left.IsScalar && !right.IsScalar && (left.Height != right.Height || left.Width != right.Width))
            throw new MatlabRefusal($"the two sides of '{symbol}' are {left.Size} and {right.Size}");
        MatlabValue shape = left.IsScalar ? right : left;
        bool isLogical = symbol[0] is not ('+' or '-' or '*' or '/' or '^' or '.');
        return Fill(
            shape.Height,
            shape.Width,
            (row, column) => Apply(symbol, left.Number(row, column), right.Number(row, column)),
            isLogical
        );
    }

    /// <summary>Null when there is no such function, or it does not take these arguments.</summary>
    public MatlabValue? Call(string name, List<MatlabValue> arguments) =>
        (name, arguments) switch
        {
            ("pi", []) => Single(Math.PI),
            ("Inf" or "inf", []) => Single(double.PositiveInfinity),
            ("NaN" or "nan", []) => Single(double.NaN),
            ("true" or "false", []) => Single(name == "true" ? 1 : 0, isLogical: true),
            ("isinf", [var value]) => Test(value, double.IsInfinity),
            ("isnan", [var value]) => Test(value, double.IsNaN),
            ("find", [var value]) => Find(value),
            ("size", [var value, var side]) when Whole(side) is 1 or 2 => Single(
                Whole(side) == 1 ? value.Height : value.Width
            ),
            ("zeros" or "ones", [var height, var width]) => Fill(Count(height), Count(width), (_, _) =>
                name == "ones" ? 1 : 0
            ),
            (_, [var value]) when Elementary(name) is { } function => Map(value, number =>
                Real(function(number), number)
            ),
            _ => null,
        };

    private static Func<double, double>? Elementary(string name) =>
        name switch
        {
            "sqrt" => Math.Sqrt,
            "abs" => Math.Abs,
            "exp" => Math.Exp,
            "log" => Math.Log,
            "sin" => Math.Sin,
            "cos" => Math.Cos,
            "tan" => Math.Tan,
            "asin" => Math.Asin,
            "acos" => Math.Acos,
            "atan" => Math.Atan,
            "floor" => Math.Floor,
            "ceil" => Math.Ceiling,
            "round" => number => Math.Round(number, MidpointRounding.AwayFromZero),
            _ => null,
        };

    private static double Apply(string symbol, double left, double right) =>
        symbol switch
        {
            "+" => left + right,
            "-" => left - right,
            "*" or ".*" => left * right,
            "/" or "./" => left / right,
            "^" or ".^" => Real(Math.Pow(left, right), left + right),
            _ => Holds(symbol, left, right) ? 1 : 0,
        };

    private static bool Holds(string symbol, double left, double right) =>
        symbol switch
        {
            "==" => left == right,
            "~=" or "!=" => left != right,
            "<" => left < right,
            "<=" => left <= right,
            ">" => left > right,
            ">=" => left >= right,
            "&" or "&&" => left != 0 && right != 0,
            _ => left != 0 || right != 0,
        };

    /// <summary>Where .NET gives NaN for a number, MATLAB would go on with a complex one.</summary>
    private static double Real(double result, double argument) =>
        double.IsNaN(result) && !double.IsNaN(argument)
            ? throw new MatlabRefusal("the result is not a real number")
            : result;

    private static double Whole(MatlabValue value) =>
        value.IsScalar && double.IsInteger(value.Number(0, 0))
            ? value.Number(0, 0)
            : throw new MatlabRefusal("a size or a range takes whole numbers");

    private static int Count(MatlabValue value) => (int)Math.Clamp(Whole(value), 0, int.MaxValue);

    private MatlabValue Map(MatlabValue value, Func<double, double> function) =>
        Fill(value.Height, value.Width, (row, column) => function(value.Number(row, column)));

    private MatlabValue Test(MatlabValue value, Func<double, bool> test) =>
        Fill(value.Height, value.Width, (row, column) => test(value.Number(row, column)) ? 1 : 0, isLogical: true);

    private MatlabValue Find(MatlabValue value)
    {
        int[] found = [.. value.Numbers().Index().Where(entry => entry.Item != 0).Select(entry => entry.Index + 1)];
        return value.Height == 1
            ? Fill(1, found.Length, (_, column) => found[column])
            : Fill(found.Length, 1, (row, _) => found[row]);
    }
}
