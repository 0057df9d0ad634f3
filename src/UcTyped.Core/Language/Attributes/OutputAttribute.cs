namespace UcTyped;

/// <summary>
/// Declares a number computed after the solve and kept in the result. Its body may use <c>ValueOf</c> and
/// <c>DualOf</c>.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class OutputAttribute : RoutineMemberAttribute
{
    internal override MemberKind Kind => MemberKind.Output;
}
