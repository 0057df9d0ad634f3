using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UcTyped.Generators.Reading.Bodies;
using UcTyped.Generators.Reading.Declarations;

namespace UcTyped.Generators.Reading;

/// <summary>Describes a member for the emitters, and asks for the fields that its property and its loop read.</summary>
internal static class MemberModels
{
    public static MemberModel Read(Member member, ClassContext context)
    {
        ISymbol symbol = member.Symbol!;
        SyntaxNode syntax = symbol.DeclaringSyntaxReferences[0].GetSyntax();
        if (symbol is IPropertySymbol)
            context.Field(member, symbol);
        return new MemberModel
        {
            Name = member.Name,
            Key = member.Key,
            Kind = member.Kind,
            PublishedName = member.PublishedName,
            Attribute = member.Attribute?.Creation(),
            Summary = SourceTexts.Summary(symbol),
            Formula = (syntax as MethodDeclarationSyntax)?.Body() is { } body ? SourceTexts.Dedented(body) : null,
            Indices = [.. member.Indices.Select((index, i) => Index(member, index, i, context))],
            Factory = Factory(member),
            Type = symbol.ValueType().Code(),
            PropertyModifiers = syntax is PropertyDeclarationSyntax property
                ? string.Join(" ", property.Modifiers.Select(modifier => modifier.Text))
                : null,
            IsComputedAxis = member is { Kind: MemberKind.Axis, NamedMethod: not null },
            FollowsState =
                member.Kind == MemberKind.Service
                || Signatures.MayBeComputed(symbol)
                || Signatures.AxesNeeded(member).Any(index => MayBeComputed(member.Owner.AxisOf(index))),
            Calls = [.. member.Calls],
            IsCost = member.IsCost,
            IsLazy = IsLazy(member),
            Screen = member.Kind == MemberKind.Constraint ? member.NamedMethod?.Name : null,
            Result = ResultNames.PropertyOf(member, context.Hierarchy.Compilation),
        };
    }

    private static bool IsLazy(Member member) => member.Attribute?.Named("Lazy") is true;

    private static bool MayBeComputed(Member? axis) =>
        axis is not null && axis.Owner.Symbol.GetMembers(axis.Name).Any(Signatures.MayBeComputed);

    private static IndexModel Index(Member member, ITypeSymbol index, int position, ClassContext context)
    {
        Member axis = member.Owner.AxisOf(index)!;
        if (member is { Symbol: IMethodSymbol, Overrides: null } || IsLazy(member))
            context.AxisField(axis);
        string parameter = (member.Symbol as IMethodSymbol)?.Parameters[position].Name ?? "";
        return new IndexModel(index.Code(), index.Name, parameter, axis.Key);
    }

    private static string Factory(Member member) =>
        member.Kind switch
        {
            MemberKind.Service => $"Service<{member.Symbol!.ValueType().Code()}>",
            MemberKind.Constraint or MemberKind.Cut => "Constraint",
            MemberKind.Expression or MemberKind.Objective => "Expression",
            MemberKind.Output => "Output",
            _ => member
                .Symbol!.ValueType()
                .WithNullableAnnotation(NullableAnnotation.None)
                .Code()
                .Substring(CSharpText.Library.Length),
        };
}
