using System.ComponentModel;

namespace UcTyped.CompilerServices;

/// <summary>
/// Gives a class the members that are already registered, so that each class keeps them in private fields of its own.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class MemberLookup
{
    /// <summary>An axis, parameter, variable, service or constraint, by its key.</summary>
    public static T Find<T>(ModelBuilder model, string member)
        where T : class =>
        model.Axes.GetValueOrDefault(model.NameOf(member)) as T
        ?? model.Registered(member) as T
        ?? throw new ModelException(
            $"The inherited member {member} has changed since this routine was compiled. Build it again."
        );

    /// <summary>The solved values of an expression, by its key.</summary>
    public static ExpressionValues ValuesOf(ModelBuilder model, string member) =>
        new(Find<RowFamily>(model, member), model.Members);
}
