using System.ComponentModel;
using UcTyped.CompilerServices;

namespace UcTyped;

// The comparisons build rows, so they have no matching Equals.
#pragma warning disable CS0660, CS0661, CA2231

/// <summary>
/// A linear formula in the variables. The generator turns it into matrix entries. Run as plain C#, as
/// <see cref="RoutineResult.Verify"/> does, it is the formula's value at a solution.
/// </summary>
public readonly struct Linear
{
    internal Linear(double value) => Value = value;

    internal double Value { get; }

    /// <summary>A constant.</summary>
    public static implicit operator Linear(double constant) => new(constant);

    /// <summary>The same formula.</summary>
    public static Linear operator +(Linear operand) => operand;

    /// <summary>The negated formula.</summary>
    public static Linear operator -(Linear operand) => new(-operand.Value);

    /// <summary>The sum.</summary>
    public static Linear operator +(Linear left, Linear right) => new(left.Value + right.Value);

    /// <summary>The sum.</summary>
    public static Linear operator +(Linear left, double right) => new(left.Value + right);

    /// <summary>The sum.</summary>
    public static Linear operator +(double left, Linear right) => new(left + right.Value);

    /// <summary>The difference.</summary>
    public static Linear operator -(Linear left, Linear right) => new(left.Value - right.Value);

    /// <summary>The difference.</summary>
    public static Linear operator -(Linear left, double right) => new(left.Value - right);

    /// <summary>The difference.</summary>
    public static Linear operator -(double left, Linear right) => new(left - right.Value);

    /// <summary>The formula times a number.</summary>
    public static Linear operator *(double left, Linear right) => new(left * right.Value);

    /// <summary>The formula times a number.</summary>
    public static Linear operator *(Linear left, double right) => new(left.Value * right);

    /// <summary>The formula divided by a number.</summary>
    public static Linear operator /(Linear left, double right) => new(left.Value / right);

    /// <summary>A square, for the objective: the two sides must be the same formula but for constant factors.</summary>
    public static Quadratic operator *(Linear left, Linear right) => new(left.Value * right.Value);

    /// <summary>Not linear: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Linear operator /(Linear left, Linear right) => throw Relation.NotLinear();

    /// <summary>Not linear: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Linear operator /(double left, Linear right) => throw Relation.NotLinear();

    /// <summary>A row: at most.</summary>
    public static Relation operator <=(Linear left, Linear right) => new(left.Value, Sense.AtMost, right.Value);

    /// <summary>A row: at most.</summary>
    public static Relation operator <=(Linear left, double right) => new(left.Value, Sense.AtMost, right);

    /// <summary>A row: at most.</summary>
    public static Relation operator <=(double left, Linear right) => new(left, Sense.AtMost, right.Value);

    /// <summary>A row: at least.</summary>
    public static Relation operator >=(Linear left, Linear right) => new(left.Value, Sense.AtLeast, right.Value);

    /// <summary>A row: at least.</summary>
    public static Relation operator >=(Linear left, double right) => new(left.Value, Sense.AtLeast, right);

    /// <summary>A row: at least.</summary>
    public static Relation operator >=(double left, Linear right) => new(left, Sense.AtLeast, right.Value);

    /// <summary>A row: equal.</summary>
    public static Relation operator ==(Linear left, Linear right) => new(left.Value, Sense.Equal, right.Value);

    /// <summary>A row: equal.</summary>
    public static Relation operator ==(Linear left, double right) => new(left.Value, Sense.Equal, right);

    /// <summary>A row: equal.</summary>
    public static Relation operator ==(double left, Linear right) => new(left, Sense.Equal, right.Value);

    /// <summary>Not a linear row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator <(Linear left, Linear right) => throw Relation.NotLinear();

    /// <summary>Not a linear row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator <(Linear left, double right) => throw Relation.NotLinear();

    /// <summary>Not a linear row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator <(double left, Linear right) => throw Relation.NotLinear();

    /// <summary>Not a linear row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator >(Linear left, Linear right) => throw Relation.NotLinear();

    /// <summary>Not a linear row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator >(Linear left, double right) => throw Relation.NotLinear();

    /// <summary>Not a linear row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator >(double left, Linear right) => throw Relation.NotLinear();

    /// <summary>Not a linear row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator !=(Linear left, Linear right) => throw Relation.NotLinear();

    /// <summary>Not a linear row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator !=(Linear left, double right) => throw Relation.NotLinear();

    /// <summary>Not a linear row: the generator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Relation operator !=(double left, Linear right) => throw Relation.NotLinear();
}
