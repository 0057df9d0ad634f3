namespace UcTyped;

/// <summary>
/// The convex and concave functions that a linear model can hold. The generator imports them into a project, beside and
/// after any that have the same names, so a body writes <c>Max(x, 0)</c>.
/// </summary>
public static class Formulas
{
    /// <summary>The absolute value. It may be a cost, or have an upper limit.</summary>
    public static Linear Abs(Linear formula) => Math.Abs(formula.Value);

    /// <summary>The larger of two formulas. It may be a cost, or have an upper limit.</summary>
    public static Linear Max(Linear first, Linear second) => Math.Max(first.Value, second.Value);

    /// <inheritdoc cref="Max(Linear, Linear)"/>
    public static Linear Max(Linear first, double second) => Math.Max(first.Value, second);

    /// <inheritdoc cref="Max(Linear, Linear)"/>
    public static Linear Max(double first, Linear second) => Math.Max(first, second.Value);

    /// <summary>
    /// The largest of a formula over some elements, of which there must be one. It may be a cost, or have an upper
    /// limit.
    /// </summary>
    public static Linear Max<T>(IEnumerable<T> elements, Func<T, Linear> term) =>
        elements.Max(element => term(element).Value);

    /// <summary>The smaller of two formulas. It may be a gain, or have a lower limit.</summary>
    public static Linear Min(Linear first, Linear second) => Math.Min(first.Value, second.Value);

    /// <inheritdoc cref="Min(Linear, Linear)"/>
    public static Linear Min(Linear first, double second) => Math.Min(first.Value, second);

    /// <inheritdoc cref="Min(Linear, Linear)"/>
    public static Linear Min(double first, Linear second) => Math.Min(first, second.Value);

    /// <summary>
    /// The smallest of a formula over some elements, of which there must be one. It may be a gain, or have a lower
    /// limit.
    /// </summary>
    public static Linear Min<T>(IEnumerable<T> elements, Func<T, Linear> term) =>
        elements.Min(element => term(element).Value);
}
