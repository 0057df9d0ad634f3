namespace UcTyped.Solving.Rounding;

/// <summary>
/// Mixed-integer rounding of Σ value · whole column + slack ≥ need, where the slack is not negative. It looks for the
/// divisor, and for the bound to count each column from, that cut a point off most deeply.
/// </summary>
internal sealed class MixedRounding
{
    // A need that is a whole multiple of the divisor but for this share might be one, and must not be rounded up.
    private const double LeastRemainder = 0.01;

    // Coefficients much above the divisor lose their digits in the division.
    private const double LargestMultiple = 1e4;

    // Each divisor costs a pass over the row, and the most fractional columns give the good ones.
    private const int MostDivisors = 12;

    private readonly List<Term> _terms = [];

    public double Need { get; set; }

    /// <summary>The slack's value at the point.</summary>
    public double Slack { get; set; }

    public void Clear()
    {
        _terms.Clear();
        Need = 0;
    }

    public void Add(int column, double value, double solution, double lower, double upper) =>
        _terms.Add(
            new Term(column, value, solution, lower, upper) { IsFromUpper = upper - solution < solution - lower }
        );

    /// <summary>
    /// Adds the rounded terms to a row that holds the slack, and returns the new need; null if none cuts.
    /// </summary>
    public double? AddBestTo(SparseRow row)
    {
        Term[] fractional =
        [
            .. _terms
                .Where(term => !Tolerance.IsWhole(term.Solution))
                .OrderByDescending(term => Math.Abs(term.Value * term.Distance))
                .Take(MostDivisors),
        ];
        double largest = _terms.Select(term => Math.Abs(term.Value)).DefaultIfEmpty().Max();
        (double Depth, double Divisor, Term[] Turned) best = (0, 0, []);
        foreach (
            double divisor in fractional
                .Select(term => Math.Abs(term.Value))
                .Distinct()
                .Where(size => size * LargestMultiple > largest)
        )
        {
            double depth = DepthWith(divisor);
            List<Term> turned = [];
            foreach (Term term in fractional.Where(term => double.IsFinite(term.Upper - term.Lower)))
            {
                term.IsFromUpper ^= true;
                double other = DepthWith(divisor);
                if (other > depth)
                    turned.Add(term);
                else
                    term.IsFromUpper ^= true;
                depth = Math.Max(depth, other);
            }
            turned.ForEach(term => term.IsFromUpper ^= true);
            best = depth > best.Depth ? (depth, divisor, [.. turned]) : best;
        }
        if (best.Depth <= 0)
            return null;
        Array.ForEach(best.Turned, term => term.IsFromUpper ^= true);
        (double need, double remainder) = RoundedNeed(best.Divisor);
        foreach (Term term in _terms)
        {
            double value = term.Direction * Rounded(term.Direction * term.Value, best.Divisor, remainder);
            row.Add(term.Column, value);
            need += value * term.Origin;
        }
        return need;
    }

    private static double Rounded(double value, double divisor, double remainder)
    {
        double whole = Math.Floor(value / divisor);
        return (remainder * whole) + Math.Min(value - (whole * divisor), remainder);
    }

    private (double Need, double Remainder) RoundedNeed(double divisor)
    {
        double need = Need;
        foreach (Term term in _terms)
            need -= term.Value * term.Origin;
        double remainder = need - (divisor * Math.Floor(need / divisor));
        return (remainder * Math.Ceiling(need / divisor), remainder);
    }

    private double DepthWith(double divisor)
    {
        (double need, double remainder) = RoundedNeed(divisor);
        if (remainder < LeastRemainder * divisor)
            return double.NegativeInfinity;
        double violation = need - Slack;
        double squares = remainder * remainder;
        foreach (Term term in _terms)
        {
            if (term.Distance == 0)
                continue;
            double value = Rounded(term.Direction * term.Value, divisor, remainder);
            violation -= value * term.Distance;
            squares += value * value;
        }
        return violation / Math.Sqrt(squares + (divisor * divisor));
    }

    private sealed record Term(int Column, double Value, double Solution, double Lower, double Upper)
    {
        public bool IsFromUpper { get; set; }

        public double Origin => IsFromUpper ? Upper : Lower;

        public int Direction => IsFromUpper ? -1 : 1;

        public double Distance => Direction * (Solution - Origin);
    }
}
