using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace UcTyped.Generators.Reading.Declarations;

/// <summary>Which members call which, through helpers, overrides and other assemblies.</summary>
internal static class CallGraph
{
    private const string BasePrefix = "base.";

    public static string[] CallsOf(Member member, Hierarchy hierarchy)
    {
        RoutineClass routine = member.Owner;
        var calls = new SortedSet<string>(StringComparer.Ordinal);
        var visited = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        if (member.Symbol is IMethodSymbol method)
            Walk(method);
        else if (member is { Kind: MemberKind.Service, NamedMethod: { } computing })
            Use(computing, isBase: false);
        else if (member.Kind == MemberKind.Service)
            calls.Add(BasePrefix + member.Key);
        return [.. calls];

        void Walk(IMethodSymbol caller)
        {
            foreach ((ISymbol used, IOperation? instance) in Uses(caller, hierarchy))
            {
                if (
                    instance
                    is null
                        or IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance }
                )
                {
                    bool isBase = instance?.Syntax is BaseExpressionSyntax && used is IMethodSymbol;

                    // In an inherited helper, "base" means a class further up.
                    if (!isBase || caller.ContainingType.Is(routine.Symbol))
                        Use(used, isBase);
                }
            }
        }

        void Use(ISymbol used, bool isBase)
        {
            if (
                routine.Find(used) is
                { Kind: not (MemberKind.Axis or MemberKind.Parameter or MemberKind.Variable) } called
            )
            {
                calls.Add(isBase ? BasePrefix + called.Key : called.Key);
            }
            else if (
                used is IMethodSymbol helper
                && !helper.IsOverridable()
                && helper.ContainingType.IsRoutine()
                && helper.ContainingAssembly.Is(routine.Symbol.ContainingAssembly)
                && visited.Add(helper.OriginalDefinition)
            )
            {
                Walk(helper.OriginalDefinition);
            }
        }
    }

    /// <summary>The methods and properties that a method's body uses, each with its receiver.</summary>
    public static IEnumerable<(ISymbol Used, IOperation? Instance)> Uses(IMethodSymbol method, Hierarchy hierarchy)
    {
        if (
            method.DeclaringSyntaxReferences is not [var reference]
            || reference.GetSyntax() is not MethodDeclarationSyntax syntax
        )
        {
            yield break;
        }
        foreach (IOperation operation in SilentErrors.Parts(hierarchy.ModelOf(syntax).GetOperation(syntax)))
        {
            if (operation is IInvocationOperation call)
                yield return (call.TargetMethod, call.Instance);
            else if (operation is IMemberReferenceOperation use)
                yield return (use.Member, use.Instance);
        }
    }

    public static void ReportCycles(RoutineClass routine)
    {
        HashSet<Member> reported = [];
        foreach (Member member in routine.Members)
        {
            List<Member> path = [member];
            if (reported.Contains(member) || !Returns(path, [], routine))
                continue;
            reported.UnionWith(path);
            string chain = string.Join(
                " -> ",
                path.Select(step => step.Owner == routine ? step.Name : $"{step.Owner.Symbol.Name}.{step.Name}")
            );
            routine.Findings.Report(Rules.Cycle, member.Location, member.Name, chain);
        }
    }

    /// <summary>Extends the path until it is back at its start, if it can be.</summary>
    private static bool Returns(List<Member> path, HashSet<Member> visited, RoutineClass routine)
    {
        Member caller = path[path.Count - 1];
        foreach (string call in caller.Calls)
        {
            Member? callee = call.StartsWith(BasePrefix, StringComparison.Ordinal)
                ? caller.Owner.Base?.FindByKey(call.Substring(BasePrefix.Length))
                : routine.FindByKey(call);
            if (callee is null || !visited.Add(callee))
                continue;
            path.Add(callee);
            if (callee == path[0] || Returns(path, visited, routine))
                return true;
            path.RemoveAt(path.Count - 1);
        }
        return false;
    }
}
