using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UcTyped.Generators.Reading.Bodies;

/// <summary>
/// Which unmarked methods get a lowered twin, and where it stands. A routine holds the twins of its own helpers. Any
/// other class need not be partial, so a generated companion holds them.
/// </summary>
internal static class Twins
{
    /// <summary>The declaration of a method that can be copied: an ordinary one, which no subclass replaces.</summary>
    public static MethodDeclarationSyntax? DeclarationOf(IMethodSymbol method) =>
        method is { MethodKind: MethodKind.Ordinary, IsAsync: false, RefKind: RefKind.None }
        && method.DeclaringSyntaxReferences is [var reference]
        && !method.IsOverridable()
        && reference.GetSyntax() is MethodDeclarationSyntax syntax
        && syntax.Body() is not null
        && !syntax.Modifiers.Any(SyntaxKind.UnsafeKeyword)
        && (method.ContainingType.IsRoutine() || FitsCompanion(method.OriginalDefinition))
            ? syntax
            : null;

    /// <summary>
    /// Whether code in another class may call a helper, so that it gets its twin though nothing here does.
    /// </summary>
    public static bool IsShared(IMethodSymbol method) =>
        method.ReturnType.IsFormula()
        && TakesFormulasByValue(method)
        && MemberAttributes.InForce(method) is null
        && (method.DeclaredAccessibility != Accessibility.Private || method.IsStatic)
        && DeclarationOf(method) is not null;

    public static bool TakesFormulasByValue(IMethodSymbol method) =>
        !method.TypeArguments.SelectMany(Symbols.Mentioned).Any(Symbols.IsFormula)
        && method.Parameters.All(parameter =>
            !parameter.Type.Mentioned().Any(Symbols.IsFormula)
            || (parameter.Type.IsFormula() && parameter.RefKind == RefKind.None)
        );

    /// <summary>Formulas of every type arrive stored, so the name tells overloads that take them apart.</summary>
    public static string Name(IMethodSymbol method, BodyKind kind)
    {
        string formulas = string.Concat(
            method.Parameters.Where(parameter => parameter.Type.IsFormula()).Select(parameter => parameter.Type.Name[0])
        );
        return GeneratedNames.Lowered(
            formulas.Any(initial => initial != 'L') ? $"{method.Name}__{formulas}" : method.Name,
            kind
        );
    }

    /// <summary>The type arguments of a call; none if they cannot be written, and must be inferred again.</summary>
    public static string TypeArguments(IMethodSymbol method) =>
        method.IsGenericMethod && method.TypeArguments.All(Symbols.CanBeNamed)
            ? $"<{CSharpText.List(method.TypeArguments.Select(Symbols.Code))}>"
            : "";

    public static string Modifiers(IMethodSymbol method, BodyKind kind)
    {
        bool isShared = kind is BodyKind.Row or BodyKind.Terms && IsShared(method);
        string access = isShared ? method.DeclaredAccessibility.Code() : "private";
        if (isShared && !method.ContainingType.IsRoutine())
            access = IsPublic(method) ? "public" : "internal";
        return method.IsStatic ? $"{access} static" : access;
    }

    public static bool IsPublic(ISymbol symbol) =>
        symbol.DeclaredAccessibility == Accessibility.Public
        && (symbol.ContainingType is null || IsPublic(symbol.ContainingType));

    public static string CompanionName(INamedTypeSymbol type) =>
        GeneratedNames.Companion(type.Nesting().Select(part => part.Name));

    /// <summary>The class that holds the twins of a type's helpers, as C#.</summary>
    public static string HolderCode(INamedTypeSymbol type)
    {
        if (type.IsRoutine())
            return type.Code();
        string space = type.ContainingNamespace.IsGlobalNamespace
            ? ""
            : type.ContainingNamespace.ToDisplayString() + ".";
        return $"global::{space}{CompanionName(type)}";
    }

    /// <summary>The twin that another assembly was compiled with, if it has one.</summary>
    public static IMethodSymbol? Compiled(IMethodSymbol method)
    {
        if (!method.ReturnType.IsFormula() || method.IsOverridable() || MemberAttributes.InForce(method) is not null)
            return null;

        method = method.OriginalDefinition;
        INamedTypeSymbol type = method.ContainingType;
        INamedTypeSymbol? holder = type.IsRoutine()
            ? type
            : type.ContainingNamespace.GetTypeMembers(CompanionName(type)).FirstOrDefault();
        BodyKind kind = MethodReader.FormulaKind(method);

        // A twin takes the row first, and for a formula its scale.
        int added = kind == BodyKind.Row ? 1 : 2;
        return holder
            ?.GetMembers(Name(method, kind))
            .OfType<IMethodSymbol>()
            .FirstOrDefault(twin =>
                twin.Arity == method.Arity
                && twin.Parameters.Skip(added).Select(Spelling).SequenceEqual(method.Parameters.Select(Spelling))
            );

        static string Spelling(IParameterSymbol parameter) =>
            parameter.Type.IsFormula()
                ? CSharpText.Services + "StoredFormula"
                : parameter.Type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
    }

    private static bool FitsCompanion(IMethodSymbol method) =>
        method.IsStatic
        && method.ContainingType.Nesting().All(type => type is { Arity: 0, IsFileLocal: false, Name.Length: > 0 })
        && method
            .Parameters.Select(parameter => parameter.Type)
            .Append(method.ReturnType)
            .SelectMany(Symbols.Mentioned)
            .All(type =>
                type.CanBeNamed()
                && type.DeclaredAccessibility
                    is not (Accessibility.Private or Accessibility.Protected or Accessibility.ProtectedAndInternal)
            );
}
