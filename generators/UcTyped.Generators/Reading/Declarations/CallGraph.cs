using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace UcTyped.Generators.Reading.Declarations;

/// <summary>Which members call which, through helpers, overrides and other assemblies.</summary>
internal static class CallGraph
{
    private const string BasePrefix = "base.";

    // Stands for the calls of an inherited helper that cannot be followed.
    private const string Unseen = "?";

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
                    else if (used.ValueType().IsFormula())
                        calls.Add(Unseen);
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
                && visited.Add(helper.OriginalDefinition)
            )
            {
                if (helper.ContainingAssembly.Is(routine.Symbol.ContainingAssembly))
                    Walk(helper.OriginalDefinition);
                else if (helper is { IsStatic: false } && helper.ReturnType.IsFormula())
                    calls.Add(Unseen);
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

    /// <summary>The keys of the members that one may call in a routine, to any depth.</summary>
    public static HashSet<string> Reach(Member start, RoutineClass routine)
    {
        HashSet<Member> reached = [start];
        var waiting = new Stack<Member>(reached);
        while (waiting.Count > 0)
        {
            Member caller = waiting.Pop();
            IEnumerable<string> calls = caller.Calls.Contains(Unseen)
                ? caller.Calls.Concat(InheritedExpressions(caller.Owner))
                : caller.Calls;
            foreach (string call in calls)
            {
                if (Callee(call, caller, routine) is { } callee && reached.Add(callee))
                    waiting.Push(callee);
            }
        }
        return [.. reached.Select(member => member.Key)];
    }

    private static IEnumerable<string> InheritedExpressions(RoutineClass routine) =>
        routine.Base?.All.Where(member => member.Kind == MemberKind.Expression).Select(member => member.Key) ?? [];

    private static Member? Callee(string call, Member caller, RoutineClass routine) =>
        call.StartsWith(BasePrefix, StringComparison.Ordinal)
            ? caller.Owner.Base?.FindByKey(call.Substring(BasePrefix.Length))
            : routine.FindByKey(call);

    /// <summary>Extends the path until it is back at its start, if it can be.</summary>
    private static bool Returns(List<Member> path, HashSet<Member> visited, RoutineClass routine)
    {
        Member caller = path[path.Count - 1];
        foreach (string call in caller.Calls)
        {
            Member? callee = Callee(call, caller, routine);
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
