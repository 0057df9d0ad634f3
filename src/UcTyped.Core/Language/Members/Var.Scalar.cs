using System.ComponentModel;

namespace UcTyped;

// The comparisons build rows, so they have no matching Equals.
#pragma warning disable CS0660, CS0661

/// <summary>A single decision variable. It stands in a formula as it is.</summary>
public sealed class Var : Variable
{
    internal Var(RoutineMember info)
        : base(info, []) { }

    /// <summary>The variable as a formula.</summary>
    public Linear Value => At(Column());

    /// <summary>The variable as a formula.</summary>
    public static implicit operator Linear(Var variable) => variable.Value;

    /// <summary>The variable as a formula.</summary>
    public static implicit operator Quadratic(Var variable) => variable.Value;

    /// <summary>The variable as a formula.</summary>
    public static Linear operator +(Var operand) => operand.Value;

    /// <summary>The negated variable.</summary>
    public static Linear operator -(Var operand) => -operand.Value;

    /// <summary>The sum.</summary>
    public static Linear operator +(Var left, Var right) => left.Value + right.Value;

    /// <summary>The sum.</summary>
    public static Linear operator +(Var left, double right) => left.Value + right;

    /// <summary>The sum.</summary>
    public static Linear operator +(double left, Var right) => left + right.Value;

    /// <summary>The difference.</summary>
    public static Linear operator -(Var left, Var right) => left.Value - right.Value;

    /// <summary>The difference.</summary>
    public static Linear operator -(Var left, double right) => left.Value - right;

    /// <summary>The difference.</summary>
    public static Linear operator -(double left, Var right) => left - right.Value;

    /// <summary>The variable times a number.</summary>
    public static Linear operator *(Var left, double right) => left.Value * right;

    /// <summary>The variable times a number.</summary>
    public static Linear operator *(double left, Var right) => left * right.Value;

    /// <summary>A square, for the objective.</summary>
    public static Quadratic operator *(Var left, Var right) => left.Value * right.Value;

    /// <summary>The variable divided by a number.</summary>
    public static Linear operator /(Var left, double right) => left.Value / right;

    /// <summary>Not linear: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Linear operator /(Var left, Var right) => throw Relation.NotLinear();

    /// <summary>Not linear: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Linear operator /(double left, Var right) => throw Relation.NotLinear();

    /// <summary>A row: at most.</summary>
    public static Relation operator <=(Var left, Var right) => left.Value <= right.Value;

    /// <summary>A row: at most.</summary>
    public static Relation operator <=(Var left, double right) => left.Value <= right;

    /// <summary>A row: at most.</summary>
    public static Relation operator <=(double left, Var right) => left <= right.Value;

    /// <summary>A row: at least.</summary>
    public static Relation operator >=(Var left, Var right) => left.Value >= right.Value;

    /// <summary>A row: at least.</summary>
    public static Relation operator >=(Var left, double right) => left.Value >= right;

    /// <summary>A row: at least.</summary>
    public static Relation operator >=(double left, Var right) => left >= right.Value;

    /// <summary>A row: equal.</summary>
    public static Relation operator ==(Var left, double right) => left.Value == right;

    /// <summary>Not a linear row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator !=(Var left, double right) => throw Relation.NotLinear();

    /// <summary>A row: equal.</summary>
    public static Relation operator ==(double left, Var right) => left == right.Value;

    /// <summary>Not a linear row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator !=(double left, Var right) => throw Relation.NotLinear();

    /// <summary>Not a linear row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator <(Var left, Var right) => throw Relation.NotLinear();

    /// <summary>Not a linear row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator <(Var left, double right) => throw Relation.NotLinear();

    /// <summary>Not a linear row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator <(double left, Var right) => throw Relation.NotLinear();

    /// <summary>Not a linear row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator >(Var left, Var right) => throw Relation.NotLinear();

    /// <summary>Not a linear row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator >(Var left, double right) => throw Relation.NotLinear();

    /// <summary>Not a linear row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator >(double left, Var right) => throw Relation.NotLinear();

    /// <summary>A row: equal. Outside a body it is also a test of whether the two are one object.</summary>
    public static Relation operator ==(Var? left, Var? right)
    {
        Relation row = left?.Point is null || right?.Point is null ? default : left.Value == right.Value;
        return row with { Truth = ReferenceEquals(left, right) };
    }

    /// <summary>Outside a body, a test of whether these are two objects. It is not a linear row.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator !=(Var? left, Var? right) => new() { Truth = !ReferenceEquals(left, right) };

    /// <summary>For generated code: the variable's column.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public int Column() => Offset;
}
