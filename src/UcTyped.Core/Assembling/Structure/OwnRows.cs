using UcTyped.CompilerServices;
using UcTyped.Matrix;
using static UcTyped.Structure.ModelStructure;

namespace UcTyped.Structure;

/// <summary>
/// Tells an owner's own rows from those that tie owners together. A row is an owner's own if it clears no market and
/// holds that owner's columns alone. Columns with no declared owner go with the one owner that all their rows are
/// about, as the slack of a limit on a single unit does.
/// </summary>
internal sealed class OwnRows
{
    private const int NoneYet = -2;

    private readonly RowSet _rows;
    private readonly RowFamily[] _families;
    private readonly bool[] _isMarket;
    private readonly int[] _owners;

    /// <param name="structure">The model's.</param>
    /// <param name="rows">Its constraints.</param>
    /// <param name="isPriced">Whether an output reads the dual of a row's key, which makes it a market too.</param>
    public OwnRows(ModelStructure structure, RowSet rows, Predicate<int> isPriced)
    {
        _rows = rows;
        _families = new RowFamily[rows.Count];
        _isMarket = new bool[rows.Count];
        int row = 0;
        foreach (RowFamily family in structure.Constraints)
        {
            // No owner's problem could be sure to have all the rows of a constraint that is not stored.
            bool isMarket = family.Info.Market is not null || isPriced(family.Offset) || family.Pool is not null;
            for (; row < rows.Count && rows.Keys[row] < family.Offset + family.Size; row++)
                (_families[row], _isMarket[row]) = (family, isMarket);
        }

        _owners = [.. Enumerable.Range(0, structure.ColumnCount).Select(structure.OwnerOf)];
        FirstAuxiliaryColumn = Array.Find(structure.Variables, IsAuxiliary)?.Offset ?? _owners.Length;

        // A maximum is its pieces' owner's, whoever shares the row that it stands in.
        if (FirstAuxiliaryColumn < _owners.Length)
            Adopt(column => column >= FirstAuxiliaryColumn, row => IsAuxiliary(_families[row]));

        // A contract that supplies one unit is an owner only for lack of a declaration.
        Adopt(column => !structure.IsDeclared(_owners[column]), _ => true);
        Adopt(column => _owners[column] == None, _ => true);
    }

    /// <summary>From here on, the columns stand for parts of Abs, Max, Min and When.</summary>
    public int FirstAuxiliaryColumn { get; }

    public RowFamily FamilyOf(int row) => _families[row];

    public bool IsMarket(int row) => _isMarket[row];

    public int OwnerOfColumn(int column) => _owners[column];

    /// <summary>The number of the owner whose own row it is, or <see cref="None"/>.</summary>
    public int OwnerOfRow(int row)
    {
        int owner = _isMarket[row] ? None : NoneYet;
        foreach (int column in _rows.ColumnsOf(row))
            owner = Common(owner, _owners[column]);
        return Math.Max(owner, None);
    }

    private static bool IsAuxiliary(IndexedMember member) => member.AxisArray is [Axis<Auxiliary>];

    private static int Common(int one, int other) =>
        one == NoneYet ? other
        : other == NoneYet || other == one ? one
        : None;

    /// <summary>
    /// Gives orphans that some rows tie together to the one owner of the other columns in those rows.
    /// </summary>
    private void Adopt(Func<int, bool> isOrphan, Func<int, bool> counts)
    {
        var tied = new DisjointSets(_owners.Length);
        List<(int Column, int Owner)> neighbours = [];
        foreach (int row in Enumerable.Range(0, _rows.Count).Where(counts))
        {
            int orphan = None;
            int owner = _isMarket[row] ? None : NoneYet;
            foreach (int column in _rows.ColumnsOf(row))
            {
                if (!isOrphan(column))
                    owner = Common(owner, _owners[column]);
                else if (orphan == None)
                    orphan = column;
                else
                    tied.Join(orphan, column);
            }
            if (orphan != None)
                neighbours.Add((orphan, owner));
        }

        Dictionary<int, int> adopters = [];
        foreach ((int column, int owner) in neighbours)
            adopters[tied.RootOf(column)] = Common(adopters.GetValueOrDefault(tied.RootOf(column), NoneYet), owner);
        foreach (int column in Enumerable.Range(0, _owners.Length).Where(isOrphan))
        {
            if (adopters.GetValueOrDefault(tied.RootOf(column), None) is >= 0 and int adopter)
                _owners[column] = adopter;
        }
    }
}
