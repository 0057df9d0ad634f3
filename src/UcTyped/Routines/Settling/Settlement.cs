using UcTyped.Routines;
using UcTyped.Solving.Hull;

namespace UcTyped;

/// <summary>Who pays and who is paid for a schedule at its prices, in $.</summary>
public sealed class Settlement
{
    /// <summary>The <see cref="ConstraintAttribute.Market"/> of the balance of power.</summary>
    public const string Energy = "energy";

    /// <summary>The <see cref="ConstraintAttribute.Market"/> of the requirements for reserve.</summary>
    public const string Reserve = "reserve";

    // Of all that is paid for energy: ten times what the solver's tolerance leaves.
    private const double Tolerance = 1e-5;

    internal Settlement(UC uc, Accounts accounts)
    {
        var sides = new Sides(uc);
        ILookup<Side, Account> bySide = accounts.All.ToLookup(sides.Of);
        Participant[] units = Each(Side.Unit);
        Participant[] demand = Each(Side.Demand);
        Participant[] others = Each(Side.Other);

        // Bus angles earn the rent of all lines at once, so no line has a figure of its own.
        Participant[] lines = bySide.Contains(Side.Lines)
            ? [Together(("network", "lines"), [.. bySide[Side.Lines]])]
            : [];
        Participant[] network = [.. lines, .. Each(Side.Link)];

        Participants = [.. units, .. demand, .. network, .. others];
        Units = Array.ConvertAll(units, AsUnit).AsReadOnly();
        LoadPayment = 0 - demand.Sum(load => load.EnergyRevenue);
        CongestionRent = network.Sum(carrier => carrier.EnergyRevenue);
        OtherEnergyRevenue = others.Sum(other => other.EnergyRevenue);
        SystemUplift = accounts.UpliftOfNobody + bySide.Where(side => side.Key != Side.Unit).Sum(LostBy);

        Participant[] Each(Side side) =>
            [.. bySide[side].Select(account => Together(sides.NameOf(account), [account]))];
    }

    /// <summary>
    /// In the order of the case. Units whose costs a square ties together have NaN for their costs, and their uplift
    /// counts as the system's.
    /// </summary>
    public IReadOnlyList<UnitSettlement> Units { get; }

    /// <summary>Everyone: the units and stores, then demand, the network, a subclass's owners and the system.</summary>
    public IReadOnlyList<Participant> Participants { get; }

    /// <summary>What shunts, and the load and the bids that are served, pay for energy.</summary>
    public double LoadPayment { get; }

    /// <summary>
    /// What lines and DC links earn by carrying power from cheaper buses to dearer ones, less their losses.
    /// </summary>
    public double CongestionRent { get; }

    /// <summary>
    /// What is paid for energy to those who are no unit, load or network: a subclass's own injections, and a bus's
    /// deficit or surplus.
    /// </summary>
    public double OtherEnergyRevenue { get; }

    /// <summary>
    /// What load pays, less the energy revenue of units and others and the congestion rent. It is 0 if supply meets
    /// demand at every bus.
    /// </summary>
    public double Imbalance =>
        LoadPayment - Units.Sum(unit => unit.EnergyRevenue) - OtherEnergyRevenue - CongestionRent;

    /// <summary>Whether <see cref="Imbalance"/> is no more than the solver's tolerance explains.</summary>
    public bool IsBalanced =>
        Math.Abs(Imbalance) <= Tolerance * (1 + Participants.Sum(participant => Math.Abs(participant.EnergyRevenue)));

    /// <summary>
    /// The uplift that is no unit's: the price of line capacity and of reserve that the schedule does not use, and what
    /// the other participants forgo.
    /// </summary>
    public double SystemUplift { get; }

    /// <summary>All lost opportunity and the system's uplift. Convex-hull prices make it least.</summary>
    public double TotalUplift =>
        SystemUplift + Units.Where(unit => !double.IsNaN(unit.Cost)).Sum(unit => unit.LostOpportunity);

    /// <summary>One unit by its id.</summary>
    /// <exception cref="KeyNotFoundException">There is no such unit.</exception>
    public UnitSettlement this[string unit] =>
        Units.FirstOrDefault(known => known.Unit == unit)
        ?? throw new KeyNotFoundException($"There is no unit '{unit}'.");

    /// <summary>Any participant by its kind and its id.</summary>
    /// <exception cref="KeyNotFoundException">There is no such participant.</exception>
    public Participant this[string kind, string id] =>
        Participants.FirstOrDefault(known => known.Kind == kind && known.Id == id)
        ?? throw new KeyNotFoundException($"There is no {kind} '{id}'.");

    private static double LostBy(IEnumerable<Account> accounts) =>
        accounts.Where(account => !double.IsNaN(account.Cost)).Sum(account => account.LostOpportunity);

    private static UnitSettlement AsUnit(Participant unit) =>
        new(unit.Id, unit.EnergyRevenue, unit.ReserveRevenue, unit.OtherRevenue, unit.Cost, unit.LostOpportunity);

    private static Participant Together((string Kind, string Id) name, Account[] accounts)
    {
        Payment[] payments =
        [
            .. from account in accounts
            from revenue in account.Revenues
            group revenue.Value by revenue.Key.Info into paid
            select new Payment(paid.Key.Name, paid.Key.Market, paid.Sum() + 0.0),
        ];
        double cost = accounts.Sum(account => account.Cost);
        return new Participant(name.Kind, name.Id, payments, cost, accounts.Sum(account => account.LostOpportunity));
    }
}
