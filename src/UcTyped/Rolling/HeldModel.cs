using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Matrix;
using UcTyped.Solving.Linearising;

namespace UcTyped.Rolling;

/// <summary>
/// What is left of a routine's matrix when all but some variables are held at their values in a result.
/// </summary>
internal sealed class HeldModel
{
    public const string ColumnTable = "Column";
    public const string RowTable = "Row";

    private readonly double[] _point;
    private readonly Dictionary<int, int> _decisionOf;

    public HeldModel(ResultStore result, Variable[] free)
    {
        _point = result.Values;
        LinearisedMatrix matrix = new LinearisedMatrix(result.Routine.Assembler).Refresh();
        free = [.. free, .. matrix.Model.Variables.Except(result.Model.Variables)];
        Columns = [.. free.SelectMany(variable => Enumerable.Range(variable.Offset, variable.Size))];
        Owners = Array.ConvertAll(Columns, column => Model.OwnerIn(free, column));
        _decisionOf = Columns.Index().ToDictionary(entry => entry.Item, entry => entry.Index);

        RowSet rows = matrix.Constraints;
        for (int row = 0; row < rows.Count; row++)
        {
            Formula formula = Hold(rows.ColumnsOf(row), rows.ValuesOf(row), 0);
            if (formula.Terms.Length > 0)
                Rows.Add(new Row(formula, rows.Lower(row), rows.Upper(row)));
        }

        RowSet cost = matrix.Objective;
        Cost =
            cost.Count == 0 ? new Formula([], 0) : Hold(cost.ColumnsOf(0), cost.ValuesOf(0), 0) with { Constant = 0 };
        for (int term = 0; term < cost.Squares.Count; term++)
        {
            Formula root = Hold(cost.Squares.ColumnsOf(term), cost.Squares.ValuesOf(term), cost.Squares[term].Constant);
            if (root.Terms.Length > 0)
                Squares.Add(new Square(cost.Squares[term].Weight, root));
        }
    }

    /// <summary>The routine's column for each decision.</summary>
    public int[] Columns { get; }

    public Variable[] Owners { get; }

    /// <summary>The rows that have a free column.</summary>
    public List<Row> Rows { get; } = [];

    public Formula Cost { get; }

    public List<Square> Squares { get; } = [];

    /// <summary>Blank tables that give the axes their sizes.</summary>
    public TableSet Tables => new([Blank(ColumnTable, Columns.Length), Blank(RowTable, Rows.Count)]);

    private static Table Blank(string name, int rows) => new(name, [], Enumerable.Repeat<Cell[]>([], rows));

    private Formula Hold(ReadOnlySpan<int> columns, ReadOnlySpan<double> values, double constant)
    {
        List<Term> terms = [];
        for (int entry = 0; entry < columns.Length; entry++)
        {
            if (_decisionOf.TryGetValue(columns[entry], out int decision))
                terms.Add(new Term(decision, values[entry]));
            else
                constant += values[entry] * _point[columns[entry]];
        }
        return new Formula([.. terms], constant);
    }

    internal readonly record struct Term(int Decision, double Coefficient);

    internal readonly record struct Formula(Term[] Terms, double Constant);

    internal readonly record struct Row(Formula Formula, double Lower, double Upper);

    internal readonly record struct Square(double Weight, Formula Root);
}
