namespace UcTyped.Binding;

/// <summary>Binds one member, once the axes it needs are bound.</summary>
internal sealed record BindingStep(Axis[] Needs, Action<Binder> Run)
{
    /// <summary>True for a subset, whose test may read any data and so waits until nothing else can be bound.</summary>
    public bool RunsUserCode { get; init; }
}
