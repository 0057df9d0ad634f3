namespace UcTyped;

/// <summary>
/// Splits the value of a body that runs as written among the owners of the elements that it sums over. The innermost
/// owner takes a term. What a sum counts for in the whole is found by running the body again with that sum nudged.
/// </summary>
/// <param name="ownersByType">For an index type, the number of each element's owner; null if they have none.</param>
internal sealed class SumTrace(Dictionary<Type, int[]?> ownersByType)
{
    private const int None = -1;

    // Of the largest term of a sum of numbers: too little to change a count that is cut to a whole number, and exact in
    // binary.
    private const double Nudge = 1.0 / (1 << 16);

    // A body that is linear in a sum answers two nudges alike to within this share. One that tests it does not.
    private const double Linearity = 1e-4;

    [ThreadStatic]
    private static SumTrace? _running;

    private readonly List<Term> _terms = [];
    private int _sumCount;
    private int _owner;
    private bool _isInNumber;
    private (int Sum, double Amount) _nudge;

    /// <summary>What <c>Sum</c> does.</summary>
    /// <param name="elements">The elements.</param>
    /// <param name="term">The value of one.</param>
    /// <param name="isFormula">False for a sum of plain numbers, which a body may use in any way.</param>
    public static double Sum<T>(IEnumerable<T> elements, Func<T, double> term, bool isFormula) =>
        _running is { } trace && !trace._isInNumber && (isFormula || trace._owner == None)
            ? trace.Add(elements, term, isFormula)
            : Enumerable.Sum(elements, term);

    /// <summary>Each owner's part of a body's value.</summary>
    public Dictionary<int, double> Run(Func<double> body)
    {
        _terms.Clear();
        double value = Evaluate(body, None, 0);
        Dictionary<int, double> parts = [];
        foreach (IGrouping<int, Term> sum in _terms.GroupBy(term => term.Sum))
        {
            bool isFormula = sum.First().IsFormula;
            double nudge = (isFormula ? 1 : Nudge) * sum.Max(term => Math.Abs(term.Value));
            double factor = (Evaluate(body, sum.Key, nudge) - value) / nudge;
            double again = isFormula ? factor : (Evaluate(body, sum.Key, 2 * nudge) - value) / (2 * nudge);
            if (factor == 0 || !(Math.Abs(again - factor) <= Linearity * Math.Abs(factor)))
                continue;
            foreach (Term term in sum)
            {
                parts[term.Owner] = parts.GetValueOrDefault(term.Owner) + (factor * term.Value);
                if (term.OuterOwner != None)
                    parts[term.OuterOwner] = parts.GetValueOrDefault(term.OuterOwner) - (factor * term.Value);
            }
        }
        return parts;
    }

    private double Evaluate(Func<double> body, int nudgedSum, double amount)
    {
        _sumCount = 0;
        _owner = None;
        _isInNumber = false;
        _nudge = (nudgedSum, amount);
        _running = this;
        try
        {
            return body();
        }
        finally
        {
            _running = null;
        }
    }

    private double Add<T>(IEnumerable<T> elements, Func<T, double> term, bool isFormula)
    {
        int sum = _sumCount++;
        int outer = _owner;
        int[]? owners = ownersByType.GetValueOrDefault(typeof(T));
        double total = 0;
        foreach (T element in elements)
        {
            int owner = _owner = owners is null ? outer : owners[((IIndex)element!).Index];
            _isInNumber = !isFormula;
            double value = term(element);
            _isInNumber = false;
            _owner = outer;
            if (owner != outer && value != 0 && _nudge.Sum == None)
                _terms.Add(new Term(sum, isFormula, owner, outer, value));
            total += value;
        }
        return sum == _nudge.Sum ? total + _nudge.Amount : total;
    }

    private readonly record struct Term(int Sum, bool IsFormula, int Owner, int OuterOwner, double Value);
}
