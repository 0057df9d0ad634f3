namespace UcTyped;

/// <summary>Anyone who is paid or pays in a <see cref="Settlement"/>. Amounts are in $ over the horizon.</summary>
public sealed class Participant
{
    internal Participant(string kind, string id, Payment[] payments, double cost, double lostOpportunity)
    {
        Kind = kind;
        Id = id;
        Payments = payments.AsReadOnly();
        Cost = cost;
        LostOpportunity = lostOpportunity;
    }

    /// <summary>
    /// The key of its axis, such as <c>gen</c>, <c>load</c> or <c>link</c>; <c>store</c> for a unit with storage behind
    /// it; <c>network</c> for all lines together; or <c>system</c> for what nobody owns.
    /// </summary>
    public string Kind { get; }

    /// <summary>Its id on that axis. What nobody owns has the name of its variable or its constraint.</summary>
    public string Id { get; }

    /// <summary>From each constraint that pays it.</summary>
    public IReadOnlyList<Payment> Payments { get; }

    /// <summary>From the market for energy; below 0 for a load.</summary>
    public double EnergyRevenue => RevenueFrom(market => market == Settlement.Energy);

    /// <summary>From the market for reserve.</summary>
    public double ReserveRevenue => RevenueFrom(market => market == Settlement.Reserve);

    /// <summary>From any other row that ties it to others.</summary>
    public double OtherRevenue => RevenueFrom(market => market is not (Settlement.Energy or Settlement.Reserve));

    /// <summary>Its part of the objective; NaN if a square ties that to another's.</summary>
    public double Cost { get; }

    /// <summary>All revenue less the cost.</summary>
    public double Profit => RevenueFrom(_ => true) - Cost;

    /// <summary>
    /// How much more profit its own best schedule would make at these prices. NaN with the cost, and on a horizon of
    /// thousands of slots.
    /// </summary>
    public double LostOpportunity { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Kind} {Id}";

    private double RevenueFrom(Predicate<string?> counts) =>
        Payments.Where(payment => counts(payment.Market)).Sum(payment => payment.Amount);
}
