using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UcTyped.Generators.Reading;

/// <summary>Reads the attributes that make a method or a property a member of a routine.</summary>
internal static class MemberAttributes
{
    /// <summary>The attributes' names, by <see cref="MemberKind"/>.</summary>
    private static readonly string[] Names =
    [
        "Axis",
        "Param",
        "Service",
        "Var",
        "Expression",
        "Constraint",
        "Cut",
        "Objective",
        "Output",
    ];

    public static string AttributeName(this MemberKind kind) => Names[(int)kind];

    public static MemberKind? KindNamed(string? name) =>
        Array.FindIndex(Names, known => name == known || name == known + "Attribute") is >= 0 and int kind
            ? (MemberKind)kind
            : null;

    public static MemberKind? Kind(this AttributeData attribute) => KindNamed(attribute.AttributeClass.LibraryName());

    public static IEnumerable<AttributeData> On(ISymbol symbol) =>
        symbol.GetAttributes().Where(attribute => attribute.Kind() is not null);

    /// <summary>The symbol's own attribute, or else that of the nearest member it overrides.</summary>
    public static AttributeData? InForce(ISymbol? symbol) =>
        symbol is null ? null : On(symbol).FirstOrDefault() ?? InForce(symbol.Overridden());

    public static object? Named(this AttributeData attribute, string name) =>
        attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value
            is { Kind: not TypedConstantKind.Array } constant
            ? constant.Value
            : null;

    public static object? First(this AttributeData attribute) =>
        attribute.ConstructorArguments is [{ Kind: not TypedConstantKind.Array } first, ..] ? first.Value : null;

    public static IEnumerable<string> Strings(this TypedConstant array) =>
        array is { Kind: TypedConstantKind.Array, IsNull: false }
            ? array.Values.Select(item => item.Value as string ?? "")
            : [];

    public static Location Location(this AttributeData attribute) =>
        attribute.ApplicationSyntaxReference!.GetSyntax().GetLocation();

    /// <summary>Where a named argument is written, or else the whole attribute.</summary>
    public static Location Location(this AttributeData attribute, string name) =>
        Arguments(attribute)
            .FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == name)
            ?.Expression.GetLocation()
        ?? attribute.Location();

    /// <summary>Where a positional argument is written, or else the whole attribute.</summary>
    public static Location Location(this AttributeData attribute, int position) =>
        Arguments(attribute)
            .Where(argument => argument.NameEquals is null)
            .ElementAtOrDefault(position)
            ?.Expression.GetLocation()
        ?? attribute.Location();

    /// <summary>C# that creates the same attribute from its constants.</summary>
    public static string Creation(this AttributeData attribute)
    {
        string settings = CSharpText.List(
            attribute.NamedArguments.Select(argument => $"{argument.Key} = {Code(argument.Value)}")
        );
        return $"new {attribute.AttributeClass!.Code()}({CSharpText.List(attribute.ConstructorArguments.Select(Code))}){(settings.Length > 0 ? $" {{ {settings} }}" : "")}";
    }

    private static SeparatedSyntaxList<AttributeArgumentSyntax> Arguments(AttributeData attribute) =>
        (attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax)?.ArgumentList?.Arguments ?? default;

    private static string Code(TypedConstant constant) =>
        constant switch
        {
            { Kind: TypedConstantKind.Array } => $"[{CSharpText.List(constant.Strings().Select(CSharpText.Literal))}]",
            { IsNull: true } => "null",
            _ => Symbols.ConstantCode(constant.Type!, constant.Value),
        };
}
