namespace UcTyped.Generators.Models;

/// <summary>What one routine class declares. Types are spelt in full, as C#.</summary>
internal sealed record RoutineModel
{
    public required string FileName { get; init; }

    public required string Name { get; init; }

    public required string FullName { get; init; }

    /// <summary>The headers of the namespace and the types around the class.</summary>
    public required EquatableArray<string> Containers { get; init; }

    public required string Accessibility { get; init; }

    /// <summary>The base class, or null if that is <c>Routine</c>.</summary>
    public required string? Base { get; init; }

    public required string? Summary { get; init; }

    /// <summary>The members declared or overridden here, in source order.</summary>
    public required EquatableArray<MemberModel> Members { get; init; }

    /// <summary>The members introduced here, by key, each axis before what it indexes.</summary>
    public required EquatableArray<string> Registrations { get; init; }

    public required EquatableArray<CodeEntry> Code { get; init; }

    public required EquatableArray<FieldModel> Fields { get; init; }

    public required EquatableArray<ConstructorModel> Constructors { get; init; }

    /// <summary>Those of Solve and SolveFixed that the class does not declare itself.</summary>
    public required EquatableArray<string> SolveMethods { get; init; }

    /// <summary>Members left out, or left without a body, because of compile errors.</summary>
    public required EquatableArray<string> Skipped { get; init; }
}

/// <summary>A private field for a member, by its key, that the class's generated code reads.</summary>
internal sealed record FieldModel(string Member, MemberKind Kind, string Type);

internal sealed record ConstructorModel(string Accessibility, string Parameters, string Arguments);
