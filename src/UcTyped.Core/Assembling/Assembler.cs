using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;
using UcTyped.Binding;
using UcTyped.CompilerServices;

namespace UcTyped.Matrix;

/// <summary>
/// Runs the generated loops into reused buffers, again only after data that they read has changed, and refuses numbers
/// that are not finite or are too large to solve with.
/// </summary>
internal sealed class Assembler : IMatrix
{
    // HiGHS refuses a coefficient of this size, and a limit or a cost not much larger is infinite to it.
    private const double TooLarge = 1e15;

    private readonly int[] _lastEntryOf;
    private readonly Part _constraints;
    private readonly Part _cuts;
    private readonly Part _objective;
    private readonly Part _expressions;

    public Assembler(Model model)
    {
        Model = model;
        _lastEntryOf = new int[model.ColumnCount];
        _constraints = new Part(this, model.Constraints);
        _cuts = new Part(this, model.Cuts);
        _objective = new Part(this, model.Objectives);
        _expressions = new Part(this, model.Expressions);
    }

    public Model Model { get; }

    public int ColumnCount => Model.ColumnCount;

    public RowSet Constraints => _constraints.Cache.Value;

    public RowSet Cuts => _cuts.Cache.Value;

    public RowSet Objective => _objective.Cache.Value;

    /// <summary>One row for each value of each expression.</summary>
    public RowSet Expressions => _expressions.Cache.Value;

    /// <summary>Writes the constraints and the objective even if no data has changed.</summary>
    public void Reassemble()
    {
        _constraints.Cache.Invalidate();
        _objective.Cache.Invalidate();
        _ = (Constraints, Objective);
    }

    private RowSet Write(Part part)
    {
        var writer = new RowWriter(part.Rows, _lastEntryOf);
        foreach (RowFamily family in part.Families)
        {
            writer.Begin(family);
            try
            {
                family.Loop(ref writer);
            }
            catch (Exception error)
                when (error is not (ModelException or CaseException or OutOfMemoryException) && family.Size > 0)
            {
                throw new ModelException($"{family.Label(writer.Key - family.Offset)}: {error.Message}", error);
            }
        }
        writer.Finish();
        RequireUsable(part);
        part.Rows.Version++;
        return part.Rows;
    }

    private void RequireUsable(Part part)
    {
        RowSet rows = part.Rows;
        if (!AllUsable(rows.Values.AsSpan(0, rows.EntryCount)) || !AllUsable(rows.Rhs.AsSpan(0, rows.Count)))
        {
            for (int row = 0; row < rows.Count; row++)
            {
                RequireUsable(part, row, rows.ColumnsOf(row), rows.ValuesOf(row));
                // An infinite limit on the loose side is no limit.
                if (!(rows.Lower(row) < TooLarge && rows.Upper(row) > -TooLarge))
                    throw Refusal(part, row, "the constant term", -rows.Rhs[row]);
            }
        }
        for (int i = 0; i < rows.Squares.Count; i++)
        {
            SquareTerm term = rows.Squares[i];
            RequireUsable(part, term.Row, rows.Squares.ColumnsOf(i), rows.Squares.ValuesOf(i));
            if (!IsUsable(term.Constant))
                throw Refusal(part, term.Row, "the constant inside a square", term.Constant);
            if (!IsUsable(term.Weight) || (term.Weight < 0 && term.Length > 0 && part == _objective))
            {
                string root = term.Length > 0 ? Model.ColumnLabel(rows.Squares.ColumnsOf(i)[0]) : "a constant";
                throw Refusal(
                    part,
                    term.Row,
                    $"the cost must be convex, but the weight on the square of {root}",
                    term.Weight
                );
            }
        }
    }

    private void RequireUsable(Part part, int row, ReadOnlySpan<int> columns, ReadOnlySpan<double> values)
    {
        for (int k = 0; k < values.Length; k++)
        {
            if (!IsUsable(values[k]))
                throw Refusal(part, row, $"the coefficient of {Model.ColumnLabel(columns[k])}", values[k]);
        }
    }

    private static ModelException Refusal(Part part, int row, string what, double value)
    {
        string place = Model.LabelIn(part.Families, part.Rows.Keys[row]);
        string reason = double.IsFinite(value) && !IsUsable(value) ? ", which is too large to solve with" : "";
        return new(string.Create(CultureInfo.InvariantCulture, $"{place}: {what} is {value}{reason}."));
    }

    private static bool IsUsable(double value) => Math.Abs(value) < TooLarge;

    private static bool AllUsable(ReadOnlySpan<double> values)
    {
        ReadOnlySpan<Vector<double>> chunks = MemoryMarshal.Cast<double, Vector<double>>(values);
        Vector<long> usable = Vector<long>.AllBitsSet;
        foreach (Vector<double> chunk in chunks)
            usable &= Vector.LessThan(Vector.Abs(chunk), new Vector<double>(TooLarge));
        bool all = usable == Vector<long>.AllBitsSet;
        foreach (double value in values[(chunks.Length * Vector<double>.Count)..])
            all &= IsUsable(value);
        return all;
    }

    private sealed class Part
    {
        public Part(Assembler owner, RowFamily[] families)
        {
            Families = families;
            Cache = owner.Model.Cached("rows", () => owner.Write(this));
        }

        public RowFamily[] Families { get; }

        public RowSet Rows { get; } = new();

        public Service<RowSet> Cache { get; }
    }
}
