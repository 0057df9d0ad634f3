using Microsoft.CodeAnalysis;

namespace UcTyped.Generators.Reading.Declarations;

/// <summary>The constructors of a class that declares none: one for each that it could call.</summary>
internal static class Constructors
{
    public static EquatableArray<ConstructorModel> Mirrored(INamedTypeSymbol routine, Compilation compilation)
    {
        if (DeclaresOne(routine))
            return [];
        // A base in this compilation that declares none mirrors its own base in turn.
        INamedTypeSymbol source = routine.BaseType!;
        while (!DeclaresOne(source) && source.ContainingAssembly.Is(compilation.Assembly) && source.IsRoutine())
            source = source.BaseType!;
        return
        [
            .. source
                .InstanceConstructors.Where(constructor =>
                    constructor.DeclaredAccessibility != Accessibility.Private
                    && compilation.IsSymbolAccessibleWithin(constructor, routine)
                )
                .Where(constructor =>
                    constructor.Parameters.All(parameter => parameter.Name.Length > 0 && parameter.Type.CanBeNamed())
                )
                .Select(constructor => new ConstructorModel(
                    AccessibilityOf(constructor, routine),
                    CSharpText.List(constructor.Parameters.Select(Declaration)),
                    CSharpText.List(
                        constructor.Parameters.Select(parameter =>
                            Modifier(parameter) + CSharpText.Identifier(parameter.Name)
                        )
                    )
                ))
                .Distinct(),
        ];
    }

    private static bool DeclaresOne(INamedTypeSymbol type) =>
        type.InstanceConstructors.Any(constructor => !constructor.IsImplicitlyDeclared);

    private static string AccessibilityOf(IMethodSymbol constructor, INamedTypeSymbol routine) =>
        constructor.DeclaredAccessibility switch
        {
            Accessibility.Internal or Accessibility.ProtectedAndInternal => "internal",
            _ when constructor
                    .Parameters.SelectMany(parameter => parameter.Type.Mentioned())
                    .Any(type => type.DeclaredAccessibility == Accessibility.Internal) => "internal",
            _ when routine.IsAbstract => "protected",
            Accessibility.Public => "public",
            // The constructors of an abstract class are protected only because it is abstract.
            _ when constructor.ContainingType.IsAbstract => "public",
            _ => routine.IsSealed ? "private" : "protected",
        };

    private static string Declaration(IParameterSymbol parameter) =>
        $"{(parameter.IsParams ? "params " : Modifier(parameter))}{parameter.Type.Code()} "
        + $"{CSharpText.Identifier(parameter.Name)}"
        + (
            parameter.HasExplicitDefaultValue
                ? $" = {Symbols.ConstantCode(parameter.Type.WithNullableAnnotation(NullableAnnotation.None), parameter.ExplicitDefaultValue)}"
                : ""
        );

    private static string Modifier(IParameterSymbol parameter) =>
        parameter.RefKind switch
        {
            RefKind.None => "",
            RefKind.Ref => "ref ",
            RefKind.Out => "out ",
            _ => "in ",
        };
}
