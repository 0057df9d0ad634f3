using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Highs;
using UcTyped.Matrix;

namespace UcTyped.Solving;

/// <summary>
/// Explains an infeasible model by letting rows give way at a price and finding the least that they must. HiGHS's own
/// search for a conflict finds only trivial ones.
/// </summary>
internal sealed class ElasticModel(Routine routine, SolveRun run, double[]? fixedAt)
{
    // A firmer row gives way only if that spares this many times as much in softer rows.
    private const double FirmerCosts = 300;

    // Any solution explains; the search only makes the explanation shorter.
    private const int MostNodes = 200;

    private readonly RowSet _rows = routine.Assembler.Constraints;

    private Model Model => routine.Model;

    /// <summary>The rows that must give way, firmest and largest first. Empty if the time runs out first.</summary>
    public IReadOnlyList<Violation> Explain()
    {
        run.Step("explaining");
        foreach (Firmness firmest in (Firmness[])[Firmness.Soft, Firmness.Firm, Firmness.Rigid])
        {
            if (Solve(firmest) is { } point)
                return ViolationsAt(point);
        }
        return [];
    }

    private static Firmness FirmnessOf(RowFamily family) => ((ConstraintAttribute)family.Info.Declaration).Firmness;

    private double[]? Solve(Firmness firmest)
    {
        var model = new LinearProgram();
        List<int> integrality = [];
        foreach (Variable variable in Model.Variables)
        {
            for (int column = variable.Offset; column < variable.Offset + variable.Size; column++)
            {
                double? held = variable.IsInteger && fixedAt is not null ? Math.Round(fixedAt[column]) : null;
                model.AddColumn(0, 0, held ?? variable.Lower, held ?? variable.Upper);
            }
            integrality.AddRange(Enumerable.Repeat(variable.IsInteger ? 1 : 0, variable.Size));
        }
        var entries = new SparseRow();
        for (int row = 0; row < _rows.Count; row++)
        {
            entries.Clear();
            entries.Add(1, _rows.ColumnsOf(row), _rows.ValuesOf(row));
            Firmness firmness = FirmnessOf(Model.OwnerIn(Model.Constraints, _rows.Keys[row]));
            double cost = Math.Pow(FirmerCosts, (int)firmness);
            if (firmness <= firmest && _rows.Senses[row] != Sense.AtMost)
                entries.Add(model.AddColumn(0, cost, 0, double.PositiveInfinity), 1);
            if (firmness <= firmest && _rows.Senses[row] != Sense.AtLeast)
                entries.Add(model.AddColumn(0, cost, 0, double.PositiveInfinity), -1);
            model.AddRow(0, _rows.Lower(row), _rows.Upper(row), entries.Columns, entries.Values);
        }
        integrality.AddRange(Enumerable.Repeat(0, model.ColumnCount - integrality.Count));

        using var highs = new HighsInstance(run);
        highs.Set("mip_rel_gap", 1e-4);
        highs.Set("mip_max_nodes", MostNodes);
        highs.Pass(model, [.. integrality]);
        if (highs.Run(confirm: false) is not (RunStatus.Optimal or RunStatus.Stopped) || !highs.HasSolution)
            return null;
        double[] point = new double[model.ColumnCount];
        highs.Read(point);
        return point;
    }

    private List<Violation> ViolationsAt(double[] point) =>
    [
        .. from row in Enumerable.Range(0, _rows.Count)
           let activity = _rows.Activity(row, point)
           let excess = Tolerance.Excess(activity, _rows.Lower(row), _rows.Upper(row))
           where excess > Tolerance.Feasibility
           let family = Model.OwnerIn(Model.Constraints, _rows.Keys[row])
           orderby FirmnessOf(family) descending, Math.Round(excess, 6) descending
           select Violation.Of(routine, family, _rows.Keys[row] - family.Offset, activity - _rows.Rhs[row]),
    ];
}
