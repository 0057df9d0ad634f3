namespace UcTyped;

/// <summary>
/// Declares a named <see cref="Linear"/> or <see cref="Quadratic"/> formula that other bodies can call. Its values are
/// in the result.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class ExpressionAttribute : RoutineMemberAttribute
{
    /// <summary>
    /// Lists the expression's share of the objective in <see cref="RoutineResult.Costs"/>. The objective must still
    /// add it, directly or inside another expression.
    /// </summary>
    public bool IsCost { get; set; }

    internal override MemberKind Kind => MemberKind.Expression;
}
