namespace UcTyped;

// The minimum times around a trip, on slots of different lengths.
public partial class SCUC
{
    /// <summary>Around a trip, the slots up to this one in which a start leaves the unit still on.</summary>
    protected override int SlotsKeptOn(Gen g, Slot t) => RunWindow(g, t);

    /// <summary>Around a trip, the slots up to this one in which a stop leaves the unit still off.</summary>
    protected override int SlotsKeptOff(Gen g, Slot t) => RestWindow(g, t);
}
