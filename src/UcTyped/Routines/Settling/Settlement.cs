using UcTyped.CompilerServices;
using UcTyped.Markets;
using UcTyped.Solving.Hull;

namespace UcTyped;

/// <summary>Who pays and who is paid for a schedule at its prices, in $.</summary>
public sealed class Settlement
{
    private static readonly string[] Requirements = ["Rsr", "Rnsr", "ReserveMet"];

    internal Settlement(UCResult result, Accounts accounts)
    {
        Units =
        [
            .. result.Gens.Select(g =>
                Settle(result.Gens.IdOf(g), accounts.ByOwner.GetValueOrDefault(new Owner(result.Gens, g.Index)))
            ),
        ];
        Account[] others = [.. accounts.ByOwner.Where(pair => pair.Key.Axis != result.Gens).Select(pair => pair.Value)];
        SystemUplift = accounts.SystemUplift + others.Sum(account => account.LostOpportunity);
        CongestionRent = RentOf(result, result.AsSolved<UC>());
        LoadPayment = accounts.ByOwner.Values.Sum(EnergyRevenueOf) + CongestionRent;
    }

    /// <summary>
    /// In the order of the case. Units whose costs a square ties together have NaN, and count as the system.
    /// </summary>
    public IReadOnlyList<UnitSettlement> Units { get; }

    /// <summary>
    /// What shunts and the load that is served pay for energy: the units' energy revenue and the congestion rent.
    /// </summary>
    public double LoadPayment { get; }

    /// <summary>What lines and DC links earn by carrying power from cheaper buses to dearer ones.</summary>
    public double CongestionRent { get; }

    /// <summary>
    /// The uplift that is no unit's: the price of line capacity and of reserve that the schedule does not use, and what
    /// bids and unserved load forgo.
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

    private static UnitSettlement Settle(string unit, Account? account)
    {
        if (account is null)
            return new(unit, double.NaN, double.NaN, double.NaN, double.NaN, double.NaN);
        double other = Revenue(account, name => name != "Pb" && !Requirements.Contains(name));
        return new(
            unit,
            EnergyRevenueOf(account),
            Revenue(account, Requirements.Contains),
            other,
            account.Cost,
            account.LostOpportunity
        );
    }

    private static double EnergyRevenueOf(Account account) => Revenue(account, name => name == "Pb");

    private static double Revenue(Account account, Func<string, bool> isFrom) =>
        account.Revenues.Where(pair => isFrom(pair.Key.Info.MemberName)).Sum(pair => pair.Value);

    /// <summary>From the duals at which the units are paid, which are pi unless two prices exclude each other.</summary>
    private static double[] BusPrices(UCResult result, UC uc)
    {
        var balance = (RowFamily)uc.Model.Find("Pb")!;
        double[] prices = result.Duals.Pb.AsSpan().ToArray();
        for (int flat = 0; flat < prices.Length; flat++)
        {
            double price = prices[flat] * uc.PriceWeight(balance, flat);
            prices[flat] = double.IsNaN(price) ? 0 : price;
        }
        return prices;
    }

    private static double RentOf(UCResult result, UC uc)
    {
        double[] prices = BusPrices(result, uc);
        Values<Line, Slot> flows = result.Plf;
        double rent = uc.Lines.Sum(l =>
            uc.Slots.Sum(t => flows[l, t] * (PriceAt(uc.ToBus[l], t) - PriceAt(uc.FromBus[l], t)))
        );
        return uc is SCUC study ? rent + study.Links.Sum(k => uc.Slots.Sum(t => RentOfLink(study, k, t))) : rent;

        double PriceAt(Bus b, Slot t) => prices[(b.Index * uc.Slots.Count) + t.Index];

        double RentOfLink(SCUC study, DcLink k, Slot t)
        {
            var solved = (SCUCResult)result;
            double kept = 1 - study.LinkLossShare[k];
            return (PriceAt(study.LinkFrom[k], t) * ((kept * solved.LinkBackward[k, t]) - solved.LinkForward[k, t]))
                + (PriceAt(study.LinkTo[k], t) * ((kept * solved.LinkForward[k, t]) - solved.LinkBackward[k, t]));
        }
    }
}
