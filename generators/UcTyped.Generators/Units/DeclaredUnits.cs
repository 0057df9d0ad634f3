using Microsoft.CodeAnalysis;
using UcTyped.Generators.Reading;

namespace UcTyped.Generators.Units;

/// <summary>The units that the attributes of members give, in any assembly.</summary>
internal static class DeclaredUnits
{
    /// <summary>An override keeps the inherited unit, except that a row may be written in any.</summary>
    public static Unit? Of(ISymbol? member)
    {
        if (member is null)
            return null;
        if (MemberAttributes.On(member).FirstOrDefault()?.Named("Unit") is not string text)
            return IsRow(member) ? null : Of(member.Overridden()) ?? (IsBinary(member) ? Unit.Binary : null);

        // Any MVA but the base is a rating, and so may be compared with MW.
        Unit? unit = UnitParser.Parse(text);
        return unit is null ? null : unit with { IsLoose = text.Contains(Unit.Base) && member.Name != "BaseMva" };
    }

    /// <summary>The unit in which results give a row: its own, or that of the nearest row that it overrides.</summary>
    public static Unit? OfRow(ISymbol? row) => row is null ? null : Of(row) ?? OfRow(row.Overridden());

    /// <summary>The unit of a routine's member of some name; null if it has none.</summary>
    public static Unit? Of(INamedTypeSymbol routine, string name) =>
        Of(Members(routine).FirstOrDefault(member => member.Name == name));

    public static Unit? OfObjective(INamedTypeSymbol routine) =>
        Of(Members(routine).FirstOrDefault(member => MemberAttributes.InForce(member)?.Kind() == MemberKind.Objective));

    public static IEnumerable<ISymbol> Members(INamedTypeSymbol? type) =>
        type is null ? [] : type.GetMembers().Concat(Members(type.BaseType));

    private static bool IsRow(ISymbol member) => (member as IMethodSymbol)?.ReturnType.IsRelation() == true;

    // The attribute's argument is a Domain, of which Binary is 1.
    private static bool IsBinary(ISymbol member) =>
        MemberAttributes.InForce(member) is { } attribute
        && attribute.Kind() == MemberKind.Variable
        && attribute.First() is 1;
}
