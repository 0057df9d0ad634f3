using UcTyped;

// Beside LINQ's own methods, so that theirs still win for numbers wherever the using directives stand.
namespace System.Linq;

/// <summary>LINQ's spelling of a sum over formulas. The generator turns each into a loop.</summary>
public static class FormulaEnumerable
{
    /// <summary>The sum of a formula over some elements.</summary>
    public static Linear Sum<T>(this IEnumerable<T> elements, Func<T, Linear> term) =>
        SumTrace.Sum(elements, element => term(element).Value, isFormula: true);

    /// <summary>The sum of formulas.</summary>
    public static Linear Sum(this IEnumerable<Linear> terms) => Enumerable.Sum(terms, term => term.Value);

    /// <summary>The sum of a formula over some elements.</summary>
    public static Quadratic Sum<T>(this IEnumerable<T> elements, Func<T, Quadratic> term) =>
        Enumerable.Sum(elements, element => term(element).Value);

    /// <summary>The sum of formulas.</summary>
    public static Quadratic Sum(this IEnumerable<Quadratic> terms) => Enumerable.Sum(terms, term => term.Value);

    /// <summary>The largest of a formula over some elements.</summary>
    public static Linear Max<T>(this IEnumerable<T> elements, Func<T, Linear> term) =>
        Enumerable.Max(elements, element => term(element).Value);

    /// <summary>The largest of formulas.</summary>
    public static Linear Max(this IEnumerable<Linear> terms) => Enumerable.Max(terms, term => term.Value);

    /// <summary>The smallest of a formula over some elements.</summary>
    public static Linear Min<T>(this IEnumerable<T> elements, Func<T, Linear> term) =>
        Enumerable.Min(elements, element => term(element).Value);

    /// <summary>The smallest of formulas.</summary>
    public static Linear Min(this IEnumerable<Linear> terms) => Enumerable.Min(terms, term => term.Value);
}
