using UcTyped.Matrix;

namespace UcTyped.Solving;

/// <summary>
/// The cut z ≥ 2·Root·x − Root²·u under the square z = x² of one term, where u is the term's indicator, or 1. With an
/// indicator it is a perspective cut (Frangioni and Gentile, 2006), which stays tight when u is fractional.
/// </summary>
internal readonly record struct Tangent(int Term, double Root)
{
    // Dividing by an indicator that is nearer zero would give a cut of huge coefficients.
    private const double SmallestShare = 1e-4;

    /// <summary>
    /// The deepest cut at a point, and how far the square's bound <paramref name="z"/> is below it, in cost.
    /// </summary>
    public static (Tangent Cut, double Shortfall) At(Objective objective, int term, double[] point, double z)
    {
        SquareSet squares = objective.Squares;
        double root = squares.Root(term, point);
        double share = objective.Indicators[term] < 0 ? 1 : point[objective.Indicators[term]];
        return share < SmallestShare
            ? (new Tangent(term, 0), 0)
            : (new Tangent(term, root / share), squares[term].Weight * ((root * root / share) - z));
    }

    /// <summary>Writes the cut as formula + z ≥ limit, without z, and returns the limit.</summary>
    public double Write(Objective objective, SparseRow formula)
    {
        SquareSet squares = objective.Squares;
        int indicator = objective.Indicators[Term];
        SquareTerm term = squares[Term];
        formula.Clear();
        formula.Add(-2 * Root, squares.ColumnsOf(Term), squares.ValuesOf(Term));
        if (indicator < 0)
            return (2 * Root * term.Constant) - (Root * Root);
        formula.Add(indicator, Root * Root);
        return 2 * Root * term.Constant;
    }
}
