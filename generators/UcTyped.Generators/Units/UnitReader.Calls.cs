using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UcTyped.Generators.Reading;
using UcTyped.Generators.Reading.Bodies;

namespace UcTyped.Generators.Units;

// The units of members, of the library's and the framework's functions, and of helpers.
internal sealed partial class UnitReader
{
    // Helpers are read again at each call, so this keeps a deep tree of them from slowing the build.
    private const int DeepestHelper = 4;

    private Unit? Call(IInvocationOperation call)
    {
        IMethodSymbol called = call.TargetMethod;
        IOperation[] arguments =
        [
            .. call.Arguments.OrderBy(argument => argument.Parameter?.Ordinal).Select(argument => argument.Value),
        ];
        Unit? receiver = call.Instance is null ? null : Read(call.Instance);
        Unit?[] units = ReadAll(arguments);
        foreach (
            IArgumentOperation argument in call.Arguments.Where(argument =>
                argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out
            )
        )
        {
            if (argument.Value is ILocalReferenceOperation changed)
                _variables[changed.Local] = null;
        }

        bool isKnown =
            called.IsLinq()
            || called.ContainingType.LibraryName() is "Routine" or "Relation" or "Formulas"
            || called.ContainingType.ToDisplayString() is "System.Math" or "double";
        if (!isKnown || arguments.Length == 0)
        {
            return DeclaredUnits.Of(called)
                ?? (IsCompiledRow(called) ? DeclaredUnits.OfRow(called) : Helper(called, units, call));
        }

        bool takesElements = called.IsLinq() || called.IsGenericMethod;
        return called.Name switch
        {
            "Sum" or "Average" or "Max" or "Min" or "Select" when takesElements => units[units.Length - 1],
            "Max" or "Min" or "Clamp" => Agreed(arguments[0], units[0], arguments[1], units[1]),
            "Abs" or "ValueOf" or "Floor" or "Ceiling" or "Round" => units[0],
            "Square" => Raised(units[0], 2),
            "Pow" when PlainPrinter.AsWritten(arguments[1]).ConstantValue.Value is int power => Raised(units[0], power),
            "DualOf" when units[0] is { } row => DeclaredUnits.OfObjective(method.ContainingType)?.Times(row, -1),
            "AddLeft" or "AddRight" => Agreed(call.Instance!, receiver, arguments[0], units[0]),
            "When" => receiver,
            _ => null,
        };
    }

    private static Unit? Raised(Unit? unit, int power) => unit is null ? null : Unit.One.Times(unit, power);

    private bool IsCompiledRow(IMethodSymbol called) =>
        called.ReturnType.IsRelation() && !called.ContainingAssembly.Is(method.ContainingAssembly);

    /// <summary>The unit of what a helper or a row in this project returns, given those of its arguments.</summary>
    private Unit? Helper(IMethodSymbol helper, Unit?[] arguments, IOperation use)
    {
        helper = helper.OriginalDefinition;
        Compilation compilation = use.SemanticModel!.Compilation;
        bool isQuantity = helper.ReturnType.IsFormula() || helper.ReturnType.SpecialType == SpecialType.System_Double;
        bool isPlain = MemberAttributes.InForce(helper) is null && !helper.IsOverridable();
        bool isFollowed = helper.ReturnType.IsRelation() || (isQuantity && isPlain);
        if (!isFollowed || callers.Length == DeepestHelper || callers.Any(helper.Is))
            return null;
        if (helper.DeclaringSyntaxReferences is not [var source] || !compilation.ContainsSyntaxTree(source.SyntaxTree))
            return null;

        // A routine is partial, so its helpers are often in other files.
#pragma warning disable RS1030
        SemanticModel model =
            source.SyntaxTree == use.Syntax.SyntaxTree
                ? use.SemanticModel
                : compilation.GetSemanticModel(source.SyntaxTree);
#pragma warning restore RS1030
        IOperation? declaration = model.GetOperation(source.GetSyntax());
        if (((declaration as ILocalFunctionOperation)?.Body ?? declaration) is not { } body)
            return null;

        var reader = new UnitReader(method, mismatches: null, [.. callers, helper]);
        for (int i = 0; i < Math.Min(arguments.Length, helper.Parameters.Length); i++)
            reader._variables[helper.Parameters[i]] = arguments[i];
        return Common(reader.ResultsOf(body));
    }
}
