using UcTyped.Solving.Hull;
using UcTyped.Structure;

namespace UcTyped.Routines;

/// <summary>Where an account stands in the market for energy.</summary>
internal enum Side
{
    Unit,
    Demand,
    Link,
    Lines,
    Other,
}

/// <summary>Sorts the core's accounts into a power system's units, demand and network, and names them.</summary>
internal sealed class Sides(UC uc)
{
    private readonly Variable[] _ofFlows = uc.VariablesOfFlows();

    private HashSet<Axis> OwnersOfFlows => field ??= [.. _ofFlows.SelectMany(OwnerAxesOf), uc.Lines];

    public Side Of(Account account)
    {
        if (account.Owner is not { Axis: var axis })
            return Array.Exists(_ofFlows, variable => variable.Info == account.Member!.Info) ? Side.Lines : Side.Other;
        var study = uc as SCUC;
        return axis == uc.Gens ? Side.Unit
            : axis == uc.Loads || axis == uc.Shunts || axis == study?.Bids ? Side.Demand
            : axis == study?.Links ? Side.Link
            : OwnersOfFlows.Contains(axis) ? Side.Lines
            : Side.Other;
    }

    public (string Kind, string Id) NameOf(Account account) =>
        account.Owner is { } owner
            ? (IsStore(owner) ? "store" : owner.Axis.Key, owner.Axis.Ids[owner.Position])
            : ("system", account.Member!.Info.Name);

    private bool IsStore(Owner owner) =>
        owner.Axis == uc.Gens
        && uc is UCES storing
        && storing.Gendg.To(new Gen(owner.Position)).Any(device => storing.Genesd.To(device).Count > 0);

    private IEnumerable<Axis> OwnerAxesOf(Variable variable) =>
        uc.Model.Structure.OwnerOf(variable.Offset) is >= 0 and int owner
            ? [uc.Model.Structure.Owners[owner].Axis]
            : [];
}
