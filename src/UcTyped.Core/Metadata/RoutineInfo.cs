using System.ComponentModel;
using UcTyped.CompilerServices;

namespace UcTyped;

/// <summary>The generated reference of a routine. Each routine class has one as its static <c>Info</c>.</summary>
public sealed partial class RoutineInfo
{
    private readonly Dictionary<string, int> _positions = [];

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public RoutineInfo(Type type, string? summary, RoutineInfo? baseRoutine, MemberDeclaration[] declarations)
    {
        Type = type;
        Description = summary ?? "";
        Base = baseRoutine;
        List<RoutineMember> members = [.. baseRoutine?.Members ?? []];
        for (int i = 0; i < members.Count; i++)
            _positions[members[i].MemberName] = i;
        foreach (MemberDeclaration declared in declarations)
        {
            if (_positions.TryAdd(declared.Member, members.Count))
                members.Add(new RoutineMember(declared, this, inherited: null));
            else
                members[_positions[declared.Member]] = new RoutineMember(declared, this, Member(declared.Member));
        }
        Members = members.AsReadOnly();

        RoutineMember Member(string name) => members[_positions[name]];
    }

    /// <summary>The class's name.</summary>
    public string Name => Type.Name;

    /// <summary>The class's XML summary; may be empty.</summary>
    public string Description { get; }

    /// <summary>The routine it derives from, if any.</summary>
    public RoutineInfo? Base { get; }

    /// <summary>Every member, inherited ones first.</summary>
    public IReadOnlyList<RoutineMember> Members { get; }

    internal Type Type { get; }

    internal RoutineMember? Find(string memberName) => _positions.TryGetValue(memberName, out int position) ? Members[position] : null;

    internal bool IsSubclassOf(RoutineInfo other) => Base is not null && (Base == other || Base.IsSubclassOf(other));

    /// <inheritdoc/>
    public override string ToString() => Name;
}
