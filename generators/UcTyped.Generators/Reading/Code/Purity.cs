using Microsoft.CodeAnalysis;
using UcTyped.Generators.Reading.Bodies;

namespace UcTyped.Generators.Reading.Code;

/// <summary>What can be taken on trust of code and data whose source is not read.</summary>
internal static class Purity
{
    private static readonly string[] PureNamespaces =
    [
        "System.Buffers",
        "System.Collections",
        "System.Globalization",
        "System.Linq",
        "System.Numerics",
        "System.Runtime.CompilerServices",
        "System.Runtime.InteropServices",
        "System.Text",
    ];

    private static readonly string[] ImpureSystemTypes =
    [
        "Activator",
        "AppContext",
        "AppDomain",
        "Console",
        "Environment",
        "GC",
        "Guid",
        "Random",
        "TimeProvider",
    ];

    private static readonly string[] IndexMembers = ["Index", ".ctor", "op_Equality", "op_Inequality", "Equals"];

    public static bool IsOfLibrary(ISymbol symbol) => symbol.ContainingAssembly?.Name is "UcTyped" or "UcTyped.Core";

    /// <summary>Whether a compiled member depends on nothing but its receiver and its arguments.</summary>
    public static bool IsPure(ISymbol member)
    {
        INamedTypeSymbol type = member.ContainingType;
        if (IsOfLibrary(member) || type.IsAnonymousType || type.TypeKind == TypeKind.Delegate)
            return true;
        if (member is IMethodSymbol helper && Twins.Compiled(helper) is { } twin)
            return twin.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "PureHelperAttribute");
        if (type.AllInterfaces.Any(face => face.LibraryName() == "IIndex"))
            return IndexMembers.Contains(member.Name);
        string space = type.ContainingNamespace?.ToDisplayString() ?? "";
        if (space != "System")
            return Array.Exists(PureNamespaces, pure => space.StartsWith(pure, StringComparison.Ordinal));
        return !ImpureSystemTypes.Contains(type.Name) && member.Name is not ("Now" or "UtcNow" or "Today");
    }

    /// <summary>Whether a copy of a value is all of it, or else nothing that it refers to can change.</summary>
    public static bool IsFrozen(ITypeSymbol type) => IsFrozen(type, new(SymbolEqualityComparer.Default));

    private static bool IsFrozen(ITypeSymbol type, HashSet<ISymbol> open)
    {
        if (type.SpecialType is >= SpecialType.System_Boolean and <= SpecialType.System_String)
            return true;
        if (type.TypeKind == TypeKind.Enum || type.LibraryName() is "Case" or "TableSet" or "Table" or "Axis")
            return true;
        if (type is not INamedTypeSymbol named)
            return false;
        if (!open.Add(named) || named.AllInterfaces.Any(face => face.LibraryName() == "IIndex"))
            return true;
        string space = named.ContainingNamespace?.ToDisplayString() ?? "";
        if (space is "System.Collections.Immutable" or "System.Collections.Frozen")
            return named.Name != "Builder" && named.TypeArguments.All(item => IsFrozen(item, open));
        if (space == "System")
        {
            return named.Name is "Nullable" or "ValueTuple"
                ? named.TypeArguments.All(item => IsFrozen(item, open))
                : named.Name is "TimeSpan" or "DateTime" or "DateTimeOffset" or "DateOnly" or "TimeOnly";
        }
        // Only source shows private fields, and only a type with no subclass shows all of them.
        return !named.DeclaringSyntaxReferences.IsEmpty
            && (named.IsValueType || named is { IsSealed: true, BaseType.SpecialType: SpecialType.System_Object })
            && named
                .GetMembers()
                .OfType<IFieldSymbol>()
                .Where(field => !field.IsStatic)
                .All(field => (field.IsReadOnly || named.IsValueType) && IsFrozen(field.Type, open));
    }
}
