using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UcTyped.Generators.Reading;

/// <summary>Finds members' attributes in types that are not routines, where they would silently do nothing.</summary>
internal static class StrayMembers
{
    public static bool MayBeMemberAttribute(SyntaxNode node) =>
        node is AttributeSyntax { Parent.Parent.Parent: TypeDeclarationSyntax } attribute
        && MemberAttributes.KindNamed(attribute.Name.GetLastToken().ValueText) is not null;

    public static Finding? Check(GeneratorSyntaxContext context, CancellationToken cancellation)
    {
        if (
            context.SemanticModel.GetDeclaredSymbol(context.Node.Parent!.Parent!.Parent!, cancellation)
                is not INamedTypeSymbol type
            || type.IsRoutine()
            || HasUnknownBase(type)
        )
        {
            return null;
        }
        return
            MemberAttributes.KindNamed(context.SemanticModel.GetTypeInfo(context.Node, cancellation).Type.LibraryName())
                is { } kind
            ? new Finding(Rules.OutsideRoutine, context.Node.GetLocation(), [kind.AttributeName(), type.Name])
            : null;
    }

    private static bool HasUnknownBase(INamedTypeSymbol type) =>
        type.BaseType is { } parent && (parent.TypeKind == TypeKind.Error || HasUnknownBase(parent));
}
