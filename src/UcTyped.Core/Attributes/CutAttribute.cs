namespace UcTyped;

/// <summary>
/// Declares rows that every solution already satisfies and that tighten the relaxation. They only speed up the search: they have no
/// duals and are not exported.
/// </summary>
/// <param name="impliedBy">The members that the rows follow from. If a subclass overrides one of them and not the cut, the cut is left out. Naming another cut names its members too.</param>
[AttributeUsage(AttributeTargets.Method)]
public sealed class CutAttribute(params string[] impliedBy) : RoutineMemberAttribute
{
    /// <summary>The members that the rows follow from.</summary>
    public IReadOnlyList<string> ImpliedBy { get; } = impliedBy;

    internal override MemberKind Kind => MemberKind.Cut;
}
