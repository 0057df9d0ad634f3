using System.Globalization;
using System.Numerics;
using UcTyped.Binding;
using UcTyped.CompilerServices;

namespace UcTyped.Matrix;

/// <summary>Runs the generated loops into reused buffers, again only after data that they read has changed, and refuses what is not finite.</summary>
internal sealed class Assembler
{
    private readonly Model _model;
    private readonly int[] _lastEntryOf;
    private readonly Part _constraints;
    private readonly Part _cuts;
    private readonly Part _objective;
    private readonly Part _expressions;

    public Assembler(Model model)
    {
        (_model, _lastEntryOf) = (model, new int[model.ColumnCount]);
        (_constraints, _cuts) = (new Part(this, model.Constraints), new Part(this, model.Cuts));
        (_objective, _expressions) = (new Part(this, model.Objectives), new Part(this, model.Expressions));
    }

    public RowSet Constraints => _constraints.Cache.Value;

    public RowSet Cuts => _cuts.Cache.Value;

    /// <summary>One row, or none if the routine has no objective.</summary>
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
            catch (Exception error) when (error is not (ModelException or CaseException or OutOfMemoryException) && family.Size > 0)
            {
                throw new ModelException($"{family.Label(writer.Key - family.Offset)}: {error.Message}", error);
            }
        }
        writer.Finish();
        RequireFinite(part);
        part.Rows.Version++;
        return part.Rows;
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
                string root = term.Length > 0 ? _model.ColumnLabel(rows.Squares.ColumnsOf(i)[0]) : "a constant";
                throw Refusal(part, term.Row, $"the cost must be convex, but the weight on the square of {root}", term.Weight);
            }
        }
    }

    private void RequireFinite(Part part, int row, ReadOnlySpan<int> columns, ReadOnlySpan<double> values)
    {
        for (int k = 0; k < values.Length; k++)
        {
            if (!double.IsFinite(values[k]))
                throw Refusal(part, row, $"the coefficient of {_model.ColumnLabel(columns[k])}", values[k]);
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

    private sealed class Part
    {
        public Part(Assembler owner, RowFamily[] families)
        {
            Families = families;
            Cache = owner._model.Cached("rows", () => owner.Write(this));
        }

        public RowFamily[] Families { get; }

        public RowSet Rows { get; } = new();

        public Service<RowSet> Cache { get; }
    }
}
