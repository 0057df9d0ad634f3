using UcTyped.Routines;

namespace UcTyped;

// The published first guess at a commitment. UC's optimum does not depend on it.
public partial class UC
{
    /// <summary>The PV units in the order of the initial guess.</summary>
    [Service(nameof(RankPvUnits))]
    private partial PriorityList PvPriorities { get; }

    /// <summary>
    /// The status in the initial guess: ug, but if every PV unit is on, 0 for the 30% of them that are smallest and
    /// cheapest.
    /// </summary>
    [Service(Unit = "1")]
    protected virtual double InitialGuess(Gen g) => PvPriorities.TurnsOff(g) ? 0 : Ug[g];

    private PriorityList RankPvUnits()
    {
        PriorityList list = Scratch.Priorities;
        list.Clear();
        // The weights are the published ones.
        foreach (Gen g in Gens)
        {
            if (Slack[g] == 0)
            {
                list.Add(
                    g,
                    weight: (0.8 * Pmax[g]) + (0.05 * C2[g]) + (0.1 * C1[g]) + (0.05 * C0[g]),
                    isOn: Ug[g] != 0
                );
            }
        }
        list.Choose();
        return list;
    }
}
