namespace UcTyped.Generators.Lowering;

/// <summary>Tells the rows that cannot hold a column twice, which then need no check at run time.</summary>
internal static class Repeats
{
    public static bool ArePossible(Term formula) => Variables(formula, []) is null;

    /// <summary>
    /// The variables in a term, if each column is written at most once however the loops around it run; otherwise null.
    /// </summary>
    private static string[]? Variables(Term term, Loop[] loops) =>
        term switch
        {
            Term.Nothing or Term.Constant or Term.Throw => [],
            Term.Column(_, { } variable, var indices)
                when loops.All(loop => loop.IsDistinct && indices.Contains(loop.Element)) => [variable],
            Term.Negated(var operand) => Variables(operand, loops),
            Term.Scaled(var operand, _, _, _) => Variables(operand, loops),
            Term.Sum(var loop, var body) => Variables(body, [.. loops, loop]),
            Term.Plus(var left, var right) => Disjoint(Variables(left, loops), Variables(right, loops)),
            Term.Choice(_, var whenTrue, var whenFalse) => Disjoint(
                Variables(whenTrue, loops),
                Variables(whenFalse, loops)
            ),
            _ => null,
        };

    private static string[]? Disjoint(string[]? first, string[]? second) =>
        first is null || second is null || first.Intersect(second).Any() ? null : [.. first, .. second];
}
