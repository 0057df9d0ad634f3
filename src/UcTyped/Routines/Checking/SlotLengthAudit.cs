using UcTyped.CompilerServices;

namespace UcTyped.Routines;

/// <summary>Warns of a user's code that takes every slot to have the case's length, where some have another.</summary>
internal static class SlotLengthAudit
{
    private const string Hours = nameof(UC.Hours);
    private const string HoursOf = "HoursOf";
    private const string Steps = "Steps";

    public static void Run(RoutineInfo routine, Findings warnings)
    {
        // A member such as RampLimit is defined for a slot of the case's length, and the rows scale it.
        HashSet<string> perUsualSlot =
        [
            .. from level in routine.Lineage
            where level.IsBuiltIn
            from entry in level.Code ?? []
            where UsesUsualLength(entry)
            select entry.Name,
        ];
        var suspects =
            from level in routine.Lineage
            where !level.IsBuiltIn
            from entry in level.Code ?? []
            where UsesUsualLength(entry) && !entry.Uses.Contains(HoursOf)
            where !(entry.Traits.HasFlag(CodeTraits.Overrides) && perUsualSlot.Contains(entry.Name))
            where routine.Readers.OfAnything.MayUse(entry.Name)
            select (Level: level, Entry: entry);
        foreach ((RoutineInfo level, CodeEntry entry) in suspects)
        {
            string used = entry.Uses.Contains(Hours) ? Hours : Steps;
            warnings.Add(
                $"{level.Name}.{entry.Name} uses {used}, which takes every slot to have the case's length, "
                    + $"and here some have another; use {HoursOf}(t)"
            );
        }
    }

    private static bool UsesUsualLength(CodeEntry entry) => entry.Uses.Contains(Hours) || entry.Uses.Contains(Steps);
}
