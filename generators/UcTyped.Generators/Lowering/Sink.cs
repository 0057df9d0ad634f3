namespace UcTyped.Generators.Lowering;

/// <summary>Where a term goes. By default it is added to the row.</summary>
internal sealed record Sink(Scale Scale)
{
    /// <summary>The local variable that a plain sum adds up in.</summary>
    public string? Total { get; init; }

    /// <summary>For a relation, what takes its sense: "return " or an assignment.</summary>
    public string? Sense { get; init; }

    /// <summary>For the pieces of a maximum, the local variable that chains them.</summary>
    public string? Chain { get; init; }

    public Sink Negated => this with { Scale = Scale.Negated };
}

/// <summary>How a return leaves its body: by ending the method, or by jumping past an inlined lambda.</summary>
internal sealed class Exit(string? jump, Func<string>? newLabel = null)
{
    public string? Label { get; private set; }

    public string? Jump => newLabel is null ? jump : $"goto {Label ??= newLabel()};";
}
