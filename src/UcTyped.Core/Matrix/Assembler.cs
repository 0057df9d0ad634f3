using System.Globalization;
using System.Numerics;
using UcTyped.Binding;
using UcTyped.CompilerServices;

namespace UcTyped.Matrix;

/// <summary>Runs the generated loops into reused buffers, once for each change of data, and refuses what is not finite.</summary>
internal sealed class Assembler(Model model)
{
    private readonly int[] _lastEntryOf = new int[model.ColumnCount];
    private readonly Part _constraints = new(model.Constraints);
    private readonly Part _cuts = new(model.Cuts);
    private readonly Part _objective = new(model.Objectives);
    private readonly Part _expressions = new(model.Expressions);

    public RowSet Constraints => Current(_constraints);

    public RowSet Cuts => Current(_cuts);

    /// <summary>One row, or none if the routine has no objective. A column may occur twice in it.</summary>
    public RowSet Objective => Current(_objective);

    /// <summary>One row for each value of each expression.</summary>
    public RowSet Expressions => Current(_expressions);

    /// <summary>Writes the constraints and the objective even if no data has changed.</summary>
    public void Reassemble()
    {
        Write(_constraints);
        Write(_objective);
    }

    private RowSet Current(Part part)
    {
        if (part.Version != model.Graph.Version)
            Write(part);
        return part.Rows;
    }

    private void Write(Part part)
    {
        part.Version = -1;
        var writer = new RowWriter(part.Rows, _lastEntryOf);
        foreach (RowFamily family in part.Families)
        {
            writer.Begin(family);
            try
            {
                family.Loop(ref writer);
            }
            catch (Exception error) when (error is not (ModelException or CaseException or OutOfMemoryException) && family.Size > 0)
            {
                throw new ModelException($"{family.Label(writer.Key - family.Offset)}: {error.Message}", error);
            }
        }
        writer.Finish();
        RequireFinite(part);
        part.Version = model.Graph.Version;
    }

    private void RequireFinite(Part part)
    {
        RowSet rows = part.Rows;
        if (!AllFinite(rows.Values.AsSpan(0, rows.EntryCount)) || !AllFinite(rows.Rhs.AsSpan(0, rows.Count)))
        {
            for (int row = 0; row < rows.Count; row++)
            {
                RequireFinite(part, row, rows.ColumnsOf(row), rows.ValuesOf(row));
                // An infinite limit on the loose side is no limit.
                if (!(rows.Lower(row) < double.PositiveInfinity && rows.Upper(row) > double.NegativeInfinity))
                    throw Refusal(part, row, "the constant term", -rows.Rhs[row]);
            }
        }
        for (int i = 0; i < rows.Squares.Count; i++)
        {
            SquareTerm term = rows.Squares[i];
            RequireFinite(part, term.Row, rows.Squares.ColumnsOf(i), rows.Squares.ValuesOf(i));
            if (!double.IsFinite(term.Constant))
                throw Refusal(part, term.Row, "the constant inside a square", term.Constant);
            if (!double.IsFinite(term.Weight) || (term.Weight < 0 && term.Length > 0 && part == _objective))
            {
                string root = term.Length > 0 ? model.ColumnLabel(rows.Squares.ColumnsOf(i)[0]) : "a constant";
                throw Refusal(part, term.Row, $"the cost must be convex, but the weight on the square of {root}", term.Weight);
            }
        }
    }

    private void RequireFinite(Part part, int row, ReadOnlySpan<int> columns, ReadOnlySpan<double> values)
    {
        for (int k = 0; k < values.Length; k++)
        {
            if (!double.IsFinite(values[k]))
                throw Refusal(part, row, $"the coefficient of {model.ColumnLabel(columns[k])}", values[k]);
        }
    }

    private static ModelException Refusal(Part part, int row, string what, double value) =>
        new(string.Create(CultureInfo.InvariantCulture, $"{Model.LabelIn(part.Families, part.Rows.Keys[row])}: {what} is {value}."));

    private static bool AllFinite(ReadOnlySpan<double> values)
    {
        // x − x is 0 for a finite x and NaN otherwise, so the union of the bits tells.
        Vector<double> union = Vector<double>.Zero;
        int i = 0;
        for (; i <= values.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            var chunk = new Vector<double>(values[i..]);
            union |= chunk - chunk;
        }
        bool finite = union == Vector<double>.Zero;
        for (; i < values.Length; i++)
            finite &= double.IsFinite(values[i]);
        return finite;
    }

    private sealed class Part(RowFamily[] families)
    {
        public RowFamily[] Families => families;

        public RowSet Rows { get; } = new();

        public long Version { get; set; } = -1;
    }
}
