using UcTyped.CompilerServices;
using UcTyped.Structure;

namespace UcTyped.Binding;

/// <summary>
/// The bound members of one routine instance, and where each stands among the columns, rows and result values.
/// </summary>
internal sealed class Model
{
    private Lazy<AxisRoles>[] _roles;
    private ModelStructure? _structure;

    public Model(RoutineInfo info, ModelBuilder builder)
    {
        Info = info;
        Graph = builder.Graph;
        Axes = builder.Axes;
        Members = builder.Members.ToDictionary(member => member.Info.MemberName);
        ModelLimits.Require(Measure(builder.Members), "the model");

        _roles = [new(() => new AxisRoles(Axes.Values, [.. Members.Values]))];
        Parameters = [.. builder.Members.OfType<Parameter>()];
        Variables = [.. builder.Members.OfType<Variable>()];
        Outputs = [.. builder.Members.OfType<OutputFamily>()];
        Constraints = Families(MemberKind.Constraint);
        Pooled = Array.FindAll(Constraints, family => family.Pool is not null);
        Stored = Array.FindAll(Constraints, family => family.Pool is null);
        Expressions = Families(MemberKind.Expression);
        Objectives = Families(MemberKind.Objective);
        Cuts = [.. Families(MemberKind.Cut).Where(cut => info.ValidCuts.Contains(cut.Info.Key))];

        StateRead = info.CodeMap.StateRead;
        SubsetChecks = [.. builder.SubsetChecks];
        HasStateInSubsets = Axes.Values.Any(axis => axis.IsComputed && StateReadBy(axis.Info) != CodeTraits.None);
        foreach (Service service in builder.Members.OfType<Service>())
            service.ReadsState = StateReadBy(service.Info) != CodeTraits.None;

        ColumnCount = Place(Variables, 0);
        Valued = [.. Variables, .. Expressions, .. Outputs];
        ValueCount = Place(Valued, 0);
        ConstraintKeyCount = Place(Constraints, 0);
        Place(Cuts, ConstraintKeyCount);

        RowFamily[] Families(MemberKind kind) =>
            [.. builder.Members.OfType<RowFamily>().Where(family => family.Info.Kind == kind)];
    }

    public RoutineInfo Info { get; }

    public DataGraph Graph { get; }

    /// <summary>By C# name.</summary>
    public IReadOnlyDictionary<string, Axis> Axes { get; }

    /// <summary>By C# name.</summary>
    public IReadOnlyDictionary<string, IndexedMember> Members { get; }

    public Parameter[] Parameters { get; }

    public Variable[] Variables { get; private set; }

    public RowFamily[] Constraints { get; private set; }

    /// <summary>The constraints of which only some rows are written.</summary>
    public RowFamily[] Pooled { get; private set; }

    /// <summary>The others, whose duals a result holds in full.</summary>
    public RowFamily[] Stored { get; }

    public RowFamily[] Cuts { get; private set; }

    public RowFamily[] Expressions { get; }

    /// <summary>One, or none.</summary>
    public RowFamily[] Objectives { get; }

    public OutputFamily[] Outputs { get; }

    /// <summary>
    /// Variables, expressions and outputs, in the order of a result's values. So those start with the columns.
    /// </summary>
    public IndexedMember[] Valued { get; }

    public int ColumnCount { get; private set; }

    public bool HasPrices { get; private set; } = true;

    public int ValueCount { get; }

    /// <summary>The number of rows if no constraint ever gave <see cref="Relation.None"/>.</summary>
    public int ConstraintKeyCount { get; private set; }

    /// <summary>The axis of time, if the routine has one.</summary>
    public Axis? Time => _roles[0].Value.Time;

    public ModelStructure Structure =>
        _structure ??= new ModelStructure(Array.ConvertAll(_roles, roles => roles.Value), Variables, Constraints);

    /// <summary>What the routine's code reads beside its parameters.</summary>
    public CodeTraits StateRead { get; }

    public bool HasChangingState => (StateRead & (CodeTraits.ReadsField | CodeTraits.ReadsShared)) != 0;

    public bool HasStateInSubsets { get; }

    /// <summary>For each subset, whether its test still picks the same elements.</summary>
    public (Axis Axis, Func<bool> IsCurrent)[] SubsetChecks { get; }

    /// <summary>The member whose range holds a column or a row key.</summary>
    public static TMember OwnerIn<TMember>(TMember[] members, int key)
        where TMember : IndexedMember
    {
        foreach (TMember member in members)
        {
            if ((uint)(key - member.Offset) < (uint)member.Size)
                return member;
        }
        throw new ArgumentOutOfRangeException(nameof(key));
    }

    public static string LabelIn(IndexedMember[] members, int key)
    {
        IndexedMember owner = OwnerIn(members, key);
        return owner.Label(key - owner.Offset);
    }

    /// <summary>A member by the name that generated code has for it.</summary>
    public IndexedMember? Find(string key) =>
        Members.GetValueOrDefault(key) ?? Members.GetValueOrDefault(Info.Find(key)?.MemberName ?? key);

    public Axis FindAxis(string key) => Axes[Info.Find(key)!.MemberName];

    public CodeTraits StateReadBy(RoutineMember member) => Info.CodeMap.StateReadBy(member.SourceName);

    /// <summary>Whether an index of a member is time, a subset of it or pairs with it.</summary>
    public bool IsOverTime(IndexedMember member) =>
        Array.Exists(member.AxisArray, axis => _roles[0].Value.ToTime(axis) is not null);

    public string ColumnLabel(int column) => LabelIn(Variables, column);

    /// <summary>
    /// Work that is cached as a service is, so that an edit repeats it only if it read the edited parameter.
    /// </summary>
    public Service<TValue> Cached<TValue>(string name, Func<TValue> compute)
    {
        RoutineMember info = Describe(name, new ServiceAttribute());
        return new Service<TValue>(info, [], Graph, values => values[0] = compute())
        {
            ReadsState = StateRead != CodeTraits.None,
        };
    }

    /// <summary>
    /// The same model with one more variable and one more constraint, for what the solver needs and no result shows.
    /// </summary>
    public Model WithAuxiliary(int columns, int rows)
    {
        var variable = new Var<Auxiliary>(Describe("aux", new VarAttribute()), [Counted(columns)]);
        var declared = new ConstraintAttribute { Firmness = Auxiliary.Firmness };
        var family = new RowFamily(Describe("auxRow", declared), [Counted(rows)], (ref _) => { }, _ => Relation.None);
        variable.Measure();
        family.Measure();
        var wider = (Model)MemberwiseClone();
        wider._structure = null;
        wider.Variables = [.. Variables, variable];
        wider.Constraints = [.. Constraints, family];
        wider.ColumnCount = Place([variable], ColumnCount);
        wider.ConstraintKeyCount = Place([family], ConstraintKeyCount);
        return wider;

        Axis Counted(int count)
        {
            var axis = new Axis<Auxiliary>(Describe("number", new AxisAttribute()));
            axis.BindIds([.. ModelBuilder.Numbered(count)]);
            return axis;
        }
    }

    /// <summary>
    /// A model of copies of the members of this one and others, for the solver alone. Nothing reads its duals.
    /// </summary>
    public Model Stacked(IEnumerable<Model> others, Variable[] variables, RowFamily[] constraints, RowFamily[] cuts)
    {
        ModelLimits.Require(
            variables.Concat<IndexedMember>(constraints).Concat(cuts).Sum(member => (double)member.Size),
            "the model of all scenarios"
        );
        var stacked = (Model)MemberwiseClone();
        stacked._roles = [.. _roles.Union(others.SelectMany(other => other._roles))];
        stacked._structure = null;
        stacked.Variables = variables;
        stacked.Constraints = constraints;
        stacked.Cuts = cuts;
        stacked.Pooled = Array.FindAll(constraints, family => family.Pool is not null);
        stacked.ColumnCount = Place(variables, 0);
        stacked.ConstraintKeyCount = Place(constraints, 0);
        stacked.HasPrices = false;
        Place(cuts, stacked.ConstraintKeyCount);
        return stacked;
    }

    /// <summary>Sets the values that variables have when bodies run as plain C#.</summary>
    public void SetPoint(double[]? point)
    {
        foreach (Variable variable in Variables)
            variable.Point = point;
    }

    private RoutineMember Describe(string name, RoutineMemberAttribute declared) =>
        new(new MemberDeclaration(name, declared, [], null, null), Info, inherited: null);

    private static double Measure(List<IndexedMember> members)
    {
        members.ForEach(member => member.Measure());
        return members.Sum(member => (double)member.Size);
    }

    private static int Place(IndexedMember[] members, int offset)
    {
        foreach (IndexedMember member in members)
        {
            member.Offset = offset;
            offset += member.Size;
        }
        return offset;
    }
}
