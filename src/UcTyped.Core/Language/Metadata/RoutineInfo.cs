using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using UcTyped.CompilerServices;

namespace UcTyped;

/// <summary>The generated reference of a routine. Each routine class has one as its static <c>Info</c>.</summary>
public sealed class RoutineInfo
{
    private const DynamicallyAccessedMemberTypes Fields =
        DynamicallyAccessedMemberTypes.PublicFields | DynamicallyAccessedMemberTypes.NonPublicFields;

    // By key, and by C# name.
    private readonly Dictionary<string, int> _positions = [];

    private RoutineInfo(
        MemberDeclaration[] declarations,
        [DynamicallyAccessedMembers(Fields)] Type type,
        string? summary,
        RoutineInfo? baseRoutine,
        CodeEntry[]? code
    )
    {
        Code = code;
        Type = type;
        Description = summary ?? "";
        Base = baseRoutine;
        Vouch = type.GetCustomAttribute<VouchesForCutsAttribute>(inherit: false);
        List<RoutineMember> members = [.. baseRoutine?.Members ?? []];
        int inheritedCount = members.Count;
        for (int i = 0; i < inheritedCount; i++)
            _positions[members[i].Key] = i;
        foreach (MemberDeclaration declared in declarations)
        {
            string key = PresentKeyOf(declared);
            bool isNew = _positions.TryAdd(key, members.Count);
            int position = _positions[key];
            var member = new RoutineMember(declared, this, isNew ? null : members[position]);
            if (isNew)
                members.Add(member);
            else
                members[position] = member;
            for (int i = 0; i < inheritedCount; i++)
                members[i] = members[i].GivingWayTo(member);
        }
        for (int i = 0; i < members.Count; i++)
            _positions.TryAdd(members[i].MemberName, i);
        Members = members.AsReadOnly();
    }

    /// <summary>For generated code that has no record of what its methods use.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public RoutineInfo(
        [DynamicallyAccessedMembers(Fields)] Type type,
        string? summary,
        RoutineInfo? baseRoutine,
        MemberDeclaration[] declarations
    )
        : this(declarations, type, summary, baseRoutine, code: null) { }

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public RoutineInfo(
        [DynamicallyAccessedMembers(Fields)] Type type,
        string? summary,
        RoutineInfo? baseRoutine,
        MemberDeclaration[] declarations,
        CodeEntry[] code
    )
        : this(declarations, type, summary, baseRoutine, code) { }

    /// <summary>The class's name.</summary>
    public string Name => Type.Name;

    /// <summary>The class's XML summary; may be empty.</summary>
    public string Description { get; }

    /// <summary>The routine it derives from, if any.</summary>
    public RoutineInfo? Base { get; }

    /// <summary>Every member, inherited ones first.</summary>
    public IReadOnlyList<RoutineMember> Members { get; }

    [DynamicallyAccessedMembers(Fields)]
    internal Type Type { get; }

    /// <summary>What the methods and properties of this class alone use; null if that is not known.</summary>
    internal CodeEntry[]? Code { get; }

    internal CodeMap CodeMap => field ??= new CodeMap(this);

    internal Readers Readers => field ??= new Readers(this);

    /// <summary>Whether it is one of the library's own routines.</summary>
    internal bool IsBuiltIn => Type.Assembly.IsDefined(typeof(SelfContainedAttribute));

    /// <summary>This class, and then each of its bases.</summary>
    internal RoutineInfo[] Lineage => field ??= [this, .. Base?.Lineage ?? []];

    /// <summary>What this class says of the cuts that it inherits.</summary>
    internal VouchesForCutsAttribute? Vouch { get; }

    /// <summary>The keys of the cuts that still hold in this class.</summary>
    internal HashSet<string> ValidCuts =>
        field ??= [
            .. Members
                .Where(member => member.Kind == MemberKind.Cut && Premises.Hold(member, this))
                .Select(cut => cut.Key),
        ];

    /// <summary>The instance fields that the classes' authors wrote, and that may be state.</summary>
    internal FieldInfo[] OwnFields => field ??= [.. DeclaredFields(), .. Base?.OwnFields ?? []];

    /// <summary>
    /// The reference as plain text: variables, constraints with their formulas, services and parameters, with units and
    /// sources.
    /// </summary>
    /// <param name="inherited">False to list only what this class adds or overrides.</param>
    public string ToText(bool inherited = true) => TextReference.Write(new Reference(this, inherited));

    /// <summary>The reference as Markdown, under a second-level heading.</summary>
    /// <param name="inherited">False to list only what this class adds or overrides.</param>
    public string ToMarkdown(bool inherited = true) => MarkdownReference.Write(new Reference(this, inherited));

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>A member by its key or its C# name. The key of another routine's member finds its namesake.</summary>
    internal RoutineMember? Find(string memberName) =>
        _positions.TryGetValue(memberName, out int position)
        || _positions.TryGetValue(memberName[(memberName.IndexOf('.') + 1)..], out position)
            ? Members[position]
            : null;

    /// <summary>
    /// An override may have been compiled before its member moved to an earlier class, under a new key.
    /// </summary>
    private string PresentKeyOf(MemberDeclaration declared)
    {
        bool isOverride = Array.Exists(Code ?? [], entry =>
            entry.Name == declared.Member && entry.Traits.HasFlag(CodeTraits.Overrides)
        );
        return (isOverride ? Base?.Find(declared.Member)?.Key : null) ?? declared.Member;
    }

    private IEnumerable<FieldInfo> DeclaredFields()
    {
        if (IsBuiltIn)
            return [];
        return Type.GetFields(
                BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly
            )
            .Where(declared => !IsGenerated(declared));

        static bool IsGenerated(FieldInfo declared) =>
            declared.Name.StartsWith("__", StringComparison.Ordinal)
            && declared.FieldType.Assembly == typeof(RoutineInfo).Assembly;
    }
}
