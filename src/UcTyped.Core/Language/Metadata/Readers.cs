using System.Collections.Concurrent;
using UcTyped.CompilerServices;

namespace UcTyped;

/// <summary>
/// What the parts of a routine class can read, by name. Unlike <see cref="CodeMap"/>, it leaves out the code that an
/// override has replaced.
/// </summary>
internal sealed class Readers
{
    private readonly RoutineInfo _routine;
    private readonly ILookup<string, Code> _code;
    private readonly ConcurrentDictionary<string, Reach> _reaches = [];

    public Readers(RoutineInfo routine)
    {
        _routine = routine;
        _code = routine
            .Lineage.SelectMany((level, depth) => (level.Code ?? []).Select(entry => new Code(depth, entry)))
            .ToLookup(code => code.Entry.Name);
    }

    /// <summary>What decides the solution: the constraints and the objective.</summary>
    public Reach OfRows => field ??= From(NamesOf(MemberKind.Constraint, MemberKind.Objective));

    /// <summary>The same, short of the tests of subsets.</summary>
    public Reach BesideSubsets =>
        field ??= From([.. NamesOf(MemberKind.Constraint, MemberKind.Objective), .. OtherStarts], MemberKind.Axis);

    /// <summary>What anything reads that a result shows, or that the user's own code may be called for.</summary>
    public Reach OfAnything =>
        field ??= From([.. NamesOf(MemberKind.Constraint, MemberKind.Objective), .. OtherStarts]);

    /// <summary>What that other code reads itself, and not through a service or a row.</summary>
    public Reach BesideRows =>
        field ??= From(
            OtherStarts.Except(NamesOf(MemberKind.Expression)),
            MemberKind.Axis,
            MemberKind.Service,
            MemberKind.Expression,
            MemberKind.Constraint,
            MemberKind.Objective
        );

    private IEnumerable<string> OtherStarts =>
        NamesOf(MemberKind.Expression, MemberKind.Output, MemberKind.Variable).Concat(OwnEntryPoints());

    public Reach Of(RoutineMember member) => _reaches.GetOrAdd(member.SourceName, name => From([name]));

    private IEnumerable<string> NamesOf(params MemberKind[] kinds) =>
        _routine.Members.Where(member => kinds.Contains(member.Kind)).Select(member => member.SourceName);

    /// <summary>The user's cuts, and the methods that only code outside the routine can call.</summary>
    private IEnumerable<string> OwnEntryPoints()
    {
        HashSet<string> used =
        [
            .. _code.SelectMany(namesakes => namesakes.SelectMany(code => code.Entry.Uses).Except([namesakes.Key])),
        ];
        return _routine
            .Lineage.Where(level => !level.IsBuiltIn)
            .SelectMany(level => level.Code ?? [])
            .Select(entry => entry.Name)
            .Where(name => name is not (CodeMap.Validation or ".ctor"))
            .Where(name => _routine.Find(name) is { } member ? member.Kind == MemberKind.Cut : !used.Contains(name));
    }

    /// <summary>Members of the kinds in <paramref name="ends"/> are reached, and their own code is not.</summary>
    private Reach From(IEnumerable<string> starts, params MemberKind[] ends)
    {
        HashSet<string> names = [.. starts];
        HashSet<Code> seen = [.. names.SelectMany(name => Meant(name, depth: 0, mayBeBase: false))];
        var waiting = new Stack<Code>(seen);
        bool isOpen = !_routine.CodeMap.IsComplete;
        while (waiting.TryPop(out Code? code))
        {
            isOpen |= code.Entry.Traits.HasFlag(CodeTraits.CallsUnknown);
            foreach (string name in code.Entry.Uses)
            {
                names.Add(name);
                if (name != code.Entry.Name && _routine.Find(name) is { } member && ends.Contains(member.Kind))
                    continue;
                foreach (Code next in Meant(name, code.Depth, mayBeBase: true).Where(seen.Add))
                    waiting.Push(next);
            }
        }
        return new Reach(names, isOpen);
    }

    /// <summary>
    /// The code that a name may stand for in one class: the last of that name, and each that is hidden by a namesake
    /// rather than overridden. A class that overrides it may also mean its base's.
    /// </summary>
    private IEnumerable<Code> Meant(string name, int depth, bool mayBeBase)
    {
        Code? later = null;
        foreach (Code code in _code[name])
        {
            bool isReplaced = later?.Entry.Traits.HasFlag(CodeTraits.Overrides) == true;
            if (!isReplaced || (mayBeBase && later!.Depth <= depth && code.Depth > depth))
                yield return code;
            later = code;
        }
    }

    /// <summary>Some code, and how many classes its own lies below the routine's.</summary>
    private sealed record Code(int Depth, CodeEntry Entry);
}
