using UcTyped.Binding;
using UcTyped.CompilerServices;

namespace UcTyped.Auditing;

/// <summary>Warns of a user's overrides that the rows do not follow, in this class or with this data.</summary>
internal sealed class OverrideAudit(Model model, Effects effects, Findings warnings)
{
    private Readers Readers => model.Info.Readers;

    public void Run()
    {
        var overrides =
            from level in model.Info.Lineage
            where !level.IsBuiltIn
            from entry in level.Code ?? []
            where entry.Traits.HasFlag(CodeTraits.Overrides)
            select (Level: level, entry.Name);
        foreach ((RoutineInfo level, string name) in overrides.DistinctBy(found => found.Name))
        {
            if (Fault(level, name) is { } fault)
                warnings.Add($"{level.Name}'s override of {name} {fault}");
        }
    }

    private string? Fault(RoutineInfo level, string name)
    {
        RoutineMember? member = model.Info.Find(name);
        if (member?.Kind is not (null or MemberKind.Service or MemberKind.Expression))
            return null;
        if (Readers.OfRows.MayUse(name))
            return model.Find(name) is Service { IsNumeric: true, Size: > 0 } service ? FaultWithData(service) : null;

        // A class that overrides both a row and what the row read has seen to it.
        bool isLeftBehind = !level.Base!.Readers.OfRows.MayUse(name) && level.Lineage.Any(IsReadByRowsOf);
        if (isLeftBehind)
            return $"has no effect on the solution, since no row of {level.Base.Name} reads it";
        bool isUnread = member?.Kind == MemberKind.Service && !Readers.OfAnything.MayUse(name);
        return isUnread ? $"has no effect, since {model.Info.Name} never reads it" : null;

        bool IsReadByRowsOf(RoutineInfo ancestor) => ancestor.Readers.OfRows.Uses(name);
    }

    private string? FaultWithData(Service service)
    {
        if (!Readers.BesideSubsets.MayUse(service.Info) || !effects.CanTry(service))
            return null;

        int[] all = [.. Enumerable.Range(0, service.Size)];
        if (effects.AreIdle(service, all))
            return $"has no effect, since {Phrases.Because(effects.Shadows(service, all))}";

        // It is ordinary for some elements to have no rows. Here it takes other data that stands in the way.
        int[][] idle = [.. Likeness.Groups(model, service, all).Where(group => effects.AreIdle(service, group))];
        if (idle.Length == 0 || effects.Shadows(service, [.. idle.SelectMany(group => group)]).Length == 0)
            return null;

        var shadowed =
            from flats in idle
            let shadows = effects.Shadows(service, flats)
            where shadows.Length > 0
            let element = service.AxisArray[0].Label(service.PositionOn(0, flats[0]))
            select $"has no effect on {element}, since {Phrases.Because(shadows)}";
        return shadowed.FirstOrDefault();
    }
}
