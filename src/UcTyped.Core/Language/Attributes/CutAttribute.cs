namespace UcTyped;

/// <summary>
/// Declares rows that every solution already satisfies and that tighten the relaxation. They only speed up the search:
/// they have no duals and are not exported.
/// </summary>
/// <param name="impliedBy">
/// The members that the rows follow from. The cut is left out of a subclass that overrides anything that they or the
/// cut use, to any depth, unless it overrides the cut too or has <see cref="VouchesForCutsAttribute"/>. Naming another
/// cut names its members as well.
/// </param>
[AttributeUsage(AttributeTargets.Method)]
public sealed class CutAttribute(params string[] impliedBy) : RoutineMemberAttribute
{
    /// <summary>The members that the rows follow from.</summary>
    public IReadOnlyList<string> ImpliedBy { get; } = impliedBy;

    internal override MemberKind Kind => MemberKind.Cut;
}
