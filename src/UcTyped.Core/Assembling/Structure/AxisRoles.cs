namespace UcTyped.Structure;

/// <summary>
/// Where each axis of a routine leads: to slots of time, to owners, or nowhere. It reads the declarations, and holds
/// the one fallback for what they leave unsaid.
/// </summary>
internal sealed class AxisRoles
{
    // Owners that are declared outrank all others, and none outranks another.
    private const int Declared = 0;

    private readonly Axis[] _axes;
    private readonly ILookup<Axis, IndexedMember> _references;
    private readonly Predicate<Axis> _mayOwn;
    private readonly Dictionary<Axis, AxisMap?> _toOwners = [];

    /// <exception cref="ModelException">Two axes are time.</exception>
    public AxisRoles(IEnumerable<Axis> axes, IReadOnlyCollection<IndexedMember> members)
    {
        _axes = [.. axes.OrderBy(axis => axis.Table is null)];
        _references = members.Where(member => member.Map is not null).ToLookup(member => member.AxisArray[0]);
        Axis[][] indices =
        [
            .. members
                .OfType<Variable>()
                .Where(variable => variable is { IsInteger: true, AxisArray.Length: > 1 })
                .Select(variable => variable.AxisArray),
        ];
        Time = DeclaredTime() ?? indices.FirstOrDefault()?[^1];
        bool declaresOwners = Array.Exists(_axes, axis =>
            StatedBy(axis) is { Role: AxisRole.Owner } or { BelongsTo: not null }
        );
        HashSet<Axis?> switched = [.. indices.Select(own => Array.Find(own, axis => axis != Time))];
        _mayOwn = axis => declaresOwners || switched.Contains(axis);
        Array.ForEach(_axes, axis => Resolve(axis));
    }

    public Axis? Time { get; }

    /// <summary>The axes whose elements are owners.</summary>
    public IEnumerable<Axis> OwnerAxes => _axes.Where(axis => _toOwners[axis]?.Target == axis);

    public static bool IsDeclaredOwner(Axis axis) => StatedBy(axis)?.Role == AxisRole.Owner;

    public bool Has(Axis axis) => _toOwners.ContainsKey(axis);

    /// <summary>The slot of each element of time itself, of a subset of it or of pairs with it; else null.</summary>
    public AxisMap? ToTime(Axis axis) =>
        axis == Time
            ? AxisMap.Identity(axis)
            : axis
                .Origins.Select(origin => ToTime(origin.Target) is { } slots ? origin.Then(slots) : null)
                .LastOrDefault(slots => slots is not null);

    /// <summary>The owner of each element; null if they have none.</summary>
    public AxisMap? ToOwners(Axis axis) => _toOwners.GetValueOrDefault(axis);

    /// <summary>
    /// Which of some axes decide the owner of what they index. Declared owners come first, and then the axis that was
    /// declared first, so the order of the indices never counts.
    /// </summary>
    public int[] Deciding(IReadOnlyList<Axis> indices)
    {
        int[] owned = [.. Enumerable.Range(0, indices.Count).Where(i => Resolve(indices[i]) is not null)];
        int best = owned.Select(i => RankOf(indices[i])).DefaultIfEmpty().Min();
        return Array.FindAll(owned, i => RankOf(indices[i]) == best);
    }

    private static AxisAttribute? StatedBy(Axis axis) =>
        axis
            .Info.Lineage.Select(level => (AxisAttribute)level.Declaration)
            .FirstOrDefault(declared => declared.Role != AxisRole.Unstated || declared.BelongsTo is not null);

    private Axis? DeclaredTime() =>
        Array.FindAll(_axes, axis => StatedBy(axis)?.Role == AxisRole.Time) switch
        {
            [] => null,
            [Axis only] => only,
            [Axis first, Axis second, ..] => throw new ModelException(
                $"{first.Info.MemberName} and {second.Info.MemberName} are both time; a routine has one such axis."
            ),
        };

    private int RankOf(Axis owned)
    {
        Axis owners = Resolve(owned)!.Target;
        return IsDeclaredOwner(owners) ? Declared : Declared + 1 + Array.IndexOf(_axes, owners);
    }

    private AxisMap? Resolve(Axis axis)
    {
        // References that go round in a circle find the null that this leaves.
        if (_axes.Contains(axis) && _toOwners.TryAdd(axis, null))
            _toOwners[axis] = Follow(axis);
        return ToOwners(axis);
    }

    private AxisMap? Follow(Axis axis) =>
        StatedBy(axis) switch
        {
            { BelongsTo: { } name } => Through(Named(axis, name)),
            { Role: AxisRole.Owner } => AxisMap.Identity(axis),
            not null => null,
            null when axis == Time => null,
            null => Through(Holder(axis)) ?? (_mayOwn(axis) && ToTime(axis) is null ? AxisMap.Identity(axis) : null),
        };

    private AxisMap? Through(AxisMap? step) =>
        step is not null && Resolve(step.Target) is { } owners ? step.Then(owners) : null;

    private AxisMap? Named(Axis axis, string name) =>
        _references[axis].LastOrDefault(reference => reference.Info.SourceName == name)?.Map
        ?? Array.Find(axis.Origins, origin => origin.Target.Info.SourceName == name);

    /// <summary>What an axis that says nothing belongs to: what it is made from, or else what it refers to.</summary>
    private AxisMap? Holder(Axis axis)
    {
        if (Deciding([.. axis.Origins.Select(origin => origin.Target)]) is [int part])
            return axis.Origins[part];

        AxisMap[] named =
        [
            .. _references[axis].Select(reference => reference.Map!).Where(map => ToTime(map.Target) is null),
        ];
        AxisMap[] toDeclared = Array.FindAll(named, map =>
            Resolve(map.Target) is not null && RankOf(map.Target) == Declared
        );

        // A plant that names its bus and its fuel is no part of the fuel.
        return toDeclared is [AxisMap only] ? only
            : named is [AxisMap sole] ? sole
            : null;
    }
}
