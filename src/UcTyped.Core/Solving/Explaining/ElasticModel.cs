using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped.Solving.Explaining;

/// <summary>
/// A model whose rows, up to some firmness, may give way, and whose only cost is by how much they do.
/// </summary>
internal sealed class ElasticModel : ISolverMatrix
{
    // A firmer row gives way only if that spares this many times as much in softer rows.
    private const double FirmerCosts = 300;

    public ElasticModel(ISolverMatrix rigid, Firmness firmest)
    {
        Model = rigid.Model;
        ColumnCount = rigid.ColumnCount;
        DeclaredBounds = rigid.DeclaredBounds;
        RowSet rows = rigid.Constraints;
        SparseRow entries = new();
        SparseRow costs = new();
        for (int row = 0; row < rows.Count; row++)
        {
            entries.Clear();
            entries.Add(1, rows.ColumnsOf(row), rows.ValuesOf(row));
            Firmness firmness = FirmnessOf(Model.OwnerIn(Model.Constraints, rows.Keys[row]));
            for (int sign = -1; firmness <= firmest && sign <= 1; sign += 2)
            {
                if (rows.Senses[row] == (sign < 0 ? Sense.AtLeast : Sense.AtMost))
                    continue;
                entries.Add(ColumnCount, sign);
                costs.Add(ColumnCount++, Math.Pow(FirmerCosts, (int)firmness));
            }
            Constraints.AppendLike(rows, row, entries.Columns, entries.Values);
        }
        Objective.Append(0, Sense.Equal, 0, costs.Columns, costs.Values);
    }

    public Model Model { get; }

    public int ColumnCount { get; }

    public int CoefficientsVersion => 0;

    public Intervals DeclaredBounds { get; }

    public RowSet Constraints { get; } = new();

    /// <summary>None: a cut follows from rows that now may give way.</summary>
    public RowSet Cuts { get; } = new();

    public RowSet Objective { get; } = new();

    public bool IsPriced(int key) => false;

    public static Firmness FirmnessOf(RowFamily family) => ((ConstraintAttribute)family.Info.Declaration).Firmness;
}
