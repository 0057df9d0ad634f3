using UcTyped.Network;

namespace UcTyped.Routines;

/// <summary>What the services of one routine fill again after an edit, so that an edit allocates nothing.</summary>
internal sealed class Workspace(UC owner)
{
    public UC Owner => owner;

    public Islands Islands => field ??= new Islands(owner.Buses.Count);

    public CouplerPlaces? Couplers { get; set; }

    public StatedLimits UpperLimits => field ??= new StatedLimits(owner, direction: 1);

    public StatedLimits LowerLimits => field ??= new StatedLimits(owner, direction: -1);

    public OwnCode OwnCode => field ??= new OwnCode(owner.RoutineInfo);

    public NetworkRows? NetworkRows { get; set; }

    public CostHulls Hulls => field ??= new CostHulls(owner.CostPoints.Count);

    public PriorityList Priorities => field ??= new PriorityList(owner.Gens.Count);
}
