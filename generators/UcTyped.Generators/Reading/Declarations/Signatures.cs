using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UcTyped.Generators.Reading.Declarations;

/// <summary>The shape that each kind of member must have.</summary>
internal static class Signatures
{
    private const int MostIndices = 5;

    public static bool Accept(ISymbol symbol, SyntaxNode syntax, MemberKind kind, Findings findings)
    {
        TypeSyntax type = (syntax as MethodDeclarationSyntax)?.ReturnType
            ?? ((BasePropertyDeclarationSyntax)syntax).Type;
        if (TypeWanted(symbol.ValueType(), kind) is { } wanted)
            return findings.Report(Rules.WrongType, type.GetLocation(), symbol.Name, kind.AttributeName(), wanted);
        if (symbol is IMethodSymbol method)
        {
            return MethodFault(method, (MethodDeclarationSyntax)syntax, kind) is not { } fault
                || findings.Report(Rules.WrongSignature, symbol.Locations[0], symbol.Name, fault);
        }
        if (
            symbol
                is not IPropertySymbol
                {
                    IsPartialDefinition: true,
                    PartialImplementationPart: null,
                    IsStatic: false,
                    IsIndexer: false,
                    SetMethod: null,
                    RefKind: RefKind.None
                }
            || syntax is PropertyDeclarationSyntax { Initializer: not null }
        )
        {
            return findings.Report(Rules.PropertyNotPartial, symbol.Locations[0], symbol.Name);
        }
        return kind != MemberKind.Axis
            || Indices(symbol, kind)[0] is var index
                && (
                    HoldsOnlyItsPosition(index) || findings.Report(Rules.BadIndexStruct, type.GetLocation(), index.Name)
                );
    }

    /// <summary>Whether a member is an axis whose elements may depend on the routine's code.</summary>
    public static bool MayBeComputed(ISymbol symbol) =>
        symbol is IPropertySymbol property
        && (
            property.Type.LibraryName() is "Subset" or "Pairs"
            || MemberAttributes.InForce(symbol)?.Named("From") is not null
        );

    public static ITypeSymbol[] Indices(ISymbol symbol, MemberKind kind) =>
        symbol switch
        {
            IMethodSymbol method => [.. method.Parameters.Select(parameter => parameter.Type)],
            _ when kind == MemberKind.Service => [],
            _ =>
            [
                .. TypeArguments(symbol)
                    .Take(symbol.ValueType().Name is "Ref" or "OptionalRef" or "Subset" or "Pairs" ? 1 : MostIndices),
            ],
        };

    public static IEnumerable<ITypeSymbol> TypeArguments(ISymbol property) =>
        ((INamedTypeSymbol)property.ValueType()).TypeArguments;

    public static IEnumerable<ITypeSymbol> AxesNeeded(Member member) =>
        member.Kind switch
        {
            MemberKind.Axis => TypeArguments(member.Symbol!).Skip(1),
            MemberKind.Parameter => TypeArguments(member.Symbol!),
            _ => member.Indices,
        };

    /// <summary>Where a member's declaration names one of its index types.</summary>
    public static Location LocationOf(ITypeSymbol index, ISymbol member, Hierarchy hierarchy)
    {
        SyntaxNode syntax = member.DeclaringSyntaxReferences[0].GetSyntax();
        SyntaxNode signature = (syntax as MethodDeclarationSyntax)?.ParameterList
            ?? (SyntaxNode)((BasePropertyDeclarationSyntax)syntax).Type;
        return (
            signature
                .DescendantNodes()
                .OfType<TypeSyntax>()
                .FirstOrDefault(type => hierarchy.ModelOf(type).GetTypeInfo(type).Type.Is(index))
            ?? signature
        ).GetLocation();
    }

    private static string? TypeWanted(ITypeSymbol type, MemberKind kind) =>
        (kind, type.LibraryName()) switch
        {
            _ when !type.CanBeNamed() => "one that other files can name",
            (MemberKind.Axis, var name) => name is "Axis" or "Subset" or "Pairs"
            && type is INamedTypeSymbol { Arity: > 0 }
                ? null
                : "Axis<T>, Subset<T, TParent> or Pairs<T, TFirst, TSecond>",
            (MemberKind.Parameter, not ("Param" or "Ref" or "OptionalRef" or "TextParam")) =>
                "Param, Param<...>, Ref<TFrom, TTo>, OptionalRef<TFrom, TTo> or TextParam<T>",
            (MemberKind.Variable, not "Var") => "Var or Var<...>",
            (MemberKind.Constraint or MemberKind.Cut, not "Relation") => "Relation",
            (MemberKind.Expression or MemberKind.Objective, not ("Linear" or "Quadratic")) => "Linear or Quadratic",
            (MemberKind.Output, _) when type.SpecialType != SpecialType.System_Double => "double",
            (MemberKind.Service, _) when type.Mentioned().Any(Symbols.IsFormula) =>
                "data; a formula is an [Expression]",
            (MemberKind.Service, _)
                when type.IsRefLikeType
                    || type.SpecialType == SpecialType.System_Void
                    || type.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer => "one that an array can hold",
            _ => null,
        };

    private static string? MethodFault(IMethodSymbol method, MethodDeclarationSyntax syntax, MemberKind kind) =>
        method switch
        {
            { IsStatic: true } => "be an instance method; remove 'static'",
            { IsGenericMethod: true } => "have no type parameters",
            { ExplicitInterfaceImplementations.IsEmpty: false } =>
                "be an ordinary method, not an explicit implementation of an interface",
            _ when method.IsAsync
                    || method.IsExtern
                    || method.RefKind != RefKind.None
                    || syntax.Modifiers.Any(SyntaxKind.PartialKeyword)
                    || syntax.Modifiers.Any(SyntaxKind.UnsafeKeyword) =>
                "be an ordinary method, not async, extern, partial, ref or unsafe",
            { Parameters.Length: > 0 } when kind == MemberKind.Objective =>
                "have no parameters; add up over an axis with Sum",
            { Parameters.Length: > MostIndices } => "have at most five indices; combine some into one axis",
            _ when method.Parameters.Any(parameter => parameter.RefKind != RefKind.None || parameter.IsOptional) =>
                "take each index by value, with no default",
            _ => null,
        };

    // The library makes an index from its position by reinterpreting the bits.
    private static bool HoldsOnlyItsPosition(ITypeSymbol index) =>
        index.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic).ToArray()
            is [{ Type.SpecialType: SpecialType.System_Int32, AssociatedSymbol: null or { Name: "Index" } }]
        && index.GetMembers("Index").Any(member => member.DeclaredAccessibility == Accessibility.Public);
}
