using UcTyped.Routines;

namespace UcTyped;

// Wrong and suspicious storage data.
public partial class UCES
{
    // A state of charge taken from an earlier result may be this far outside its limits.
    private const double ChargeTolerance = 1e-6;

    // Thirds are written as 0.333.
    private const double ShareTolerance = 2e-3;

    private static readonly Allowed SolvedFraction = Allowed.Fraction with
    {
        Lowest = -ChargeTolerance,
        Highest = 1 + ChargeTolerance,
    };

    /// <inheritdoc/>
    protected override void Validate(Findings errors)
    {
        base.Validate(errors);
        var check = new Checker(errors);
        check.Require(En, Allowed.Positive);
        check.Require(EtaC, Allowed.Efficiency);
        check.Require(EtaD, Allowed.Efficiency);
        check.Require(SOCmin, Allowed.Fraction);
        check.Require(SOCmax, Allowed.Fraction);
        check.Require(SOCinit, SolvedFraction);
        check.RequireIfGiven(SOCend, SolvedFraction);
        check.RequireIfGiven(SOCreturn, SolvedFraction);
        foreach (Storage e in Storages)
            CheckChargeLimits(ref check, e);
    }

    /// <inheritdoc/>
    protected override void Review(Findings warnings)
    {
        base.Review(warnings);
        foreach (Storage e in Storages.Where(e => DeviceShare(Genesd[e]) > 0 && !HasInflow(e)))
        {
            Gen g = Gendg[Genesd[e]];
            if (Slots.All(t => BottomOutput(g, t) >= 0))
            {
                warnings.Add(
                    Pmin,
                    g,
                    $"{Storages.Label(e.Index)} can never charge: "
                        + $"that needs a pmin below 0 for its generator, {Gens.Label(g.Index)}"
                );
            }
        }
        foreach (Gen g in Gens)
            ReviewShares(warnings, g);
        ReviewRelaxation(warnings, Uce, Ude);
    }

    /// <summary>Whether a store fills from outside the grid, and so need not be able to charge.</summary>
    protected virtual bool HasInflow(Storage e) => false;

    private void ReviewShares(Findings warnings, Gen g)
    {
        Storage[] inService = [.. StoresOf(g).Where(e => Udg[Genesd[e]] != 0)];
        if (inService.Length == 0)
            return;
        Device first = Genesd[inService[0]];
        string unit = Gens.Label(g.Index);
        double total = Gendg.To(g).Sum(d => DeviceShare(d));
        if (IsStopped(g))
        {
            warnings.Add(
                Devices,
                first,
                $"{Devices.Label(first.Index)} stays idle: another store of {unit} is out of service, "
                    + "which stops the whole unit; "
                    + "give each store a unit of its own"
            );
        }
        else if (Math.Abs(total - 1) > ShareTolerance)
        {
            string effect =
                total < 1 ? "the rest of its output has unlimited energy" : "they use up more energy than it gives";
            warnings.Add(
                Gammapd,
                first,
                $"the gammap of the devices in service on {unit} add up to {Show(total)}, not 1, so {effect}"
            );
        }
    }

    private void CheckChargeLimits(ref Checker check, Storage e)
    {
        double lowest = SOCmin[e];
        double highest = SOCmax[e];
        if (lowest > highest)
        {
            check.Fail(SOCmin, e.Index, $"SOCmin ({lowest}) is above SOCmax ({highest})");
            return;
        }
        // A device may begin outside its limits, but cannot end there.
        Param<Storage> target = double.IsNaN(SOCreturn[e]) ? SOCinit : SOCreturn;
        if (
            double.IsNaN(SOCend[e])
            && SolvedFraction.Includes(target[e])
            && (target[e] < lowest - ChargeTolerance || target[e] > highest + ChargeTolerance)
        )
        {
            check.Fail(
                target,
                e.Index,
                $"the device must end at {target.Info.Name} ({target[e]}), which is outside SOCmin ({lowest}) to SOCmax ({highest})"
            );
        }
        if (SolvedFraction.Includes(SOCend[e]) && SOCend[e] > highest + ChargeTolerance)
            check.Fail(SOCend, e.Index, $"SOCend ({SOCend[e]}) is above SOCmax ({highest})");
    }
}
