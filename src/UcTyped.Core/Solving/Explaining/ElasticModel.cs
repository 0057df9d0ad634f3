using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped.Solving.Explaining;

/// <summary>A model whose rows, up to some firmness, may give way, and whose only cost is by how much they do.</summary>
internal sealed class ElasticModel : IMatrix
{
    // A firmer row gives way only if that spares this many times as much in softer rows.
    private const double FirmerCosts = 300;

    public ElasticModel(IMatrix rigid, Firmness firmest)
    {
        (Model, ColumnCount) = (rigid.Model, rigid.ColumnCount);
        RowSet rows = rigid.Constraints;
        int[] scratch = new int[ColumnCount + (2 * rows.Count)];
        var constraints = new RowWriter(Constraints, scratch);
        var objective = new RowWriter(Objective, scratch);
        for (int row = 0; row < rows.Count; row++)
        {
            for (int k = rows.Starts[row]; k < rows.Starts[row + 1]; k++)
                constraints.Add(rows.Columns[k], rows.Values[k]);
            Firmness firmness = FirmnessOf(Model.OwnerIn(Model.Constraints, rows.Keys[row]));
            for (int sign = -1; firmness <= firmest && sign <= 1; sign += 2)
            {
                if (rows.Senses[row] == (sign < 0 ? Sense.AtLeast : Sense.AtMost))
                    continue;
                constraints.Add(ColumnCount, sign);
                objective.Add(ColumnCount++, Math.Pow(FirmerCosts, (int)firmness));
            }
            constraints.Key = rows.Keys[row];
            constraints.AddConstant(-rows.Rhs[row]);
            constraints.End(rows.Senses[row]);
        }
        objective.End(Sense.Equal);
        constraints.Finish();
        objective.Finish();
    }

    public Model Model { get; }

    public int ColumnCount { get; }

    public RowSet Constraints { get; } = new();

    /// <summary>None: a cut follows from rows that now may give way.</summary>
    public RowSet Cuts { get; } = new();

    public RowSet Objective { get; } = new();

    public static Firmness FirmnessOf(RowFamily family) => ((ConstraintAttribute)family.Info.Declaration).Firmness;
}
