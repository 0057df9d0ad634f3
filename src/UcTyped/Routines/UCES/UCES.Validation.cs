using UcTyped.Routines;

namespace UcTyped;

// Wrong and suspicious storage data.
public partial class UCES
{
    // A state of charge taken from an earlier result may be this far outside its limits.
    private const double ChargeTolerance = 1e-6;

    private static readonly string[] UnmodelledColumns = ["cesdc", "cesdd", "tdc", "tdd"];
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
            foreach (string column in UnmodelledColumns.Where(column => IsNonZero(e, column)))
                warnings.Problems.Add(Problem.At(Tables.Source, Storages.Table!.OriginOf(Storages.Rows[e.Index]), column, $"{column} is not modelled, and is ignored") with { IsWarning = true });
        }
    }

    private void CheckChargeLimits(ref Checker check, Storage e)
    {
        (double lowest, double highest, double initial) = (SOCmin[e], SOCmax[e], SOCinit[e]);
        if (lowest > highest)
        {
            check.Fail(SOCmin, e.Index, $"SOCmin ({lowest}) is above SOCmax ({highest})");
            return;
        }
        if (SolvedFraction.Includes(initial) && (initial < lowest - ChargeTolerance || initial > highest + ChargeTolerance))
            check.Fail(SOCinit, e.Index, $"SOCinit ({initial}) is outside SOCmin ({lowest}) to SOCmax ({highest})");
        if (SolvedFraction.Includes(SOCend[e]) && SOCend[e] > highest + ChargeTolerance)
            check.Fail(SOCend, e.Index, $"SOCend ({SOCend[e]}) is above SOCmax ({highest})");
    }

    /// <summary>Whether a device has a value other than 0 in a column that no subclass reads.</summary>
    private bool IsNonZero(Storage e, string column) =>
        Storages.Table![Storages.Rows[e.Index], column].TryGetNumber(out double value)
        && value != 0
        && !Parameters.Any(parameter => parameter.Source is { } source && source.Table == Storages.Table && source.Column == column);
}
