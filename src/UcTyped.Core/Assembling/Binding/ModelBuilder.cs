using System.ComponentModel;
using UcTyped.Binding;

namespace UcTyped.CompilerServices;

/// <summary>
/// Receives the members that each class of a routine introduces, by their C# names. An override is not registered
/// again: its attribute is in the routine's <see cref="RoutineInfo"/>, and its body is reached by virtual calls. An
/// axis must be registered before whatever it indexes.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ModelBuilder
{
    private readonly RoutineInfo _info;
    private readonly Model? _original;
    private readonly Model? _earlier;
    private readonly Dictionary<Type, Axis> _axes = [];

    /// <summary>
    /// With <paramref name="original"/>, what cannot change is shared with that model instead of being bound again.
    /// </summary>
    internal ModelBuilder(RoutineInfo info, Model? original)
    {
        _info = info;
        _original = original;
    }

    private ModelBuilder(Model earlier)
    {
        _info = earlier.Info;
        _earlier = earlier;
        Graph = earlier.Graph;
        Graph.Clear();
    }

    internal DataGraph Graph { get; } = new();

    internal Dictionary<string, Axis> Axes { get; } = [];

    internal List<IndexedMember> Members { get; } = [];

    internal List<BindingStep> Steps { get; } = [];

    internal List<Func<bool>> SubsetChecks { get; } = [];

    /// <summary>Registers an axis over a table.</summary>
    public Axis<T> Axis<T>(string member)
        where T : struct, IIndex
    {
        var axis = (Axis<T>?)(_original ?? _earlier)?.FindAxis(member) ?? new Axis<T>(Info(member));
        _axes[typeof(T)] = Axes[NameOf(member)] = axis;
        Steps.Add(new BindingStep([], binder => binder.BindAxis(axis)));
        return axis;
    }

    /// <summary>Registers a subset, after its parent.</summary>
    public Subset<T, TParent> Subset<T, TParent>(string member, Func<TParent, bool> includes)
        where T : struct, IIndex
        where TParent : struct, IIndex
    {
        var subset = (Subset<T, TParent>?)_original?.FindAxis(member) ?? new Subset<T, TParent>(Info(member));
        Axis<TParent> parent = AxisOf<TParent>();
        _axes[typeof(T)] = Axes[NameOf(member)] = subset;
        Steps.Add(new BindingStep([parent], _ => subset.Select(parent, includes)) { RunsUserCode = true });
        SubsetChecks.Add(() => subset.IsPickedBy(parent, includes));
        return subset;
    }

    /// <summary>Registers a parameter.</summary>
    public Param Param(string member) => AddParameter(member, [], (info, _, graph) => new Param(info, graph));

    /// <summary>Registers a parameter.</summary>
    public Param<T> Param<T>(string member)
        where T : struct, IIndex =>
        AddParameter(member, [AxisOf<T>()], (info, axes, graph) => new Param<T>(info, axes, graph));

    /// <summary>Registers a parameter.</summary>
    public Param<T1, T2> Param<T1, T2>(string member)
        where T1 : struct, IIndex
        where T2 : struct, IIndex =>
        AddParameter(member, [AxisOf<T1>(), AxisOf<T2>()], (info, axes, graph) => new Param<T1, T2>(info, axes, graph));

    /// <summary>Registers a parameter.</summary>
    public Param<T1, T2, T3> Param<T1, T2, T3>(string member)
        where T1 : struct, IIndex
        where T2 : struct, IIndex
        where T3 : struct, IIndex =>
        AddParameter(member, [AxisOf<T1>(), AxisOf<T2>(), AxisOf<T3>()], (info, axes, graph) =>
            new Param<T1, T2, T3>(info, axes, graph)
        );

    /// <summary>Registers a column of references.</summary>
    public Ref<TFrom, TTo> Ref<TFrom, TTo>(string member)
        where TFrom : struct, IIndex
        where TTo : struct, IIndex
    {
        Axis from = AxisOf<TFrom>();
        Axis to = AxisOf<TTo>();
        var reference = (Ref<TFrom, TTo>?)_original?.Find(member) ?? new Ref<TFrom, TTo>(Info(member), from);
        Steps.Add(new BindingStep([from, to], binder => reference.Bind(binder.ReadReferences(reference, to), to)));
        return Add(reference);
    }

    /// <summary>Registers a column of text.</summary>
    public TextParam<T> TextParam<T>(string member)
        where T : struct, IIndex
    {
        var text = (TextParam<T>?)_original?.Find(member) ?? new TextParam<T>(Info(member), AxisOf<T>());
        Steps.Add(new BindingStep(text.AxisArray, binder => text.Texts = binder.ReadTexts(text)));
        return Add(text);
    }

    /// <summary>Registers a variable.</summary>
    public Var Var(string member) => Add(new Var(Info(member)));

    /// <summary>Registers a variable.</summary>
    public Var<T> Var<T>(string member)
        where T : struct, IIndex => Add(new Var<T>(Info(member), [AxisOf<T>()]));

    /// <summary>Registers a variable.</summary>
    public Var<T1, T2> Var<T1, T2>(string member)
        where T1 : struct, IIndex
        where T2 : struct, IIndex => Add(new Var<T1, T2>(Info(member), [AxisOf<T1>(), AxisOf<T2>()]));

    /// <summary>Registers a variable.</summary>
    public Var<T1, T2, T3> Var<T1, T2, T3>(string member)
        where T1 : struct, IIndex
        where T2 : struct, IIndex
        where T3 : struct, IIndex => Add(new Var<T1, T2, T3>(Info(member), [AxisOf<T1>(), AxisOf<T2>(), AxisOf<T3>()]));

    /// <summary>
    /// Registers a service with the loop that computes all its values, the last axis running fastest.
    /// </summary>
    public Service<TValue> Service<TValue>(string member, Axis[] axes, Action<TValue[]> fill) =>
        Add(new Service<TValue>(Info(member), axes, Graph, fill));

    /// <summary>
    /// Registers a constraint or a cut with its generated loop, and its method as written, by up to three positions.
    /// </summary>
    public RowFamily Constraint(string member, Axis[] axes, RowLoop loop, Func<int, int, int, Relation> asWritten) =>
        Add(new RowFamily(Info(member), axes, loop, asWritten));

    /// <summary>
    /// Registers an expression or the objective with its generated loop, and its method as written, by up to three
    /// positions.
    /// </summary>
    public void Expression(string member, Axis[] axes, RowLoop loop, Func<int, int, int, Quadratic> asWritten) =>
        Constraint(member, axes, loop, (first, second, third) =>
            new Relation(asWritten(first, second, third).Value, Sense.Equal, 0)
        );

    /// <summary>
    /// Registers an output with the loop that computes all its values, the last axis running fastest.
    /// </summary>
    public void Output(string member, Axis[] axes, Action<Span<double>> fill) =>
        Add(new OutputFamily(Info(member), axes, fill));

    /// <summary>
    /// A builder for the same routine with new subsets. It keeps the other axes, and the parameters over them.
    /// </summary>
    internal static ModelBuilder Around(Model earlier) => new(earlier);

    internal string NameOf(string key) => _info.Find(key)?.MemberName ?? key;

    /// <summary>Makes every subset empty without running its test, and leaves unbound whatever needs one.</summary>
    internal void PutOffSubsets()
    {
        Steps.RemoveAll(step => step.RunsUserCode || Array.Exists(step.Needs, axis => axis.IsSubset));
        foreach (Axis subset in Axes.Values.Where(axis => axis.IsSubset))
            subset.Bind(null, [], []);
    }

    private RoutineMember Info(string member) =>
        _info.Find(member) ?? throw new ModelException($"{_info.Name} has no member {member}.");

    private Axis<T> AxisOf<T>()
        where T : struct, IIndex =>
        (Axis<T>?)_axes.GetValueOrDefault(typeof(T))
        ?? throw new ModelException($"{_info.Name} has no axis of {typeof(T).Name}.");

    private TParameter AddParameter<TParameter>(
        string member,
        Axis[] axes,
        Func<RoutineMember, Axis[], DataGraph, TParameter> create
    )
        where TParameter : Parameter
    {
        var parameter = _earlier?.Find(member) as TParameter;
        if (parameter is not null && parameter.AxisArray.SequenceEqual(axes))
            Graph.Add(parameter);
        else
            parameter = create(Info(member), axes, Graph);
        Steps.Add(new BindingStep(parameter.AxisArray, binder => binder.BindParameter(parameter)));
        return Add(parameter);
    }

    private TMember Add<TMember>(TMember member)
        where TMember : IndexedMember
    {
        Members.Add(member);
        return member;
    }
}
