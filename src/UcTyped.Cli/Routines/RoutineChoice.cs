using System.Reflection;

namespace UcTyped.Cli;

/// <summary>A routine that the tool can run.</summary>
/// <param name="Name">Its class's name.</param>
/// <param name="Info">Gives its reference.</param>
/// <param name="Create">Makes one over a case.</param>
internal sealed record RoutineChoice(string Name, Func<RoutineInfo> Info, Func<Case, UC> Create)
{
    public static IEnumerable<RoutineChoice> BuiltIn =>
        BuiltInRoutines.Names.Select(name => new RoutineChoice(
            name,
            () => BuiltInRoutines.InfoOf(name),
            data => BuiltInRoutines.Create(data, name)
        ));

    /// <summary>Null for a built-in routine.</summary>
    public Type? OwnType { get; private init; }

    public static RoutineChoice Of(Type type) =>
        new(type.Name, () => InfoOf(type), data => Construct(type, data)) { OwnType = type };

    // A subclass that declares nothing has no reference of its own.
    private static RoutineInfo InfoOf(Type? type) =>
        type is null
            ? throw new UsageException("the routine was built without UcTyped's generator")
            : type.GetProperty("Info", BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly)
                ?.GetValue(null) as RoutineInfo
                ?? InfoOf(type.BaseType);

    private static UC Construct(Type type, Case data)
    {
        if (!type.IsSubclassOf(typeof(UC)))
            throw new UsageException($"{type.Name} does not derive from UC, so the tool can only describe it");
        ConstructorInfo constructor = Array.Find(
            type.GetConstructors(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic),
            TakesACase
        ) ?? throw new UsageException($"{type.Name} has no constructor that takes just a Case");
        object?[] arguments = [data, .. constructor.GetParameters().Skip(1).Select(_ => Type.Missing)];
        return (UC)constructor.Invoke(BindingFlags.DoNotWrapExceptions, binder: null, arguments, culture: null);

        static bool TakesACase(ConstructorInfo constructor) =>
            constructor.GetParameters() is [{ } first, .. var rest]
            && first.ParameterType == typeof(Case)
            && Array.TrueForAll(rest, other => other.IsOptional);
    }
}
