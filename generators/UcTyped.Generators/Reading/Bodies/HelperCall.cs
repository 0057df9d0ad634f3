using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace UcTyped.Generators.Reading.Bodies;

/// <summary>Sends a call of an unmarked method that returns a formula to its twin, wherever that stands.</summary>
internal sealed class HelperCall(CallSite site, BodyContext body)
{
    private IMethodSymbol Method => site.Method;

    private BodyKind Kind => MethodReader.FormulaKind(Method);

    /// <summary>
    /// Whether a routine is the one that is being assembled: this, or what a helper was handed for it.
    /// </summary>
    public static bool IsOwnRoutine(IOperation? routine) =>
        CallSite.IsThis(routine)
        || (routine as IParameterReferenceOperation)?.Parameter.ContainingSymbol
            is IMethodSymbol { MethodKind: MethodKind.Ordinary };

    public Term Read()
    {
        if (!Twins.TakesFormulasByValue(Method))
            return Refuse("pass each formula by value, as a Linear, a Quadratic or a Relation; add up with Sum");
        if (
            site.Operation is IInvocationOperation call
            && call.Arguments.Any(argument => IsOfAnotherRoutine(argument.Value))
        )
        {
            return Refuse("a row holds only this routine's variables, so pass 'this' and its members");
        }
        if (Method.MethodKind == MethodKind.LocalFunction)
            return Call(body.Locals.Of(Method.OriginalDefinition) + Twins.TypeArguments(Method));
        if (!site.IsOnThis && !Method.IsStatic)
            return Unreachable();
        if (body.Class.DeclarationOfHelper(Method) is not null)
            return Call(body.Class.Lowered(Method, Kind, body.Member));
        if (Method.ContainingAssembly.Is(body.Model.Compilation.Assembly))
            return Twins.IsShared(Method) ? CallInProject() : Unreachable();
        if (Twins.Compiled(Method) is not null)
            return CallElsewhere();
        return Method.IsOverridable()
            ? Unreachable()
            : Refuse(
                $"{Method.ContainingAssembly.Name} has no rows for it; build that library with this "
                    + $"version of UcTyped, and call the helper from a routine there to learn what is wrong with it"
            );
    }

    private static bool IsOfAnotherRoutine(IOperation argument)
    {
        argument = PlainPrinter.AsWritten(argument);
        if (argument.Type is INamedTypeSymbol type && type.IsRoutine())
            return !IsOwnRoutine(argument);
        return argument is IPropertyReferenceOperation use
            && MemberAttributes.InForce(use.Property)?.Kind() == MemberKind.Variable
            && !IsOwnRoutine(use.Instance);
    }

    private Term CallInProject()
    {
        ClassContext trial = body.Class.Try(Method.OriginalDefinition);
        body.Class.Findings.AddRange([.. trial.Findings.Except(body.Class.Findings)]);
        if (trial.Skipped.Count > 0)
            body.Class.Skipped.Add(body.Syntax.Identifier.ValueText);
        return trial.HasFailed ? body.Fail() : CallElsewhere();
    }

    private Term.Call CallElsewhere()
    {
        string receiver = site.IsOnBase ? "base." : "";
        if (Method.IsStatic)
            receiver = Twins.HolderCode(Method.ContainingType) + ".";
        return Call(receiver + Twins.Name(Method, Kind) + Twins.TypeArguments(Method));
    }

    private Term.Call Call(string twin) => new(twin, [.. site.Arguments]);

    private Term Unreachable() =>
        Method.ContainingType.IsRoutine() && Method.MethodKind == MethodKind.Ordinary
            ? body.Report(
                Rules.UnmarkedFormula,
                site.Operation.Syntax.GetLocation(),
                Method.Name,
                Method.ReturnType.IsRelation() ? "Constraint" : "Expression"
            )
            : Refuse(
                "only a method of the routine, "
                    + "or a static method of a class that is neither generic nor file-local, can return a formula"
            );

    private Term Refuse(string advice) => body.Report(Rules.CannotLower, site.Operation.Syntax, advice);
}
