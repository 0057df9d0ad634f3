using UcTyped.CompilerServices;

namespace UcTyped;

public abstract partial class Routine
{
    /// <summary>What one more unit of the thing that a row prices adds to its right-hand side: −1 for a balance written demand first.</summary>
    internal virtual double PriceWeight(RowFamily constraint, int flat) => 1;
}
