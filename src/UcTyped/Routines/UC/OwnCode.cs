using UcTyped.CompilerServices;

namespace UcTyped.Routines;

/// <summary>What a routine's classes outside this library declare, and what their own code names.</summary>
internal sealed class OwnCode(RoutineInfo routine)
{
    private readonly ILookup<string, CodeEntry> _entries = routine
        .Lineage.Where(IsOwn)
        .SelectMany(level => level.Code ?? [])
        .ToLookup(entry => entry.Name);

    public bool Exists { get; } = IsOwn(routine);

    /// <summary>False if a class was compiled by a generator that did not record its code.</summary>
    public bool IsKnown => routine.CodeMap.IsComplete;

    /// <summary>Whether such a class declares or overrides a member.</summary>
    public static bool Defines(RoutineMember member) => IsOwn(member.DeclaredBy);

    public bool Defines(string member) => Defines(routine.Find(member)!);

    /// <summary>The members of a kind that the library does not have.</summary>
    public IEnumerable<string> Added(MemberKind kind) =>
        routine.Members.Where(member => member.Kind == kind && IsAdded(member)).Select(member => member.SourceName);

    public bool Uses(string name) => _entries.Any(namesakes => namesakes.Any(entry => entry.Uses.Contains(name)));

    /// <summary>All that some members name, without following the library's code.</summary>
    public HashSet<string> NamedBy(params string[] members)
    {
        HashSet<string> named = [];
        var waiting = new Stack<string>(members);
        while (waiting.TryPop(out string? name))
        {
            foreach (string used in _entries[name].SelectMany(entry => entry.Uses).Where(named.Add))
                waiting.Push(used);
        }
        return named;
    }

    private static bool IsAdded(RoutineMember member) =>
        member.Overrides is { } inherited ? IsAdded(inherited) : Defines(member);

    private static bool IsOwn(RoutineInfo level) => level.Type.Assembly != typeof(OwnCode).Assembly;
}
