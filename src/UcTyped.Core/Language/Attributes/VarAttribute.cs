namespace UcTyped;

/// <summary>
/// Declares a partial property as a decision variable. A bound that depends on data is a constraint on the one
/// variable, which the solver receives as a bound.
/// </summary>
/// <param name="domain">The values it may take.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class VarAttribute(Domain domain = Domain.Continuous) : RoutineMemberAttribute
{
    /// <summary>The values it may take.</summary>
    public Domain Domain { get; } = domain;

    /// <summary>The lower bound; none by default.</summary>
    public double Lower { get; set; } = double.NegativeInfinity;

    /// <summary>The upper bound; none by default.</summary>
    public double Upper { get; set; } = double.PositiveInfinity;

    /// <summary>
    /// A hint that other variables determine this one. A continuous variable is then substituted out through the
    /// equations it appears in, and an integer one is left to follow the others when the search rounds or fixes them. A
    /// wrong hint costs time, never correctness.
    /// </summary>
    public bool Implied { get; set; }

    /// <summary>
    /// Whether, under uncertainty, it is decided before the scenario is known, and so has one value in all of them. An
    /// override that does not say keeps what its base says. If no variable of a routine is shared, the integer ones
    /// that are not implied are.
    /// </summary>
    public bool Shared
    {
        get => StatedSharing ?? false;
        set => StatedSharing = value;
    }

    /// <summary>
    /// For a shared variable, the name of a bool service over its first axis, or over all its axes. Where that is
    /// false, a scenario decides for itself.
    /// </summary>
    public string? SharedWhere { get; set; }

    internal bool? StatedSharing { get; private set; }

    internal override MemberKind Kind => MemberKind.Variable;
}
