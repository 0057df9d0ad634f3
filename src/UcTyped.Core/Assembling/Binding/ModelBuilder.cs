using System.ComponentModel;
using UcTyped.Binding;

namespace UcTyped.CompilerServices;

/// <summary>
/// Receives the members that each class of a routine introduces, by their C# names. An override is not registered
/// again: its attribute is in the routine's <see cref="RoutineInfo"/>, and its body is reached by virtual calls. An
/// axis must be registered before whatever it indexes.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class ModelBuilder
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

    internal List<(Axis Axis, Func<bool> IsCurrent)> SubsetChecks { get; } = [];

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

    /// <summary>Registers a parameter.</summary>
    public Param<T1, T2, T3, T4> Param<T1, T2, T3, T4>(string member)
        where T1 : struct, IIndex
        where T2 : struct, IIndex
        where T3 : struct, IIndex
        where T4 : struct, IIndex =>
        AddParameter(member, [AxisOf<T1>(), AxisOf<T2>(), AxisOf<T3>(), AxisOf<T4>()], (info, axes, graph) =>
            new Param<T1, T2, T3, T4>(info, axes, graph)
        );

    /// <summary>Registers a parameter.</summary>
    public Param<T1, T2, T3, T4, T5> Param<T1, T2, T3, T4, T5>(string member)
        where T1 : struct, IIndex
        where T2 : struct, IIndex
        where T3 : struct, IIndex
        where T4 : struct, IIndex
        where T5 : struct, IIndex =>
        AddParameter(
            member,
            [AxisOf<T1>(), AxisOf<T2>(), AxisOf<T3>(), AxisOf<T4>(), AxisOf<T5>()],
            (info, axes, graph) => new Param<T1, T2, T3, T4, T5>(info, axes, graph)
        );

    /// <summary>Registers a column of references.</summary>
    public Ref<TFrom, TTo> Ref<TFrom, TTo>(string member)
        where TFrom : struct, IIndex
        where TTo : struct, IIndex
    {
        Axis from = AxisOf<TFrom>();
        Axis to = AxisOf<TTo>();
        var reference = (Ref<TFrom, TTo>?)_original?.Find(member) ?? new Ref<TFrom, TTo>(Info(member), from);
        Steps.Add(
            new BindingStep([from, to], binder =>
                reference.Bind(binder.ReadReferences(reference, to, isRequired: true), to)
            )
        );
        return Add(reference);
    }

    /// <summary>Registers a column of references that may be blank.</summary>
    public OptionalRef<TFrom, TTo> OptionalRef<TFrom, TTo>(string member)
        where TFrom : struct, IIndex
        where TTo : struct, IIndex
    {
        Axis from = AxisOf<TFrom>();
        Axis to = AxisOf<TTo>();
        var reference = (OptionalRef<TFrom, TTo>?)_original?.Find(member)
            ?? new OptionalRef<TFrom, TTo>(Info(member), from);
        Steps.Add(
            new BindingStep([from, to], binder =>
                reference.Bind(binder.ReadReferences(reference, to, isRequired: false), to)
            )
        );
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

    /// <summary>Registers a variable.</summary>
    public Var<T1, T2, T3, T4> Var<T1, T2, T3, T4>(string member)
        where T1 : struct, IIndex
        where T2 : struct, IIndex
        where T3 : struct, IIndex
        where T4 : struct, IIndex =>
        Add(new Var<T1, T2, T3, T4>(Info(member), [AxisOf<T1>(), AxisOf<T2>(), AxisOf<T3>(), AxisOf<T4>()]));

    /// <summary>Registers a variable.</summary>
    public Var<T1, T2, T3, T4, T5> Var<T1, T2, T3, T4, T5>(string member)
        where T1 : struct, IIndex
        where T2 : struct, IIndex
        where T3 : struct, IIndex
        where T4 : struct, IIndex
        where T5 : struct, IIndex =>
        Add(
            new Var<T1, T2, T3, T4, T5>(
                Info(member),
                [AxisOf<T1>(), AxisOf<T2>(), AxisOf<T3>(), AxisOf<T4>(), AxisOf<T5>()]
            )
        );

    /// <summary>Registers a service with the loop that computes all its values, the last axis running fastest.
    /// </summary>
    public Service<TValue> Service<TValue>(string member, Axis[] axes, Action<TValue[]> fill) =>
        Add(new Service<TValue>(Info(member), axes, Graph, fill));

    /// <summary>Registers a constraint or a cut with its generated loop, and its method as written.</summary>
    public RowFamily Constraint(string member, Axis[] axes, RowLoop loop, WrittenBody<Relation> asWritten) =>
        Add(new RowFamily(Info(member), axes, loop, asWritten));

    /// <summary>Registers what writes one row of a lazy constraint.</summary>
    public void Lazy(string member, SingleRow writeRow) => Family(member).WriteRow = writeRow;

    /// <summary>Registers the screen that a class names. It knows nothing of the rows of a later override.</summary>
    public void Screen(string member, Type namedBy, Action<Screening> screen)
    {
        if (Info(member).DeclaredBy.Type == namedBy)
            Family(member).Screen = screen;
    }

    /// <summary>Registers an expression or the objective with its generated loop, and its method as written.</summary>
    public void Expression(string member, Axis[] axes, RowLoop loop, WrittenBody<Quadratic> asWritten) =>
        Constraint(member, axes, loop, at => new Relation(asWritten(at).Value, Sense.Equal, 0));

    /// <summary>For code compiled with release 0.1, which had up to three indices.</summary>
    public RowFamily Constraint(string member, Axis[] axes, RowLoop loop, Func<int, int, int, Relation> asWritten) =>
        Constraint(member, axes, loop, ByPositions(asWritten));

    /// <summary>For code compiled with release 0.1, which had up to three indices.</summary>
    public void Expression(string member, Axis[] axes, RowLoop loop, Func<int, int, int, Quadratic> asWritten) =>
        Expression(member, axes, loop, ByPositions(asWritten));

    /// <summary>
    /// Registers an output with the loop that computes all its values, the last axis running fastest.
    /// </summary>
    public void Output(string member, Axis[] axes, Action<Span<double>> fill) =>
        Add(new OutputFamily(Info(member), axes, fill));

    /// <summary>
    /// A builder for the same routine with new subsets. It keeps the other axes, and the parameters over them.
    /// </summary>
    internal static ModelBuilder Around(Model earlier) => new(earlier);

    internal IndexedMember? Registered(string key) =>
        _info.Find(key) is { } wanted ? Members.Find(member => member.Info == wanted) : null;

    internal string NameOf(string key) => _info.Find(key)?.MemberName ?? key;

    /// <summary>
    /// Makes every computed axis empty without running its code, and leaves unbound whatever needs one.
    /// </summary>
    internal void PutOffSubsets()
    {
        Steps.RemoveAll(step => step.RunsUserCode || Array.Exists(step.Needs, axis => axis.IsComputed));
        foreach (Axis subset in Axes.Values.Where(axis => axis.IsComputed))
            subset.Bind(null, [], []);
    }

    private static WrittenBody<T> ByPositions<T>(Func<int, int, int, T> body) =>
        at => body(at.Length > 0 ? at[0] : 0, at.Length > 1 ? at[1] : 0, at.Length > 2 ? at[2] : 0);

    private RowFamily Family(string member) => Members.OfType<RowFamily>().First(family => family.Info == Info(member));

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
