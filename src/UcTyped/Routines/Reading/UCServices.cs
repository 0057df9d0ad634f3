namespace UcTyped.Routines;

/// <summary>
/// The services of <see cref="UC"/> that reports and the rolling horizon read, found as any program can find them.
/// </summary>
internal sealed class UCServices(UC routine)
{
    public Func<Load, Slot, double> Demand { get; } = routine.FindService<Load, Slot, double>("Pds");

    public Func<Shunt, double> ShuntDemand { get; } = routine.FindService<Shunt, double>("Psh");

    public Func<Gen, Slot, double> HighestOutput { get; } = routine.FindService<Gen, Slot, double>("HighestOutput");

    public Func<Gen, Slot, double> LowestOutput { get; } = routine.FindService<Gen, Slot, double>("LowestOutput");

    public Func<Gen, Slot, bool> IsAvailable { get; } = routine.FindService<Gen, Slot, bool>("IsAvailable");

    /// <summary>The most slots that a start binds.</summary>
    public Func<Gen, int> MinUpSlots { get; } = MostSlots(routine, "MinUpSlots", "RunWindow");

    /// <summary>The most slots that a stop binds.</summary>
    public Func<Gen, int> MinDownSlots { get; } = MostSlots(routine, "MinDownSlots", "RestWindow");

    public Func<Area, Slot, double> SpinningNeed { get; } = routine.FindService<Area, Slot, double>("Dsr");

    public Func<Area, Slot, double> NonSpinningNeed { get; } = routine.FindService<Area, Slot, double>("Dnsr");

    public Func<Line, bool> HasFlowLimit { get; } = routine.FindService<Line, bool>("HasFlowLimit");

    public Func<Bus, Bus> ReferenceBus { get; } = routine.FindService<Bus, Bus>("ReferenceBus");

    // The class's name tells a member of a later release from a subclass's own of that name.
    public Func<double> NegligiblePower { get; } = routine.FindService<double>("UC.NegligiblePower");

    public Func<Slot, double> HoursOf { get; } = routine.FindService<Slot, double>("UC.HoursOf");

    /// <summary>A line's flow limit in a slot; infinite for none.</summary>
    public Func<Line, Slot, double> Rating =>
        field ??=
            routine is SCUC
                ? routine.FindService<Line, Slot, double>("Rating")
                : (l, _) => HasFlowLimit(l) ? routine.RateA[l] : double.PositiveInfinity;

    private static Func<Gen, int> MostSlots(UC routine, string fewest, string window)
    {
        if (routine is not SCUC)
            return routine.FindService<Gen, int>(fewest);
        Func<Gen, Slot, int> bound = routine.FindService<Gen, Slot, int>(window);

        // A rolling horizon asks for every unit in every window.
        int?[] most = new int?[routine.Gens.Count];
        return g => most[g.Index] ??= routine.Slots.Max(t => bound(g, t));
    }
}
