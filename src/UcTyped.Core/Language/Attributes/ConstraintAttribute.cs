namespace UcTyped;

/// <summary>
/// Declares a method that returns a <see cref="Relation"/> as one row for each combination of its indices.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class ConstraintAttribute : RoutineMemberAttribute
{
    /// <summary>
    /// A hint that few of these rows bind, so that the solver receives each only once it is violated. Every row still
    /// holds in the result.
    /// </summary>
    public bool Lazy { get; set; }

    /// <summary>
    /// For a lazy constraint, the name of a method that takes a <see cref="Screening"/> and quickly names the rows that
    /// a solution may break. No other row is then written.
    /// </summary>
    public string? Screen { get; set; }

    /// <summary>How readily these rows are blamed when the model is infeasible.</summary>
    public Firmness Firmness { get; set; }

    /// <summary>
    /// The market that these rows clear, such as <c>energy</c>. They then have prices even where one owner alone is in
    /// them. An override that does not say keeps its base's.
    /// </summary>
    public string? Market { get; set; }

    internal override MemberKind Kind => MemberKind.Constraint;
}
