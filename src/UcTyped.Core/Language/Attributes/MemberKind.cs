namespace UcTyped;

/// <summary>The kinds of member that a routine declares, one for each attribute.</summary>
public enum MemberKind
{
    /// <summary>See <see cref="AxisAttribute"/>.</summary>
    Axis,

    /// <summary>See <see cref="ParamAttribute"/>.</summary>
    Parameter,

    /// <summary>See <see cref="ServiceAttribute"/>.</summary>
    Service,

    /// <summary>See <see cref="VarAttribute"/>.</summary>
    Variable,

    /// <summary>See <see cref="ExpressionAttribute"/>.</summary>
    Expression,

    /// <summary>See <see cref="ConstraintAttribute"/>.</summary>
    Constraint,

    /// <summary>See <see cref="CutAttribute"/>.</summary>
    Cut,

    /// <summary>See <see cref="ObjectiveAttribute"/>.</summary>
    Objective,

    /// <summary>See <see cref="OutputAttribute"/>.</summary>
    Output,
}
