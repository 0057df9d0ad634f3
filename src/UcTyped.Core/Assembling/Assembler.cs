using UcTyped.Binding;
using UcTyped.CompilerServices;

namespace UcTyped.Matrix;

/// <summary>A routine's rows as its data now has them.</summary>
internal sealed class Assembler(Model model) : IGrowingMatrix
{
    private readonly AssembledRows _constraints = new(model, model.Constraints);
    private readonly AssembledRows _cuts = new(model, model.Cuts);
    private readonly AssembledRows _objective = new(model, model.Objectives);
    private readonly AssembledRows _expressions = new(model, model.Expressions);

    private readonly Separator[] _separators = Array.ConvertAll(model.Pooled, family => new Separator(model, family));

    public Model Model => model;

    public int ColumnCount => Model.ColumnCount;

    public RowSet Constraints => _constraints.Current;

    public RowSet Cuts => _cuts.Current;

    public RowSet Objective => _objective.Current;

    /// <summary>One row for each value of each expression.</summary>
    public RowSet Expressions => _expressions.Current;

    /// <summary>Writes the constraints and the objective even if no data has changed.</summary>
    public void Reassemble()
    {
        _constraints.Forget();
        _objective.Forget();
        _ = (Constraints, Objective);
    }

    public bool AddRowsNeededAt(double[] point, bool looksAhead) =>
        Grow(separator => separator.AddRowsNeededAt(point, looksAhead));

    public bool AddMetRows(Predicate<RowFamily> keepsCopies) => Grow(separator => separator.AddMetRows(keepsCopies));

    public bool AddAllRows() => Grow(separator => separator.AddAll());

    /// <summary>The place of a row of a pooled constraint, which is written if it was not.</summary>
    public int Include(RowFamily family, long row)
    {
        RowPool pool = family.Pool!;
        if (pool.IsFull && !pool.Holds(row))
            pool.Clear();
        if (pool.Add(row))
            _constraints.Forget();
        return pool.PlaceOf(row);
    }

    /// <summary>Empties the pools that earlier solves have half filled, so that no run of solves fills one.</summary>
    public void MakeRoomInPools()
    {
        foreach (RowFamily family in model.Pooled)
        {
            if (family.Pool!.CanHoldAll || 2 * family.Pool.Rows.Count < family.Pool.Capacity)
                continue;
            family.Pool.Clear();
            _constraints.Forget();
        }
    }

    private bool Grow(Func<Separator, bool> addRows)
    {
        bool hasGrown = false;
        foreach (Separator separator in _separators)
            hasGrown |= addRows(separator);
        if (hasGrown)
            _constraints.Forget();
        return hasGrown;
    }
}
