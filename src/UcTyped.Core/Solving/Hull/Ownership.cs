using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped.Solving.Hull;

/// <summary>An element that has schedules of its own, such as a unit.</summary>
internal readonly record struct Owner(Axis Axis, int Position);

/// <summary>
/// Decides which columns and rows are one owner's own. Owners are the elements of the integer variables' first axes. A
/// row is an owner's if its constraint is indexed by the owners or by something that names one, and it holds nobody
/// else's column. So an area's reserve is the system's even where one unit alone can give it.
/// </summary>
internal sealed class Ownership
{
    public const int Nobody = -1;

    private const int Several = -2;

    private readonly ISolverMatrix _matrix;
    private readonly HashSet<Axis> _roots;
    private readonly int[] _parents;
    private readonly int[] _labels;
    private readonly bool[] _isOwnable;

    public Ownership(ISolverMatrix matrix)
    {
        _matrix = matrix;
        Axis[] switched =
        [
            .. matrix
                .Model.Variables.Where(variable => variable is { IsInteger: true, AxisArray.Length: > 1 })
                .Select(variable => variable.AxisArray[0])
                .Distinct(),
        ];
        _roots =
        [
            .. switched.Where(axis =>
                !Array.Exists(switched, other => other != axis && Names(axis, other, []) && !Names(other, axis, []))
            ),
        ];
        _parents = [.. Enumerable.Range(0, matrix.ColumnCount)];
        _labels = new int[matrix.ColumnCount];
        _isOwnable = new bool[matrix.ColumnCount];
        LabelColumns();
        int[] candidates =
        [
            .. RowsOfOwners(matrix.Constraints, matrix.Model.Constraints)
                .Where(row => !matrix.IsPriced(matrix.Constraints.Keys[row])),
        ];
        DisownWhatIsShared(candidates);
        OwnRows = [.. candidates.Where(row => TryJoin(matrix.Constraints.ColumnsOf(row)))];
        JoinAlikeLabels();
        JoinSquares();
    }

    /// <summary>In the order of their labels.</summary>
    public List<Owner> Owners { get; } = [];

    public HashSet<int> OwnRows { get; }

    /// <summary>A number that the columns of one block share; <see cref="Nobody"/> for the system's.</summary>
    public int GroupOf(int column) => _isOwnable[column] ? Root(column) : Nobody;

    /// <summary>The owner of a column's block; null if it has none, or a square of the cost ties several.</summary>
    public Owner? OwnerOf(int column) =>
        _isOwnable[column] && _labels[Root(column)] is >= 0 and int label ? Owners[label] : null;

    /// <summary>The rows of the families that are indexed by the owners, or by something that names one.</summary>
    public IEnumerable<int> RowsOfOwners(RowSet rows, RowFamily[] families)
    {
        int row = 0;
        foreach (RowFamily family in families)
        {
            bool isOwned = IsOwned(family);
            for (; row < rows.Count && rows.Keys[row] < family.Offset + family.Size; row++)
            {
                if (isOwned && !rows.ColumnsOf(row).IsEmpty)
                    yield return row;
            }
        }
    }

    private static bool Names(Axis axis, Axis target, HashSet<Axis> seen) =>
        axis == target || (seen.Add(axis) && axis.Targets.Concat(axis.Parts).Any(next => Names(next, target, seen)));

    // What linearising adds may be anyone's.
    private bool IsOwned(IndexedMember member) =>
        member.AxisArray.Any(axis => axis is Axis<Auxiliary> || _roots.Any(root => Names(axis, root, [])));

    private void LabelColumns()
    {
        Dictionary<Axis, int> firstLabels = [];
        foreach (Axis root in _roots)
        {
            firstLabels[root] = Owners.Count;
            Owners.AddRange(Enumerable.Range(0, root.Count).Select(position => new Owner(root, position)));
        }
        foreach (Variable variable in _matrix.Model.Variables)
        {
            int axis = Array.FindIndex(variable.AxisArray, _roots.Contains);
            _isOwnable.AsSpan(variable.Offset, variable.Size).Fill(IsOwned(variable));
            for (int flat = 0; flat < variable.Size; flat++)
            {
                _labels[variable.Offset + flat] =
                    axis < 0 ? Nobody : firstLabels[variable.AxisArray[axis]] + variable.PositionOn(axis, flat);
            }
        }
    }

    /// <summary>
    /// A column that stands beside two owners, as the largest of their outputs does, is the system's.
    /// </summary>
    private void DisownWhatIsShared(int[] rows)
    {
        Dictionary<int, int> seen = [];
        foreach (int row in rows)
        {
            ReadOnlySpan<int> columns = _matrix.Constraints.ColumnsOf(row);
            int label = LabelOf(columns);
            foreach (int column in columns)
            {
                if (label >= 0 && _labels[column] == Nobody && !seen.TryAdd(column, label) && seen[column] != label)
                    _isOwnable[column] = false;
            }
        }
    }

    private int LabelOf(ReadOnlySpan<int> columns)
    {
        int label = Nobody;
        foreach (int column in columns)
            label = Together(label, _labels[Root(column)]);
        return label;
    }

    private static int Together(int one, int other) =>
        one == Nobody ? other
        : other == Nobody || other == one ? one
        : Several;

    private bool TryJoin(ReadOnlySpan<int> columns)
    {
        foreach (int column in columns)
        {
            if (!_isOwnable[column])
                return false;
        }
        if (LabelOf(columns) == Several)
            return false;
        foreach (int column in columns)
            Join(columns[0], column);
        return true;
    }

    private void JoinAlikeLabels()
    {
        Dictionary<int, int> firstColumns = [];
        for (int column = 0; column < _labels.Length; column++)
        {
            if (
                _isOwnable[column]
                && _labels[Root(column)] is >= 0 and int label
                && !firstColumns.TryAdd(label, column)
            )
            {
                Join(firstColumns[label], column);
            }
        }
    }

    /// <summary>A cost cannot be split across a square, so its columns go into one block.</summary>
    private void JoinSquares()
    {
        SquareSet squares = _matrix.Objective.Squares;
        for (int term = 0; term < squares.Count; term++)
        {
            foreach (int column in squares.ColumnsOf(term))
            {
                _isOwnable[column] = true;
                Join(squares.ColumnsOf(term)[0], column);
            }
        }
    }

    private void Join(int first, int second)
    {
        int kept = Root(first);
        int joined = Root(second);
        _parents[joined] = kept;
        _labels[kept] = Together(_labels[kept], _labels[joined]);
    }

    private int Root(int column)
    {
        while (_parents[column] != column)
            column = _parents[column] = _parents[_parents[column]];
        return column;
    }
}
