namespace UcTyped.Generators.Models;

/// <summary>The library's <c>MemberKind</c>, in the same order: compiled routines record these numbers.</summary>
internal enum MemberKind
{
    Axis,
    Parameter,
    Service,
    Variable,
    Expression,
    Constraint,
    Cut,
    Objective,
    Output,
}
