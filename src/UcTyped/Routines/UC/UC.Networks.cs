using UcTyped.Routines;

namespace UcTyped;

// The network slot by slot, and whether its outage factors are those of the rows.
public partial class UC
{
    /// <summary>The network in each slot. Slots with the same susceptances share one.</summary>
    [Service(nameof(DescribeNetworks))]
    private partial NetworkMatrices[] NetworksBySlot { get; }

    /// <summary>Why outage factors do not hold for this class's rows; empty if they do.</summary>
    [Service(nameof(FindNetworkChange))]
    private partial string NetworkObjection { get; }

    /// <summary>
    /// True to state that a lost line's flow moves as the outage factors say, whatever this class makes of flows and
    /// balances. That is so of a phase shifter that keeps its setting, and not of a line that can be switched.
    /// </summary>
    protected virtual bool VouchesForOutageFactors => false;

    /// <summary>The network's matrices in a slot, with that slot's outages and susceptances.</summary>
    public NetworkMatrices NetworkAt(Slot t) => NetworksBySlot[t.Index];

    /// <summary>
    /// A line's susceptance in a slot; 0 takes it out. Flows, outage factors and contingency screens follow it.
    /// </summary>
    [Service(Unit = "p.u./rad")]
    protected virtual double SusceptanceAt(Line l, Slot t) => Susceptance(l);

    private NetworkMatrices[] DescribeNetworks()
    {
        var networks = new NetworkMatrices[Slots.Count];
        Dictionary<string, NetworkMatrices> byChanges = new() { [""] = Network };
        foreach (Slot t in Slots)
        {
            (Line Line, double Susceptance)[] changes =
            [
                .. Lines.Where(l => SusceptanceAt(l, t) != Susceptance(l)).Select(l => (l, SusceptanceAt(l, t))),
            ];
            string key = string.Join(' ', changes);
            if (!byChanges.ContainsKey(key))
                byChanges[key] = Network.With(changes);
            networks[t.Index] = byChanges[key];
        }
        return networks;
    }

    private string FindNetworkChange()
    {
        if (VouchesForOutageFactors)
            return "";
        NetworkRows rows = Scratch.NetworkRows ??= new NetworkRows(this, Scratch.OwnCode, SusceptanceAt);
        string? member = rows.FindChange(nameof(Plf), nameof(Pb), nameof(Injection));
        return member is null
            ? ""
            : $"The outage factors do not hold for {RoutineInfo.Name}: its {member} makes another network than the "
                + $"lines' susceptances do, so the schedule would not be secure. Change the network through "
                + $"{nameof(Susceptance)} or {nameof(SusceptanceAt)}, or write the flows after a contingency yourself. "
                + $"If the factors do hold, override {nameof(VouchesForOutageFactors)}.";
    }

    /// <summary>Islands and couplers are those of the whole horizon, so a slot cannot add to them.</summary>
    private void RequireSameTopology(Line l)
    {
        foreach (Slot t in Slots)
        {
            bool isAdded = Susceptance(l) == 0 && SusceptanceAt(l, t) != 0;
            if (isAdded || double.IsInfinity(Susceptance(l)) != double.IsInfinity(SusceptanceAt(l, t)))
            {
                throw new ModelException(
                    $"{nameof(SusceptanceAt)} is {Show(SusceptanceAt(l, t))} for {Lines.Label(l.Index)} in "
                        + $"{Slots.Label(t.Index)}, where {nameof(Susceptance)} is {Show(Susceptance(l))}. "
                        + "It cannot put a line in service, or change whether a line has a reactance."
                );
            }
        }
    }

    private void ReviewNetworkUse(Findings warnings)
    {
        if (!Scratch.OwnCode.Uses(nameof(Network)))
            return;
        foreach (Slot t in Slots.Where(t => NetworkAt(t) != Network).Take(1))
        {
            warnings.Add(
                $"{RoutineInfo.Name} reads {nameof(Network)}, but {Slots.Label(t.Index)} has other lines out or other "
                    + $"susceptances; {nameof(NetworkAt)} gives the network of a slot"
            );
        }
    }
}
