using UcTyped.Solving.Blocks;

namespace UcTyped.Solving.Sketching;

/// <summary>
/// The prices of an augmented Lagrangian: each link has a settled price, and a stiffness by which its price moves at
/// once with what the link lacks.
/// </summary>
internal sealed class LinkPrices
{
    // Stiffness rises slowly while a price travels, and falls faster once it swings, as in resilient backpropagation.
    private const double Stiffening = 1.2;
    private const double Easing = 0.7;

    // A penalty is some hundred times an ordinary price, and must be within reach of a few dozen sweeps.
    private const double MostStiffening = 1000;

    // One sweep does not minimise over the blocks, so a whole step would overshoot.
    private const double StepShare = 0.5;

    private readonly Links _links;
    private readonly double[] _activities;
    private readonly double[] _settled;
    private readonly double[] _lastSteps;
    private readonly double[] _leastStiffness;
    private readonly double[] _stiffness;
    private readonly double[] _changes;
    private readonly bool[] _isChanged;
    private readonly List<int> _changed = [];

    public LinkPrices(Links links, double[] stiffness, double[] prices, double[] columns)
    {
        _links = links;
        _leastStiffness = stiffness;
        _stiffness = [.. stiffness];
        _settled = prices;
        _activities = new double[links.Count];
        _lastSteps = new double[links.Count];
        _changes = new double[links.Count];
        _isChanged = new bool[links.Count];
        Now = new double[links.Count];
        for (int column = 0; column < columns.Length; column++)
            Propose(column, columns[column]);
        Accept(share: 1);
        for (int link = 0; link < links.Count; link++)
            Now[link] = PriceAt(link, _activities[link]);
    }

    public double[] Now { get; }

    /// <summary>A factor on every stiffness.</summary>
    public double Firmness { get; set; } = 1;

    /// <summary>The share of their limits that inequalities keep in hand.</summary>
    public double Cushion { get; set; }

    /// <summary>Notes a change of a column, to be made with the others that are proposed.</summary>
    public void Propose(int column, double change)
    {
        if (change == 0)
            return;
        ReadOnlySpan<int> links = _links.Of(column);
        ReadOnlySpan<double> values = _links.ValuesOf(column);
        for (int k = 0; k < links.Length; k++)
        {
            if (!_isChanged[links[k]])
                _changed.Add(links[k]);
            _isChanged[links[k]] = true;
            _changes[links[k]] += change * values[k];
        }
    }

    /// <summary>The share of the proposed changes at which the prices have risen to cancel their gain.</summary>
    public double BestShare(double gain)
    {
        double curvature = 0;
        foreach (int link in _changed)
        {
            if (Now[link] != 0 || PriceAt(link, _activities[link] + _changes[link]) != 0)
                curvature += _stiffness[link] * _changes[link] * _changes[link];
        }
        return gain <= 0 ? 0 : Math.Min(gain / (Firmness * curvature), 1);
    }

    /// <summary>How fast a column's cost rises as it moves, if all its links bind.</summary>
    public double Resistance(int column)
    {
        ReadOnlySpan<int> links = _links.Of(column);
        ReadOnlySpan<double> values = _links.ValuesOf(column);
        double sum = 0;
        for (int k = 0; k < links.Length; k++)
            sum += _stiffness[links[k]] * values[k] * values[k];
        return Firmness * sum;
    }

    /// <summary>Makes a share of the proposed changes, and forgets the rest.</summary>
    public void Accept(double share)
    {
        foreach (int link in _changed)
        {
            _activities[link] += share * _changes[link];
            Now[link] = PriceAt(link, _activities[link]);
            _changes[link] = 0;
            _isChanged[link] = false;
        }
        _changed.Clear();
    }

    /// <summary>Takes the present prices as settled. A link whose price keeps moving one way grows stiffer.</summary>
    public void Settle()
    {
        for (int link = 0; link < Now.Length; link++)
        {
            double step = Now[link] - _settled[link];
            double factor = step * _lastSteps[link] > 0 ? Stiffening : Easing;
            _stiffness[link] = Math.Clamp(
                factor * _stiffness[link],
                _leastStiffness[link],
                MostStiffening * _leastStiffness[link]
            );
            _lastSteps[link] = step;
            _settled[link] += StepShare * step;
            Now[link] = PriceAt(link, _activities[link]);
        }
    }

    private double PriceAt(int link, double activity)
    {
        double stiffness = Firmness * _stiffness[link];
        if (double.IsPositiveInfinity(_links.Upper[link]))
            activity -= Cushion * Math.Abs(_links.Lower[link]);
        double forLower = _settled[link] + (stiffness * (_links.Lower[link] - activity));
        double forUpper = _settled[link] + (stiffness * (_links.Upper[link] - activity));
        return forLower > 0 ? forLower
            : forUpper < 0 ? forUpper
            : 0;
    }
}
