namespace UcTyped;

/// <summary>
/// Declares the parameterless method whose <see cref="Linear"/> or <see cref="Quadratic"/> value is minimised.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class ObjectiveAttribute : RoutineMemberAttribute
{
    internal override MemberKind Kind => MemberKind.Objective;
}
