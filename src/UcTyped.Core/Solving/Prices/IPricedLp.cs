using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Prices;

/// <summary>
/// An LP that has just been solved at fixed integers, and that knows how its duals give those of the routine's rows.
/// </summary>
internal interface IPricedLp
{
    /// <summary>Adds its columns, and then every row that may be at a limit.</summary>
    void Describe(ActiveSet active);

    /// <summary>
    /// Writes the dual of every constraint by row key: the solver's own, or those that a set has been shifted to.
    /// </summary>
    void WriteDuals(double[] duals, ActiveSet? shifted = null);

    /// <summary>
    /// The change in each price, by row key, when the duals of its rows, by id, change by the given amounts.
    /// </summary>
    List<Entry> PriceChanges(IEnumerable<Entry> dualChanges);
}
