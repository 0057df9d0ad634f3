using System.Reflection;

namespace UcTyped.Tests.Routines.Mutants;

/// <summary>
/// A subclass that overrides one member. Its parameter <c>variant</c> picks one of several wrong bodies.
/// </summary>
/// <param name="Name">The class's name.</param>
/// <param name="Source">Its code.</param>
/// <param name="Variants">The bodies, or the one declaration of a variable.</param>
internal sealed record Mutant(string Name, string Source, string[] Variants)
{
    private const BindingFlags AnyInstance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>
    /// One for each variable, service, expression, constraint and objective that another assembly can override.
    /// </summary>
    /// <remarks>Overriding a parameter only changes data, and an output is not solved.</remarks>
    public static IEnumerable<Mutant> Of(Type routine, RoutineInfo info)
    {
        foreach (RoutineMember member in info.Members)
        {
            if (member.Declaration is VarAttribute declared)
            {
                if (routine.GetProperty(member.MemberName) is { GetMethod.IsVirtual: true } property)
                    yield return OfVariable(routine, property, declared);
            }
            else if (
                member.Kind
                is MemberKind.Service
                    or MemberKind.Expression
                    or MemberKind.Constraint
                    or MemberKind.Objective
            )
            {
                if (routine.GetMethod(member.MemberName, AnyInstance) is { IsVirtual: true, IsFamily: true } method)
                    yield return OfMethod(routine, method);
            }
        }
    }

    private static Mutant OfVariable(Type routine, PropertyInfo property, VarAttribute declared)
    {
        // What is already free can only be bounded.
        string domain = declared.Domain == Domain.Binary ? "Lower = 0, Upper = 1" : "Lower = -0.25";
        string axes = string.Join(", ", property.PropertyType.GenericTypeArguments.Select(axis => axis.Name));
        string implied = declared.Implied ? "true" : "false";
        string code =
            $"[Var({domain}, Implied = {implied})] public override partial Var<{axes}> {property.Name} {{ get; }}";
        return Subclass(routine, property.Name, code, [domain]);
    }

    private static Mutant OfMethod(Type routine, MethodInfo method)
    {
        ParameterInfo[] indices = method.GetParameters();
        string inherited = $"base.{method.Name}({string.Join(", ", indices.Select(index => index.Name))})";
        string[] bodies = method.ReturnType.Name switch
        {
            nameof(Relation) => ["Relation.None", $"{indices[^1].Name}.Index % 2 == 0 ? Relation.None : {inherited}"],
            nameof(Boolean) => [$"!{inherited}"],
            nameof(Int32) => ["0", $"2 * {inherited}", $"{inherited} - 1"],
            nameof(Bus) => ["Buses.Last"],
            _ => ["0", $"{inherited} + 0.2", $"1.4 * {inherited}", $"0.6 * {inherited}"],
        };
        string parameters = string.Join(", ", indices.Select(index => $"{index.ParameterType.Name} {index.Name}"));
        string returns = string.Concat(
            bodies.Select(
                (body, i) => i < bodies.Length - 1 ? $"if (Variant.Value == {i}) return {body}; " : $"return {body};"
            )
        );
        return Subclass(
            routine,
            method.Name,
            $"protected override {method.ReturnType.FullName} {method.Name}({parameters}) {{ {returns} }}",
            bodies
        );
    }

    private static Mutant Subclass(Type routine, string member, string code, string[] variants)
    {
        string name = $"{routine.Name}_{member}";
        string source = $$"""
            public partial class {{name}} : {{routine.Name}}
            {
                [Param(Default = 0)] public partial Param Variant { get; }
                {{code}}
            }
            """;
        return new Mutant(name, source, variants);
    }
}
