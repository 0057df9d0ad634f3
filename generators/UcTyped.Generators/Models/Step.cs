namespace UcTyped.Generators.Models;

/// <summary>A statement of a body.</summary>
internal abstract record Step
{
    /// <summary>C# to emit as it stands.</summary>
    public sealed record Plain(string Code) : Step;

    /// <summary>A header such as <c>if (x)</c> or <c>case 1:</c>, and the steps under it.</summary>
    public sealed record Nested(string Header, EquatableArray<Step> Steps, bool HasBraces = true) : Step;

    public sealed record Return(Term Value) : Step;

    /// <summary>Sets a local variable to a formula, or with Adds, adds the formula to it.</summary>
    public sealed record Store(string Name, Term Value, bool IsRelation, bool Adds) : Step;

    /// <summary>Returns a plain sum, of the given type, from the function that it was moved to.</summary>
    public sealed record ReturnTotal(string Type, Term.Sum Sum) : Step;

    public sealed record Function(MethodModel Method) : Step;
}
