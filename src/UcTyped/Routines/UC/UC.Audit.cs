using UcTyped.Routines;

namespace UcTyped;

// What only a power system's routine can tell of a user's edits and code.
public partial class UC
{
    internal override void Audit(Findings warnings)
    {
        base.Audit(warnings);
        new ShadowAudit(this, warnings).Run();
        if (Slots.Any(t => HoursOf(t) != Hours))
            SlotLengthAudit.Run(RoutineInfo, warnings);
    }
}
