namespace UcTyped.Generators.Models;

/// <summary>The bodies in one partial declaration, with the using directives under which they were written.</summary>
internal sealed record PartModel(
    string FileName,
    EquatableArray<ScopeModel> Scopes,
    EquatableArray<MethodModel> Methods
);

/// <summary>A file (with no header), a namespace or a type, and the directives at its top.</summary>
internal sealed record ScopeModel(string? Header, EquatableArray<string> Directives)
{
    /// <summary>For a type that is all generated, what it is for.</summary>
    public string? Summary { get; init; }
}

/// <summary>What a lowered method does.</summary>
internal enum BodyKind
{
    /// <summary>Writes "left − right" and returns the sense.</summary>
    Row,

    /// <summary>Writes a multiple of a formula.</summary>
    Terms,

    /// <summary>Returns a value computed from data.</summary>
    Data,

    /// <summary>Returns a value computed from a solution.</summary>
    Value,
}

/// <summary>A method or a local function to emit.</summary>
internal sealed record MethodModel(
    BodyKind Kind,
    string Modifiers,
    string ReturnType,
    string Name,
    EquatableArray<string> Parameters
)
{
    /// <summary>The clauses on its type parameters, each after a space.</summary>
    public string Constraints { get; init; } = "";

    /// <summary>Whether to record, for other assemblies, that it depends on its arguments alone.</summary>
    public bool IsPure { get; init; }

    /// <summary>For a kind of cost, the key by which a result can leave it out of the objective.</summary>
    public string? CostKey { get; init; }

    /// <summary>Null for an abstract method.</summary>
    public EquatableArray<Step>? Body { get; init; }

    /// <summary>The declaration as written, for a comment.</summary>
    public string? Source { get; init; }

    /// <summary>The identifiers that lowering must not declare.</summary>
    public EquatableArray<string> Names { get; init; }
}
