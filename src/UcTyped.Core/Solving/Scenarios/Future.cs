using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Matrix;
using UcTyped.Solving.Linearising;

namespace UcTyped.Solving.Scenarios;

/// <summary>
/// One scenario: its matrix, its probability, and which of its columns it has in common with the others.
/// </summary>
internal sealed class Future
{
    private readonly Assembler _source;

    public Future(string name, double weight, Assembler source, Func<int, double> priceWeight)
    {
        _source = source;
        Name = name;
        Weight = weight;
        Matrix = new LinearisedMatrix(source).Refresh();
        PriceWeight = priceWeight;
        Common = new int[Matrix.ColumnCount];
        Array.Fill(Common, -1);
    }

    public string Name { get; }

    public double Weight { get; }

    public LinearisedMatrix Matrix { get; }

    public Model Model => Matrix.Model;

    public Func<int, double> PriceWeight { get; }

    /// <summary>
    /// For each column, the first scenario's column that stands for it in all; -1 if it is this one's own.
    /// </summary>
    public int[] Common { get; }

    /// <summary>The columns that a hint shares. The other common ones follow from these.</summary>
    public List<int> Shared { get; } = [];

    /// <summary>Whether it has columns or rows for Abs, Max, Min or When.</summary>
    public bool IsLinearised => Model != _source.Model;

    public static int RowOf(RowSet rows, int key) => Array.BinarySearch(rows.Keys, 0, rows.Count, key);

    /// <summary>Writes these rows of a pooled constraint too, as far as there is room.</summary>
    public void Include(RowFamily family, long[] rows)
    {
        foreach (long row in rows.Where(row => !family.Pool!.Holds(row) && !family.Pool.IsFull))
            _source.Include(family, row);
        Matrix.Refresh();
    }

    public bool HasOnlyCommon(ReadOnlySpan<int> columns)
    {
        foreach (int column in columns)
        {
            if (Common[column] < 0)
                return false;
        }
        return true;
    }

    /// <summary>Whether the same numbers name the same columns and rows in both.</summary>
    public bool HasLayoutOf(Future other) =>
        HaveSameSizes(Model.Variables, other.Model.Variables)
        && HaveSameSizes(Model.Constraints, other.Model.Constraints)
        && HaveSameSizes(Model.Cuts, other.Model.Cuts);

    /// <summary>Whether two rows do the same to the columns that are a scenario's own.</summary>
    public bool HaveSameOwnEntries(RowSet rows, int row, RowSet others, int other)
    {
        int k = rows.Starts[row];
        int j = others.Starts[other];
        while (true)
        {
            while (k < rows.Starts[row + 1] && Common[rows.Columns[k]] >= 0)
                k++;
            while (j < others.Starts[other + 1] && Common[others.Columns[j]] >= 0)
                j++;
            if (k == rows.Starts[row + 1] || j == others.Starts[other + 1])
                return k == rows.Starts[row + 1] && j == others.Starts[other + 1];
            if (rows.Columns[k] != others.Columns[j] || rows.Values[k++] != others.Values[j++])
                return false;
        }
    }

    public static bool AreSame(RowSet rows, int row, RowSet others, int other) =>
        other >= 0
        && rows.Lower(row) == others.Lower(other)
        && rows.Upper(row) == others.Upper(other)
        && rows.ColumnsOf(row).SequenceEqual(others.ColumnsOf(other))
        && rows.ValuesOf(row).SequenceEqual(others.ValuesOf(other));

    /// <summary>
    /// Whether the two differ only in limits and in what the common columns do. The cost of a plan is then convex in
    /// what differs, so their mean costs no more than they do (Jensen's inequality).
    /// </summary>
    public bool CanBeAveragedWith(Future other)
    {
        if (!HasLayoutOf(other) || !Common.AsSpan().SequenceEqual(other.Common) || !HasSameOwnCosts(other))
            return false;
        // A row that differs could be left out of the mean, but without a balance that would bound nothing.
        RowSet rows = Matrix.Constraints;
        RowSet others = other.Matrix.Constraints;
        return Enumerable
            .Range(0, rows.Count)
            .Where(row =>
                rows.Senses[row] == Sense.Equal && rows.ColumnsOf(row).Length > 1 && !HasOnlyCommon(rows.ColumnsOf(row))
            )
            .All(row =>
                RowOf(others, rows.Keys[row]) is >= 0 and int twin && HaveSameOwnEntries(rows, row, others, twin)
            );
    }

    private static bool HaveSameSizes(IndexedMember[] members, IndexedMember[] others) =>
        members.Select(member => member.Size).SequenceEqual(others.Select(member => member.Size));

    private bool HasSameOwnCosts(Future other)
    {
        RowSet cost = Matrix.Objective;
        RowSet others = other.Matrix.Objective;
        return cost.Count == others.Count
            && (cost.Count == 0 || HaveSameOwnEntries(cost, 0, others, 0))
            && cost.Squares.Count == others.Squares.Count
            && Enumerable
                .Range(0, cost.Squares.Count)
                .All(term =>
                    cost.Squares[term] == others.Squares[term]
                    && cost.Squares.ColumnsOf(term).SequenceEqual(others.Squares.ColumnsOf(term))
                    && cost.Squares.ValuesOf(term).SequenceEqual(others.Squares.ValuesOf(term))
                );
    }
}
