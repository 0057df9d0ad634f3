using System.ComponentModel;

namespace UcTyped.CompilerServices;

/// <summary>What one class says of a member that it declares or overrides.</summary>
/// <param name="member">The name in C#.</param>
/// <param name="attribute">Its attribute; null for an override that has none.</param>
/// <param name="indices">The names of its index types.</param>
/// <param name="summary">Its XML summary as plain text.</param>
/// <param name="formula">A method's body as written.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class MemberDeclaration(
    string member,
    RoutineMemberAttribute? attribute,
    string[] indices,
    string? summary,
    string? formula
)
{
    internal string Member => member;

    internal RoutineMemberAttribute? Attribute => attribute;

    internal IReadOnlyList<string> Indices => indices.AsReadOnly();

    internal string? Summary => summary;

    internal string? Formula => formula;
}
