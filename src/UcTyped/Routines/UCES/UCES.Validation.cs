using UcTyped.Routines;

namespace UcTyped;

// Wrong and suspicious storage data.
public partial class UCES
{
    // A state of charge taken from an earlier result may be this far outside its limits.
    private const double ChargeTolerance = 1e-6;

    private static readonly Allowed SolvedFraction = Allowed.Fraction with { Lowest = -ChargeTolerance, Highest = 1 + ChargeTolerance };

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
        foreach (Storage e in Storages.Where(e => DeviceShare(Genesd[e]) > 0))
        {
            Gen g = Gendg[Genesd[e]];
            if (Slots.All(t => LowestOutput(g, t) >= 0))
                warnings.Add(Pmin, g, $"{Storages.Label(e.Index)} can never charge: that needs a pmin below 0 for its generator, {Gens.Label(g.Index)}");
        }
    }

    private void CheckChargeLimits(ref Checker check, Storage e)
    {
        (double lowest, double highest) = (SOCmin[e], SOCmax[e]);
        if (lowest > highest)
        {
            check.Fail(SOCmin, e.Index, $"SOCmin ({lowest}) is above SOCmax ({highest})");
            return;
        }
        // A device may begin outside its limits, but cannot end there.
        Param<Storage> target = double.IsNaN(SOCreturn[e]) ? SOCinit : SOCreturn;
        if (double.IsNaN(SOCend[e]) && SolvedFraction.Includes(target[e]) && (target[e] < lowest - ChargeTolerance || target[e] > highest + ChargeTolerance))
            check.Fail(target, e.Index, $"the device must end at {target.Info.Name} ({target[e]}), which is outside SOCmin ({lowest}) to SOCmax ({highest})");
        if (SolvedFraction.Includes(SOCend[e]) && SOCend[e] > highest + ChargeTolerance)
            check.Fail(SOCend, e.Index, $"SOCend ({SOCend[e]}) is above SOCmax ({highest})");
    }
}
