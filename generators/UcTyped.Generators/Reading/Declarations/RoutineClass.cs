using Microsoft.CodeAnalysis;

namespace UcTyped.Generators.Reading.Declarations;

/// <summary>
/// One class of a hierarchy of routines, in source or in metadata. It holds symbols, so it never leaves the reading
/// stage.
/// </summary>
internal sealed class RoutineClass(INamedTypeSymbol symbol, RoutineClass? baseRoutine)
{
    public INamedTypeSymbol Symbol => symbol;

    public RoutineClass? Base => baseRoutine;

    /// <summary>Whether this class and all its bases have, or will get, generated code.</summary>
    public bool IsGenerated { get; set; }

    /// <summary>Those declared or overridden here, each axis before what it indexes.</summary>
    public List<Member> Members { get; } = [];

    public Findings Findings { get; } = [];

    /// <summary>The names of the members whose declarations have compile errors.</summary>
    public List<string> Skipped { get; } = [];

    /// <summary>Every member as its last override leaves it.</summary>
    public IEnumerable<Member> All =>
        Members.Concat(Base?.All.Where(inherited => !Members.Exists(own => own.Key == inherited.Key)) ?? []);

    public Member? Find(string name) => Members.Find(member => member.Name == name) ?? Base?.Find(name);

    public Member? FindByKey(string key) => Members.Find(member => member.Key == key) ?? Base?.FindByKey(key);

    /// <summary>The member whose name is not free for this class to use.</summary>
    public Member? FindNamesake(string name) =>
        All.FirstOrDefault(member => member.Name == name && !member.GivesWayTo(this));

    /// <summary>The member that a method or a property is, unless it merely shares a member's name.</summary>
    public Member? Find(ISymbol used) =>
        Declaration(used) is { } member && MemberAttributes.InForce(used)?.Kind() == member.Kind
            ? FindByKey(member.Key)
            : null;

    public Member? AxisOf(ITypeSymbol index) =>
        Members.Find(member =>
            member.Kind == MemberKind.Axis && member.Indices.Contains(index, SymbolEqualityComparer.Default)
        ) ?? Base?.AxisOf(index);

    private Member? Declaration(ISymbol used) =>
        used.ContainingType.Is(symbol)
            ? Members.Find(member => member.Name == used.Name && (member.Symbol is null || member.Symbol.Is(used)))
            : Base?.Declaration(used);
}
