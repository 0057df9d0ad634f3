using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UcTyped.Generators.Reading.Declarations;

namespace UcTyped.Generators.Reading.Bodies;

/// <summary>Sends uses of members and helpers to their fields, caches and lowered methods.</summary>
internal sealed class CallReader(BodyContext body)
{
    private ClassContext Class => body.Class;

    /// <summary>A call that returns a formula or a relation.</summary>
    public Term Formula(CallSite site)
    {
        IMethodSymbol method = site.Method;
        if (MemberAttributes.InForce(method) is not null)
        {
            if (!site.IsOnThis)
            {
                string advice = Class.IsCompanion
                    ? "call it in the routine, and pass the formula to this helper"
                    : "it belongs to another routine, so call it on this one";
                return body.Report(Rules.CannotLower, site.Operation.Syntax, advice);
            }
            IEnumerable<Argument> indices = site.IsReordered
                ? site.Arguments
                : site.Indices.Select(index => new Argument(index));
            return Class.Routine.Find(method) is { } member
                ? new Term.Call(Lowered(member, site), [.. indices])
                : body.Fail();
        }
        return new HelperCall(site, body).Read();
    }

    /// <summary>A call in plain C#; null if it stays as written.</summary>
    public string? Plain(CallSite site)
    {
        IMethodSymbol method = site.Method;
        if (method.IsIntrinsic("DualOf") && site.Operation is IInvocationOperation call)
            return Dual(TermReader.Argument(call, 0));
        if (!site.IsOnThis && !method.IsStatic)
            return null;
        if (Class.Routine.Find(method) is not { } member)
        {
            bool isCopied =
                Class.GainsFromLowering(method, new(SymbolEqualityComparer.Default)) || IsHiddenFromCompanion(method);
            return isCopied && MemberAttributes.InForce(method) is null
                ? $"{Class.Lowered(method, body.IsAfterSolve ? BodyKind.Value : BodyKind.Data, body.Member)}({CSharpText.List(site.Arguments.Select(argument => argument.Code))})"
                : null;
        }
        if (site.IsReordered && member.Kind == MemberKind.Output)
            return $"{Lowered(member, site)}({CSharpText.List(site.Arguments.Select(argument => argument.Code))})";
        if (site.IsReordered)
            return null;
        // The cache and the solved values are those of the last override.
        bool bypassesOverrides = site.IsOnBase && method.IsOverridable() && !method.IsSealed;
        return member.Kind switch
        {
            MemberKind.Service when !bypassesOverrides => Narrowed(Lookup(member, site), member, method),
            MemberKind.Service or MemberKind.Output => Narrowed(
                $"{Lowered(member, site)}({CSharpText.List(site.Indices)})",
                member,
                method
            ),
            MemberKind.Expression when !bypassesOverrides => method.ReturnType.Name == "Linear"
                ? Lookup(member, site)
                : $"(({method.ReturnType.Code()}){Lookup(member, site)})",
            _ => null,
        };
    }

    /// <summary>The field behind a member property; null for any other property.</summary>
    public string? Property(IPropertyReferenceOperation use)
    {
        if (!CallSite.IsThis(use.Instance) || Class.Routine.Find(use.Property) is not { } member)
            return null;
        string field = Class.Field(member, use.Property);
        return member.Kind == MemberKind.Service ? Narrowed($"{field}.Value", member, use.Property) : field;
    }

    private static string Lowered(Member member, CallSite site) =>
        (site.IsOnBase ? "base." : "") + GeneratedNames.Lowered(member.Name, member.Kind);

    private static string Positions(CallSite site) => CSharpText.List(site.Indices.Select(index => index + ".Index"));

    private static string Narrowed(string value, Member member, ISymbol used) =>
        member.IntroducedType(used).Is(used.ValueType()) ? value : $"(({used.ValueType().Code()}){value})";

    private bool IsHiddenFromCompanion(IMethodSymbol method) =>
        Class.IsCompanion && !body.CanSee(method) && Class.DeclarationOfHelper(method) is not null;

    private string Lookup(Member member, CallSite site) =>
        Class.Field(member, site.Method) + (site.Method.Parameters.IsEmpty ? ".Value" : $"[{Positions(site)}]");

    private string Dual(IOperation row)
    {
        if (
            row is IInvocationOperation call
            && CallSite.IsThis(call.Instance)
            && MemberAttributes.InForce(call.TargetMethod)?.Kind() == MemberKind.Constraint
        )
        {
            if (CallSite.Of(call, body).IsReordered)
                body.Report(Rules.CannotLower, row.Syntax, CallSite.ReorderedAdvice);
            else if (Class.Routine.Find(call.TargetMethod) is { } constraint)
                return $"{Class.Field(constraint, call.TargetMethod)}.Dual({Positions(CallSite.Of(call, body))})";
            body.Fail();
        }
        else
        {
            body.Report(Rules.BadDual, row.Syntax);
        }
        return "default";
    }
}
