using UcTyped.Binding;

namespace UcTyped.Matrix;

/// <summary>A routine's rows as its data now has them.</summary>
internal sealed class Assembler(Model model) : IMatrix
{
    private readonly AssembledRows _constraints = new(model, model.Constraints);
    private readonly AssembledRows _cuts = new(model, model.Cuts);
    private readonly AssembledRows _objective = new(model, model.Objectives);
    private readonly AssembledRows _expressions = new(model, model.Expressions);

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
}
