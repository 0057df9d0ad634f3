using UcTyped.CompilerServices;

namespace UcTyped.Structure;

/// <summary>
/// The slot and the owner of each column of a model, as the routine's axes declare them. Whatever needs to know what a
/// matrix means reads it here.
/// </summary>
internal sealed class ModelStructure
{
    /// <summary>The slot of what has no index of time, and the number of the owner of what has none.</summary>
    public const int None = -1;

    private readonly AxisRoles[] _roles;
    private readonly int[] _slots;
    private readonly int[] _owners;
    private readonly bool[] _hasDecisions;
    private readonly Dictionary<Axis, int> _firstNumbers = [];
    private readonly List<Owner> _numbered = [];
    private readonly List<bool> _isDeclared = [];

    /// <param name="roles">Those of the routine, or of each routine whose members the model has copies of.</param>
    /// <param name="variables">In the order of their columns.</param>
    /// <param name="constraints">In the order of their keys.</param>
    public ModelStructure(AxisRoles[] roles, Variable[] variables, RowFamily[] constraints)
    {
        _roles = roles;
        Variables = variables;
        Constraints = constraints;
        SlotCount = roles.Max(own => own.Time?.Count ?? 0);
        foreach (Axis axis in roles.SelectMany(own => own.OwnerAxes).Distinct())
        {
            _firstNumbers[axis] = _numbered.Count;
            _isDeclared.AddRange(Enumerable.Repeat(AxisRoles.IsDeclaredOwner(axis), axis.Count));
            for (int position = 0; position < axis.Count; position++)
                _numbered.Add(new Owner(axis, position));
        }

        _slots = new int[variables.Sum(variable => variable.Size)];
        _owners = new int[_slots.Length];
        _hasDecisions = new bool[_numbered.Count];
        Array.ForEach(variables, Place);
    }

    public Variable[] Variables { get; }

    public RowFamily[] Constraints { get; }

    public int SlotCount { get; }

    /// <summary>By their numbers.</summary>
    public IReadOnlyList<Owner> Owners => _numbered;

    public int ColumnCount => _slots.Length;

    /// <summary>A column that a solver has added after the model's own has none.</summary>
    public int SlotOf(int column) => column < ColumnCount ? _slots[column] : None;

    /// <summary>The number of a column's owner.</summary>
    public int OwnerOf(int column) => column < ColumnCount ? _owners[column] : None;

    public int NumberOf(Owner owner) => _firstNumbers[owner.Axis] + owner.Position;

    /// <summary>False for nobody, and for an owner that only the fallback makes one.</summary>
    public bool IsDeclared(int owner) => owner != None && _isDeclared[owner];

    /// <summary>Whether an owner has an integer column that nothing implies.</summary>
    public bool HasDecisions(int owner) => owner != None && _hasDecisions[owner];

    /// <summary>
    /// The first and the last slot of a row's columns; <see cref="None"/> for both if they have none.
    /// </summary>
    public (int First, int Last) SpanOf(ReadOnlySpan<int> columns)
    {
        (int First, int Last) span = (None, None);
        foreach (int column in columns)
        {
            if (SlotOf(column) is not None and int slot)
                span = (span.First == None ? slot : Math.Min(span.First, slot), Math.Max(span.Last, slot));
        }
        return span;
    }

    /// <summary>
    /// How far apart a variable's columns are from one slot to the next; 0 unless it has one in every slot.
    /// </summary>
    public int StepOf(Variable variable)
    {
        Axis? time = RolesOf(variable).Time;
        return SlotsOf(variable) is [var only] && variable.AxisArray[only.Axis] == time
            ? variable.StrideOf(only.Axis)
            : 0;
    }

    /// <summary>The slot of each of a member's values or rows. Of two, the later counts.</summary>
    public Func<int, int> SlotsIn(IndexedMember member) => Reader(member, SlotsOf(member), Math.Max);

    /// <summary>The number of the owner of each of a member's values or rows. What has two has none.</summary>
    public Func<int, int> OwnersIn(IndexedMember member)
    {
        (int, int[])[] deciding =
        [
            .. RolesOf(member).Deciding(member.AxisArray).Select(i => (i, OwnersOn(member.AxisArray[i])!)),
        ];
        return Reader(member, deciding, (one, other) => one == other ? one : None);
    }

    /// <summary>The number of the owner of each element of an axis; null if they have none.</summary>
    public int[]? OwnersOn(Axis axis) =>
        RolesOf(axis).ToOwners(axis) is { } map
            ? Array.ConvertAll(map.Positions, position => _firstNumbers[map.Target] + position)
            : null;

    private static Func<int, int> Reader(
        IndexedMember member,
        (int Axis, int[] Values)[] parts,
        Func<int, int, int> join
    )
    {
        if (parts is not [(int axis, int[] values), .. var others])
            return _ => None;
        if (others.Length == 0)
            return flat => values[member.PositionOn(axis, flat)];
        Func<int, int> rest = Reader(member, others, join);
        return flat => join(values[member.PositionOn(axis, flat)], rest(flat));
    }

    private AxisRoles RolesOf(Axis? axis) => Array.Find(_roles, own => axis is not null && own.Has(axis)) ?? _roles[0];

    private AxisRoles RolesOf(IndexedMember member) => RolesOf(member.AxisArray.FirstOrDefault());

    private (int Axis, int[] Slots)[] SlotsOf(IndexedMember member) =>
        [
            .. from index in member.AxisArray.Index()
            let slots = RolesOf(index.Item).ToTime(index.Item)
            where slots is not null
            select (index.Index, slots.Positions),
        ];

    private void Place(Variable variable)
    {
        Func<int, int> slotOf = SlotsIn(variable);
        Func<int, int> ownerOf = OwnersIn(variable);
        bool isDecision = variable.IsInteger && !variable.Declaration.Implied;
        for (int flat = 0; flat < variable.Size; flat++)
        {
            _slots[variable.Offset + flat] = slotOf(flat);
            int owner = _owners[variable.Offset + flat] = ownerOf(flat);
            if (isDecision && owner != None)
                _hasDecisions[owner] = true;
        }
    }
}
