using UcTyped.CompilerServices;

namespace UcTyped;

/// <summary>
/// The code of a routine class and its bases, joined by name. Overloads, overrides and namesakes count as one, so it
/// errs only towards reaching too much.
/// </summary>
internal sealed class CodeMap
{
    /// <summary>The traits by which a value depends on more than parameters.</summary>
    public const CodeTraits State = CodeTraits.ReadsField | CodeTraits.ReadsShared | CodeTraits.ReadsUnset;

    public const string Validation = "Validate";

    /// <summary>The methods of <see cref="Routine"/> that a subclass overrides to check and to report.</summary>
    public static readonly string[] Hooks = [Validation, "Review", "FormatAmount"];

    private readonly Dictionary<string, List<CodeEntry>> _entries = [];
    private readonly Dictionary<string, CodeTraits> _stateRead = [];
    private readonly CodeTraits _anyState;

    public CodeMap(RoutineInfo routine)
    {
        foreach (RoutineInfo level in routine.Lineage)
        {
            IsComplete &= level.Code is not null;
            foreach (CodeEntry entry in level.Code ?? [])
            {
                if (!_entries.TryGetValue(entry.Name, out List<CodeEntry>? namesakes))
                    _entries[entry.Name] = namesakes = [];
                namesakes.Add(entry);
                _anyState |= entry.Traits & State;
            }
        }
        if (_anyState == CodeTraits.None && IsComplete)
            return;
        foreach (string name in routine.Members.Select(member => member.SourceName).Concat(Hooks))
        {
            _stateRead[name] = FindState(name);
            StateRead |= _stateRead[name];
        }
    }

    /// <summary>False if a class was compiled by a generator that did not record its code.</summary>
    public bool IsComplete { get; } = true;

    /// <summary>The state that any member or hook reads.</summary>
    public CodeTraits StateRead { get; }

    /// <summary>The state that a member or a hook reads, to any depth.</summary>
    public CodeTraits StateReadBy(string name) => _stateRead.GetValueOrDefault(name);

    /// <summary>Adds to <paramref name="names"/> all that they use, and returns the traits of the whole.</summary>
    public CodeTraits Reach(HashSet<string> names)
    {
        CodeTraits traits = IsComplete ? CodeTraits.None : CodeTraits.CallsUnknown | CodeTraits.ReadsField;
        var waiting = new Stack<string>(names);
        while (waiting.TryPop(out string? name))
        {
            foreach (CodeEntry entry in _entries.GetValueOrDefault(name) ?? [])
            {
                traits |= entry.Traits;
                foreach (string used in entry.Uses.Where(names.Add))
                    waiting.Push(used);
            }
        }
        return traits;
    }

    private CodeTraits FindState(string name)
    {
        CodeTraits traits = Reach([name]);
        return (traits.HasFlag(CodeTraits.CallsUnknown) ? traits | _anyState : traits) & State;
    }
}
