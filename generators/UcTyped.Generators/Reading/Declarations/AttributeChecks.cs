using Microsoft.CodeAnalysis;

namespace UcTyped.Generators.Reading.Declarations;

/// <summary>Checks what an attribute's arguments say against the member that carries it.</summary>
internal static class AttributeChecks
{
    /// <summary>False if no code can be generated for the member.</summary>
    public static bool Accept(Member member, Compilation compilation)
    {
        if (member.Attribute is not { } attribute)
            return true;
        if (attribute.Named("Name") is string name && name.Trim().Length == 0)
            Report(member, attribute.Location("Name"), "has an empty Name; give it one, or leave Name out");
        if (member.Kind == MemberKind.Parameter)
            CheckSource(member, attribute);
        if (member.Kind == MemberKind.Variable)
            CheckBounds(member, attribute);
        return member.Kind switch
        {
            MemberKind.Axis => AxisChecks.Accept(member, attribute, compilation),
            MemberKind.Service => AcceptService(member, attribute, compilation),
            MemberKind.Constraint when attribute.Named("Screen") is { } screen => AcceptScreen(
                member,
                attribute,
                screen,
                compilation
            ),
            _ => true,
        };
    }

    public static void CheckPremises(RoutineClass routine)
    {
        foreach (
            AttributeData cut in routine
                .Members.Where(member => member.Kind == MemberKind.Cut)
                .Select(member => member.Attribute)
                .OfType<AttributeData>()
        )
        {
            string[] premises = [.. cut.ConstructorArguments.SelectMany(MemberAttributes.Strings)];
            for (int i = 0; i < premises.Length; i++)
            {
                if (
                    routine.Find(premises[i]) is null
                    && !routine.Symbol.GetMembers(premises[i]).Any(wrong => MemberAttributes.InForce(wrong) is not null)
                )
                {
                    routine.Findings.Report(Rules.UnknownPremise, cut.Location(i), premises[i]);
                }
            }
        }
    }

    public static bool Report(Member member, Location location, string fault) =>
        member.Owner.Findings.Report(Rules.BadArgument, location, member.Name, fault);

    private static void CheckSource(Member member, AttributeData attribute)
    {
        Findings findings = member.Owner.Findings;
        if (attribute.First() is not string source)
        {
            if (member.Symbol!.ValueType().Name != "Param")
            {
                findings.Report(
                    Rules.BadSource,
                    attribute.Location(),
                    member.Name,
                    "cannot be set in code, so it needs a source; write [Param(\"Table.column\")]"
                );
            }
        }
        else if (source.IndexOf('.') is var dot && (dot <= 0 || dot == source.Length - 1))
        {
            findings.Report(
                Rules.BadSource,
                attribute.Location(0),
                member.Name,
                $"has the source \"{source}\"; write it as \"Table.column\""
            );
        }
        if (
            attribute.Named("Keys") is string keys
            && !member.Indices.Any(index => AxisChecks.IsOfPairs(member.Owner.AxisOf(index)))
            && keys.Split(',').Count(key => key.Trim().Length > 0) != member.Indices.Count
        )
        {
            findings.Report(
                Rules.BadSource,
                attribute.Location("Keys"),
                member.Name,
                $"needs one key for each axis; list {member.Indices.Count}, separated by commas"
            );
        }
    }

    private static void CheckBounds(Member member, AttributeData attribute)
    {
        double lower = attribute.Named("Lower") as double? ?? double.NegativeInfinity;
        double upper = attribute.Named("Upper") as double? ?? double.PositiveInfinity;
        if (!(lower <= upper))
            Report(member, attribute.Location(), "has bounds that no value satisfies; make Lower at most Upper");
    }

    private static bool AcceptScreen(Member member, AttributeData attribute, object screen, Compilation compilation)
    {
        member.NamedMethod = Method(member, screen, compilation, method =>
            method is { ReturnsVoid: true, IsStatic: false, Parameters: [{ RefKind: RefKind.None } rows] }
            && rows.Type.LibraryName() == "Screening"
        );
        if (member.NamedMethod is null || attribute.Named("Lazy") is not true)
        {
            Report(
                member,
                attribute.Location("Screen"),
                "has a Screen; set Lazy = true, and name a void method that takes a Screening"
            );
        }
        return true;
    }

    private static bool AcceptService(Member member, AttributeData attribute, Compilation compilation)
    {
        if (member.Symbol is not IPropertySymbol property)
        {
            return attribute.First() is null
                || Report(
                    member,
                    attribute.Location(0),
                    "is a method and computes itself; write [Service] with no argument"
                );
        }
        member.NamedMethod = Method(member, attribute.First(), compilation, method =>
            method.Parameters.IsEmpty && compilation.HasImplicitConversion(method.ReturnType, property.Type)
        );
        return member.NamedMethod is not null
            || Report(
                member,
                attribute.Location(0),
                "is a service property; write [Service(nameof(Method))], "
                    + "for a method with no parameters that returns its value"
            );
    }

    /// <summary>The one method of a name that fits, in the nearest class that has any.</summary>
    public static IMethodSymbol? Method(
        Member member,
        object? name,
        Compilation compilation,
        Func<IMethodSymbol, bool> fits
    )
    {
        for (
            INamedTypeSymbol? type = member.Owner.Symbol;
            type is not null && name is string text;
            type = type.BaseType
        )
        {
            IMethodSymbol[] found =
            [
                .. type.GetMembers(text)
                    .OfType<IMethodSymbol>()
                    .Where(method =>
                        method is { MethodKind: MethodKind.Ordinary, IsGenericMethod: false }
                        && fits(method)
                        && compilation.IsSymbolAccessibleWithin(method, member.Owner.Symbol)
                    ),
            ];
            if (found.Length > 0)
                return found.Length == 1 ? found[0] : null;
        }
        return null;
    }
}
