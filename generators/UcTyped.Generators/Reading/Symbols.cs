using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace UcTyped.Generators.Reading;

/// <summary>Recognises the library's types, and spells symbols as C#.</summary>
internal static class Symbols
{
    private static readonly SymbolDisplayFormat FullFormat =
        SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(
            SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
        );

    /// <summary>The type's name if it is directly in the namespace UcTyped.</summary>
    public static string? LibraryName(this ITypeSymbol? type) =>
        type is { TypeKind: not TypeKind.Error, ContainingType: null }
        && type.ContainingNamespace is { Name: "UcTyped", ContainingNamespace.IsGlobalNamespace: true }
            ? type.Name
            : null;

    public static bool IsFormula(this ITypeSymbol? type) => type.LibraryName() is "Linear" or "Quadratic" or "Relation";

    public static bool IsScalarVariable(this ITypeSymbol? type) =>
        type is INamedTypeSymbol { Arity: 0 } && type.LibraryName() == "Var";

    /// <summary>Whether a value of the type stands in a formula for variables.</summary>
    public static bool HoldsVariables(this ITypeSymbol? type) => type.IsFormula() || type.IsScalarVariable();

    /// <summary>Whether this is one of LINQ's methods, for numbers or for formulas.</summary>
    public static bool IsLinq(this IMethodSymbol method) =>
        method.ContainingType is { Name: nameof(Enumerable) or "FormulaEnumerable", ContainingNamespace.Name: "Linq" };

    /// <summary>A type and those that it is nested in, the outermost first.</summary>
    public static IEnumerable<INamedTypeSymbol> Nesting(this INamedTypeSymbol type) =>
        [.. type.ContainingType?.Nesting() ?? [], type];

    public static bool IsRelation(this ITypeSymbol? type) => type.LibraryName() is "Relation";

    public static bool IsRoutine(this INamedTypeSymbol type) =>
        type.BaseType is { } parent && (parent.LibraryName() == "Routine" || parent.IsRoutine());

    /// <summary>Whether this is the static method of <c>Routine</c> with the given name, such as Sum.</summary>
    public static bool IsIntrinsic(this IMethodSymbol method, string name) =>
        method.Name == name && method.IsStatic && method.ContainingType.LibraryName() == "Routine";

    public static bool IsOverridable(this ISymbol symbol) => symbol.IsVirtual || symbol.IsAbstract || symbol.IsOverride;

    public static bool Is(this ISymbol? symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    public static string Code(this ITypeSymbol type) => type.ToDisplayString(FullFormat);

    public static string Code(this Accessibility accessibility) => SyntaxFacts.GetText(accessibility);

    public static ISymbol? Overridden(this ISymbol symbol) =>
        (symbol as IMethodSymbol)?.OverriddenMethod ?? (ISymbol?)(symbol as IPropertySymbol)?.OverriddenProperty;

    public static ITypeSymbol ValueType(this ISymbol member) =>
        (member as IMethodSymbol)?.ReturnType ?? ((IPropertySymbol)member).Type;

    /// <summary>The type, and every type that its name mentions.</summary>
    public static IEnumerable<ITypeSymbol> Mentioned(this ITypeSymbol type) =>
        type switch
        {
            IArrayTypeSymbol array => array.ElementType.Mentioned(),
            INamedTypeSymbol named =>
            [
                named,
                .. named.TypeArguments.SelectMany(Mentioned),
                .. named.ContainingType?.Mentioned() ?? [],
            ],
            _ => [type],
        };

    /// <summary>Whether a generated file can name the type.</summary>
    public static bool CanBeNamed(this ITypeSymbol type) =>
        !type.Mentioned()
            .Any(part =>
                part.TypeKind == TypeKind.Error
                || part.IsAnonymousType
                || part is INamedTypeSymbol { IsFileLocal: true }
            );

    public static string ConstantCode(ITypeSymbol type, object? value) =>
        value switch
        {
            null => $"default({type.Code()})",
            _ when type.TypeKind == TypeKind.Enum
                    || type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T => type.GetMembers()
                .OfType<IFieldSymbol>()
                .FirstOrDefault(field => value.Equals(field.ConstantValue))
                is { } named
                ? $"{type.Code()}.{CSharpText.Identifier(named.Name)}"
                : $"({(type.TypeKind == TypeKind.Enum ? type : ((INamedTypeSymbol)type).TypeArguments[0]).Code()})({CSharpText.Literal(value)})",
            _ => CSharpText.Literal(value),
        };
}
