using Microsoft.CodeAnalysis;

namespace UcTyped.Generators.Reading.Declarations;

/// <summary>Checks that an axis has one source of elements, and finds the method that its attribute names.</summary>
internal static class AxisChecks
{
    private static readonly string[] Settings = ["Where", "From", "Count"];

    public static bool IsOfPairs(Member? axis) =>
        axis is not null
        && axis.Owner.Symbol.GetMembers(axis.Name)
            .OfType<IPropertySymbol>()
            .Any(property => property.Type.LibraryName() == "Pairs");

    /// <summary>False if no code can be generated for the axis.</summary>
    public static bool Accept(Member member, AttributeData attribute, Compilation compilation)
    {
        string form = member.Symbol!.ValueType().Name;
        string[] given = [.. Settings.Where(setting => attribute.Named(setting) is not null)];
        bool hasTable = attribute.First() is string { Length: > 0 };
        if (Array.Find(given, setting => (setting == "Where") == (form == "Axis")) is { } stray)
        {
            string fault =
                form == "Axis"
                    ? "is not a subset; declare it as Subset<T, TParent>, or remove Where"
                    : $"takes its elements from other axes; remove {stray}";
            AttributeChecks.Report(member, attribute.Location(stray), fault);
            return form == "Axis";
        }

        if (
            member.Symbol!.Overridden() is { } inherited
            && NamesMethod(MemberAttributes.InForce(inherited)) != NamesMethod(attribute)
            && form != "Subset"
        )
        {
            return AttributeChecks.Report(
                member,
                attribute.Location(),
                "must get its elements as the axis that it overrides does: both from a method, or neither"
            );
        }

        if (form == "Subset" || given is ["Where"] && !hasTable)
            return AcceptTest(member, attribute, compilation);
        if (given is ["From"] && !hasTable)
            return AcceptMaker(member, attribute, compilation);

        if (given.Length + (hasTable ? 1 : 0) != 1)
        {
            string choices =
                form == "Pairs"
                    ? "or [Axis(Where = nameof(Method))]"
                    : "[Axis(Count = 3)] or [Axis(From = nameof(Method))]";
            AttributeChecks.Report(
                member,
                attribute.Location(),
                $"needs a table or one other source; write [Axis(\"Table\")], {choices}"
            );
        }
        else if (attribute.Named("Count") is < 1)
        {
            AttributeChecks.Report(member, attribute.Location("Count"), "needs a Count of 1 or more");
        }

        return !NamesMethod(attribute);
    }

    private static bool NamesMethod(AttributeData? attribute) =>
        (attribute?.Named("Where") ?? attribute?.Named("From")) is not null;

    private static bool AcceptTest(Member member, AttributeData attribute, Compilation compilation)
    {
        ITypeSymbol[] parents = [.. Signatures.AxesNeeded(member)];
        member.NamedMethod = AttributeChecks.Method(member, attribute.Named("Where"), compilation, method =>
            method.ReturnType.SpecialType == SpecialType.System_Boolean
            && method.Parameters.All(parameter => parameter.RefKind == RefKind.None)
            && method
                .Parameters.Select(parameter => parameter.Type)
                .SequenceEqual(parents, SymbolEqualityComparer.Default)
        );
        string from = string.Join(" and ", parents.Select(parent => parent.Name));
        return member.NamedMethod is not null
            || AttributeChecks.Report(
                member,
                attribute.Location("Where"),
                $"is a subset; set Where = nameof(Method), for a method from {from} to bool"
            );
    }

    private static bool AcceptMaker(Member member, AttributeData attribute, Compilation compilation)
    {
        INamedTypeSymbol ids = compilation
            .GetSpecialType(SpecialType.System_Collections_Generic_IEnumerable_T)
            .Construct(compilation.GetSpecialType(SpecialType.System_String));
        member.NamedMethod = AttributeChecks.Method(member, attribute.Named("From"), compilation, method =>
            method.Parameters.IsEmpty
            && (
                method.ReturnType.SpecialType == SpecialType.System_Int32
                || compilation.HasImplicitConversion(method.ReturnType, ids)
            )
        );
        return member.NamedMethod is not null
            || AttributeChecks.Report(
                member,
                attribute.Location("From"),
                "is made in code; set From = nameof(Method), "
                    + "for a method with no parameters that returns its ids or their number"
            );
    }
}
