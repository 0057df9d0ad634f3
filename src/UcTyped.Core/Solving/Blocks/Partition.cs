using UcTyped.Highs;
using UcTyped.Structure;

namespace UcTyped.Solving.Blocks;

/// <summary>
/// Sorts an LP's columns into blocks, such as units, that only a few rows tie together. Those rows are the links. Any
/// partition is valid: a poor one only has more links.
/// </summary>
internal sealed class Partition
{
    /// <summary>The block of a link, and of a column that is in links only.</summary>
    public const int None = -1;

    private readonly DisjointSets _sets;
    private readonly int[] _owners;

    /// <param name="model">The LP.</param>
    /// <param name="owners">For each column, a number for what it is known to belong to, or -1.</param>
    /// <param name="hasAllRows">If not, a column with an owner is in its block even if no row holds it there.</param>
    public Partition(LinearProgram model, int[] owners, bool hasAllRows)
    {
        _sets = new DisjointSets(model.ColumnCount);
        _owners = [.. owners];
        bool[] isBound = Array.ConvertAll(owners, owner => owner >= 0 && !hasAllRows);
        for (int row = 0; row < model.RowCount; row++)
        {
            if (!HasOneOwner(model.ColumnsOf(row)))
                continue;
            foreach (int column in model.ColumnsOf(row))
            {
                Join(model.ColumnsOf(row)[0], column);
                isBound[column] = true;
            }
        }
        BlockOf = new int[model.ColumnCount];
        Dictionary<int, int> numbers = [];
        List<List<int>> blocks = [];
        for (int column = 0; column < BlockOf.Length; column++)
        {
            BlockOf[column] = None;
            if (!isBound[column])
                continue;
            int root = _sets.RootOf(column);
            int name = _owners[root] >= 0 ? _owners[root] : ~root;
            if (numbers.TryAdd(name, blocks.Count))
                blocks.Add([]);
            BlockOf[column] = numbers[name];
            blocks[BlockOf[column]].Add(column);
        }
        Columns = [.. blocks.Select(block => block.ToArray())];
    }

    public int[] BlockOf { get; }

    /// <summary>The columns of each block.</summary>
    public int[][] Columns { get; }

    /// <summary>
    /// For an LP whose columns have the model's as their ids. Owners that decide nothing, such as loads, are many and
    /// need no block.
    /// </summary>
    public static Partition ByOwners(LinearProgram program, ModelStructure structure, bool hasAllRows)
    {
        int[] owners = new int[program.ColumnCount];
        for (int column = 0; column < owners.Length; column++)
        {
            int owner = structure.OwnerOf(int.CreateSaturating(program.ColumnIds[column]));
            owners[column] = structure.HasDecisions(owner) ? owner : ModelStructure.None;
        }
        return new Partition(program, owners, hasAllRows);
    }

    /// <summary>The block that has all of a row's columns, or <see cref="None"/>.</summary>
    public int BlockOfRow(ReadOnlySpan<int> columns)
    {
        int block = columns.IsEmpty ? None : BlockOf[columns[0]];
        foreach (int column in columns)
        {
            if (BlockOf[column] != block)
                return None;
        }
        return block;
    }

    private bool HasOneOwner(ReadOnlySpan<int> columns)
    {
        int seen = -1;
        foreach (int column in columns)
        {
            int owner = _owners[_sets.RootOf(column)];
            if (owner >= 0 && seen >= 0 && owner != seen)
                return false;
            seen = Math.Max(seen, owner);
        }
        return true;
    }

    private void Join(int first, int second)
    {
        int owner = Math.Max(_owners[_sets.RootOf(first)], _owners[_sets.RootOf(second)]);
        _sets.Join(first, second);
        _owners[_sets.RootOf(first)] = owner;
    }
}
