namespace UcTyped;

/// <summary>What one unit earns and spends over the horizon, in $.</summary>
/// <param name="Unit">Its id. Storage counts with the unit that it stands behind.</param>
/// <param name="EnergyRevenue">Its output at its bus's price.</param>
/// <param name="ReserveRevenue">The reserve that it holds, at the prices of the requirements.</param>
/// <param name="OtherRevenue">From any other row that ties it to others, such as a limit on a group's energy.</param>
/// <param name="Cost">All that its schedule costs, starts included.</param>
/// <param name="LostOpportunity">
/// How much more profit its own best schedule would make at these prices: the uplift that makes it content. NaN on a
/// horizon of thousands of slots.
/// </param>
public sealed record UnitSettlement(
    string Unit,
    double EnergyRevenue,
    double ReserveRevenue,
    double OtherRevenue,
    double Cost,
    double LostOpportunity
)
{
    /// <summary>All revenue less the cost.</summary>
    public double Profit => EnergyRevenue + ReserveRevenue + OtherRevenue - Cost;

    /// <summary>
    /// The payment that covers a loss. For a unit that could stay off, it is part of the lost opportunity.
    /// </summary>
    public double MakeWhole => Math.Max(-Profit, 0) + 0.0;
}
