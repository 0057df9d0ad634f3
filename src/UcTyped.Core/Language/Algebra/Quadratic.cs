using System.ComponentModel;

namespace UcTyped;

// The comparisons build rows, so they have no matching Equals.
#pragma warning disable CS0660, CS0661, CA2231

/// <summary>
/// A linear formula plus squares of linear formulas, each with a weight of zero or more. Only the objective can use
/// one.
/// </summary>
public readonly struct Quadratic
{
    internal Quadratic(double value) => Value = value;

    internal double Value { get; }

    /// <summary>A formula with no squares.</summary>
    public static implicit operator Quadratic(Linear linear) => new(linear.Value);

    /// <summary>A constant.</summary>
    public static implicit operator Quadratic(double constant) => new(constant);

    /// <summary>The same formula.</summary>
    public static Quadratic operator +(Quadratic operand) => operand;

    /// <summary>The negated formula.</summary>
    public static Quadratic operator -(Quadratic operand) => new(-operand.Value);

    /// <summary>The sum.</summary>
    public static Quadratic operator +(Quadratic left, Quadratic right) => new(left.Value + right.Value);

    /// <summary>The sum.</summary>
    public static Quadratic operator +(Quadratic left, double right) => new(left.Value + right);

    /// <summary>The sum.</summary>
    public static Quadratic operator +(double left, Quadratic right) => new(left + right.Value);

    /// <summary>The difference.</summary>
    public static Quadratic operator -(Quadratic left, Quadratic right) => new(left.Value - right.Value);

    /// <summary>The difference.</summary>
    public static Quadratic operator -(Quadratic left, double right) => new(left.Value - right);

    /// <summary>The difference.</summary>
    public static Quadratic operator -(double left, Quadratic right) => new(left - right.Value);

    /// <summary>The formula times a number.</summary>
    public static Quadratic operator *(double left, Quadratic right) => new(left * right.Value);

    /// <summary>The formula times a number.</summary>
    public static Quadratic operator *(Quadratic left, double right) => new(left.Value * right);

    /// <summary>The formula divided by a number.</summary>
    public static Quadratic operator /(Quadratic left, double right) => new(left.Value / right);

    /// <summary>Above degree two: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Quadratic operator *(Quadratic left, Quadratic right) => throw Relation.NotLinear();

    /// <summary>Not a linear row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator <=(Quadratic left, Quadratic right) => throw Relation.NotLinear();

    /// <summary>Not a linear row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator >=(Quadratic left, Quadratic right) => throw Relation.NotLinear();

    /// <summary>Not a linear row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator ==(Quadratic left, Quadratic right) => throw Relation.NotLinear();

    /// <summary>Not a linear row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator <(Quadratic left, Quadratic right) => throw Relation.NotLinear();

    /// <summary>Not a linear row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator >(Quadratic left, Quadratic right) => throw Relation.NotLinear();

    /// <summary>Not a linear row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator !=(Quadratic left, Quadratic right) => throw Relation.NotLinear();
}
