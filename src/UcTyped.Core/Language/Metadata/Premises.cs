using UcTyped.CompilerServices;

namespace UcTyped;

/// <summary>Decides whether the ground of a cut is still as its author saw it.</summary>
internal static class Premises
{
    /// <summary>
    /// Whether nothing that the cut or its premises reach is overridden below the last class that wrote it or vouched
    /// for it.
    /// </summary>
    public static bool Hold(RoutineMember cut, RoutineInfo routine) => Hold(cut, routine, []);

    private static bool Hold(RoutineMember member, RoutineInfo routine, HashSet<(RoutineMember, RoutineInfo)> seen)
    {
        if (member.Declaration is not CutAttribute cut || !seen.Add((member, routine)))
            return true;
        RoutineInfo author = routine.Lineage.First(level => level == member.DeclaredBy || Vouches(level, member));
        bool restsOnBase = author != member.DeclaredBy || OnlyWrapsInherited(member);
        if (restsOnBase && !Hold(author.Base!.Find(member.Key)!, author.Base, seen))
            return false;

        HashSet<string> ground = [member.SourceName];
        foreach (string name in cut.ImpliedBy)
        {
            // The name means what it meant where the attribute stands, whatever namesakes come later.
            if (AttributeOwner(member).Find(name) is not { } named || !Hold(routine.Find(named.Key)!, routine, seen))
                return false;
            ground.Add(named.SourceName);
        }
        if (author == routine)
            return true;
        foreach (RoutineInfo level in author.Lineage.Where(level => Vouches(level, member)))
            ground.UnionWith(level.Vouch!.Given);
        CodeTraits traits = author.CodeMap.Reach(ground);
        return !routine.Lineage.TakeWhile(level => level != author).Any(level => Changes(level, ground, traits));
    }

    private static bool Vouches(RoutineInfo level, RoutineMember cut) =>
        level.Vouch is { } vouch
        && level.Base?.Find(cut.Key)?.Key == cut.Key
        && (vouch.Cuts.Count == 0 || vouch.Cuts.Any(name => level.Find(name)?.Key == cut.Key));

    // Such an override vouches for its own class, but cannot bring back a cut that a class between had already lost.
    private static bool OnlyWrapsInherited(RoutineMember cut) =>
        cut.Overrides?.Declaration == cut.Declaration
        && cut.Formula?.Contains("base", StringComparison.Ordinal) == true;

    private static RoutineInfo AttributeOwner(RoutineMember member) =>
        member.Overrides?.Declaration == member.Declaration ? AttributeOwner(member.Overrides) : member.DeclaredBy;

    private static bool Changes(RoutineInfo level, HashSet<string> ground, CodeTraits traits)
    {
        bool isOpen = traits.HasFlag(CodeTraits.CallsUnknown);
        if (level.Code is null && (isOpen || traits.HasFlag(CodeTraits.Virtual)))
            return true;
        return Overridden(level).Any(name => ground.Contains(name) || (isOpen && MayShapeRows(level, name)));
    }

    private static IEnumerable<string> Overridden(RoutineInfo level) =>
        level.Code?.Where(entry => entry.Traits.HasFlag(CodeTraits.Overrides)).Select(entry => entry.Name)
        ?? level
            .Members.Where(member => member.DeclaredBy == level && member.Overrides is not null)
            .Select(member => member.SourceName);

    private static bool MayShapeRows(RoutineInfo level, string name) =>
        level.Find(name)?.Kind is not (MemberKind.Objective or MemberKind.Output or MemberKind.Cut)
        && !CodeMap.Hooks.Contains(name)
        && name != nameof(IDisposable.Dispose);
}
