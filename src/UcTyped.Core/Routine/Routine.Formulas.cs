namespace UcTyped;

// What bodies call. The generator replaces each of these by a loop or a lookup; they run as written only to verify a
// result, and to find whose a row's constants are.
public abstract partial class Routine
{
    /// <summary>
    /// The sum of a number over an axis, a window, a group, or the elements of one that pass <c>Where</c>.
    /// </summary>
    protected static double Sum<T>(IEnumerable<T> elements, Func<T, double> term) =>
        SumTrace.Sum(elements, term, isFormula: false);

    /// <summary>
    /// The sum of a linear formula over an axis, a window, a group, or the elements of one that pass <c>Where</c>.
    /// </summary>
    protected static Linear Sum<T>(IEnumerable<T> elements, Func<T, Linear> term) => elements.Sum(term);

    /// <summary>
    /// The sum of a quadratic formula over an axis, a window, a group, or the elements of one that pass <c>Where</c>.
    /// </summary>
    protected static Quadratic Sum<T>(IEnumerable<T> elements, Func<T, Quadratic> term) =>
        elements.Sum(element => term(element).Value);

    /// <summary>The square of a linear formula, for the objective.</summary>
    protected static Quadratic Square(Linear formula) => formula * formula;

    /// <summary>
    /// The square of a formula that the constraints hold at zero whenever a binary variable is zero. Saying so gives
    /// much tighter bounds.
    /// </summary>
    /// <param name="formula">The formula to square.</param>
    /// <param name="zeroUnless">One binary variable.</param>
    protected static Quadratic Square(Linear formula, Linear zeroUnless) => formula * formula;

    /// <summary>In an output: the value of a formula at the solution.</summary>
    protected static double ValueOf(Quadratic formula) => formula.Value;

    /// <summary>
    /// In an output: the dual of one row, as in <c>DualOf(Balance(bus, slot))</c>. It is the change in cost for each
    /// unit added to the row's right-hand side, with the integer variables fixed.
    /// </summary>
    protected static double DualOf(Relation row) =>
        throw new InvalidOperationException(
            "A dual is known only inside the body of an [Output]. Read the output from the result."
        );
}
