using UcTyped.CompilerServices;

namespace UcTyped.Rolling;

/// <summary>
/// Chooses the variables that have no slot index, such as a capacity or a peak, once for a stitched schedule: each
/// window chose its own. It is the whole horizon's model with every other variable held.
/// </summary>
internal sealed partial class HorizonDecisions(HeldModel model) : Routine(model.Tables)
{
    // The model is tiny, so it is solved to the smallest gap that the solver keeps.
    private const double Gap = 1e-8;

    [Axis(HeldModel.ColumnTable)]
    public partial Axis<Decision> Decisions { get; }

    [Axis(HeldModel.RowTable)]
    public partial Axis<Requirement> Requirements { get; }

    [Var]
    private partial Var<Decision> Level { get; }

    [Var(Domain.Integer)]
    private partial Var<Decision> WholeLevel { get; }

    /// <summary>Writes the cheapest values that suit all the slots into the schedule, if there are any.</summary>
    public static void Settle(ResultStore schedule, Variable[] variables)
    {
        var model = new HeldModel(schedule, variables);
        using var decisions = new HorizonDecisions(model);
        RoutineResult result = decisions.Solve(new SolveOptions { Gap = Gap, ExplainInfeasibility = false });
        if (!result.HasSolution)
            return;
        foreach (Decision k in decisions.Decisions.Where(k => model.Columns[k.Index] < schedule.Model.ColumnCount))
        {
            Var<Decision> source = model.Owners[k.Index].IsInteger ? decisions.WholeLevel : decisions.Level;
            schedule.Values[model.Columns[k.Index]] = result.Store.Values[source.Column(k)];
        }
    }

    [Constraint]
    private Relation Integrality(Decision k) =>
        model.Owners[k.Index].IsInteger ? Level[k] == WholeLevel[k] : WholeLevel[k] == 0;

    [Constraint]
    private Relation LowerBound(Decision k) =>
        double.IsFinite(model.Owners[k.Index].Lower) ? Level[k] >= model.Owners[k.Index].Lower : Relation.None;

    [Constraint]
    private Relation UpperBound(Decision k) =>
        double.IsFinite(model.Owners[k.Index].Upper) ? Level[k] <= model.Owners[k.Index].Upper : Relation.None;

    [Constraint]
    private Relation Meets(Requirement r)
    {
        HeldModel.Row row = model.Rows[r.Index];
        return row.Lower <= Total(row.Formula) <= row.Upper;
    }

    [Objective]
    private Quadratic Cost() =>
        Total(model.Cost) + Sum(model.Squares, square => square.Weight * Square(Total(square.Root)));

    private Linear Total(HeldModel.Formula formula) =>
        formula.Constant + Sum(formula.Terms, term => term.Coefficient * Level[new Decision(term.Decision)]);
}
