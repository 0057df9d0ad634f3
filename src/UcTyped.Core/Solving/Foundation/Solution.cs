namespace UcTyped.Solving;

/// <summary>A row that would have to give way, and by how much: its left side less its right.</summary>
internal readonly record struct Conflict(int Key, double Amount);

/// <summary>What the last solve found, in the routine's own units. The solver overwrites it at each solve.</summary>
internal sealed class Solution(int columnCount, int keyCount)
{
    public SolveStatus Status { get; set; }

    /// <summary>NaN if there is no solution.</summary>
    public double Objective { get; set; }

    public double Bound { get; set; }

    public double[] Columns { get; } = new double[columnCount];

    public bool HasDuals { get; set; }

    public PriceKind PriceKind { get; set; }

    /// <summary>
    /// Under other than fixed prices, the bound that they prove, and the least cost found over the hulls.
    /// </summary>
    public (double Bound, double Cost) Hull { get; set; }

    /// <summary>By row key. Under fixed prices they are one optimal solution.</summary>
    public double[] Duals { get; } = new double[keyCount];

    /// <summary>Null if <see cref="Duals"/> hold every price.</summary>
    public PricesApart? PricesApart { get; set; }

    /// <summary>Firmest and largest first.</summary>
    public IReadOnlyList<Conflict> Conflicts { get; set; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>The time spent inside HiGHS.</summary>
    public TimeSpan SolverTime { get; set; }

    public void Clear()
    {
        Objective = double.NaN;
        Bound = double.NegativeInfinity;
        HasDuals = false;
        PricesApart = null;
        PriceKind = PriceKind.Fixed;
        Hull = (double.NaN, double.NaN);
        Conflicts = [];
        Warnings.Clear();
    }
}
