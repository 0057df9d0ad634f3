using System.CommandLine;
using System.Reflection;

namespace UcTyped.Cli;

/// <summary>The option <c>--assembly</c>, and the finding of routines by name with or without it.</summary>
internal sealed class AssemblyOption
{
    private readonly Option<string?> _assembly = new("--assembly")
    {
        HelpName = "FILE.dll",
        Description = "A built project that has routines of your own. Its code is run.",
    };
    private RoutineChoice[]? _own;

    public AssemblyOption(Command command) => command.Add(_assembly);

    public string? Input(ParseResult parsed) => parsed.GetValue(_assembly);

    /// <summary>The assembly's routines, and then the built-in ones.</summary>
    public RoutineChoice[] All(ParseResult parsed) => [.. Own(parsed), .. RoutineChoice.BuiltIn];

    /// <summary>The routine of a name, or with none the assembly's only one. Null when the case is to decide.</summary>
    public RoutineChoice? Find(ParseResult parsed, string? name)
    {
        if (name is null)
        {
            return Own(parsed) switch
            {
                [] => null,
                [RoutineChoice only] => only,
                var several => throw new UsageException(
                    $"{Input(parsed)} has several routines, so name one with --routine: "
                        + $"{string.Join(", ", several.Select(own => own.Name))}"
                ),
            };
        }
        RoutineChoice[] all = All(parsed);
        RoutineChoice[] named = Array.FindAll(all, known => IsName(known.Name) || IsName(known.OwnType?.FullName));
        if (named is [_, { OwnType: not null }, ..])
        {
            throw new UsageException(
                $"'{name}' names several routines; give one of "
                    + $"{string.Join(", ", named.Select(known => known.OwnType?.FullName).OfType<string>())}"
            );
        }
        string[] names = Array.ConvertAll(all, known => known.Name);
        return named.FirstOrDefault()
            ?? throw new UsageException(
                $"there is no routine "
                    + $"'{name}'{(Spelling.Suggest(name, names) is { Length: > 0 } hint ? hint : ".")} "
                    + $"The routines are {string.Join(", ", names)}."
            );

        bool IsName(string? known) => name.Equals(known, StringComparison.OrdinalIgnoreCase);
    }

    private static RoutineChoice[] Load(string path)
    {
        if (!File.Exists(path))
            throw Refusal("there is no such file");
        try
        {
            Assembly assembly = new RoutineLoadContext(Path.GetFullPath(path)).LoadFromAssemblyPath(
                Path.GetFullPath(path)
            );
            Version own = typeof(UC).Assembly.GetName().Version!;
            if (
                Array.Find(assembly.GetReferencedAssemblies(), name =>
                    RoutineLoadContext.IsShared(name) && name.Version > own
                ) is
                { } later
            )
            {
                throw Refusal(
                    $"it was built with UcTyped {later.Version!.ToString(3)}, "
                        + $"and this tool is {own.ToString(3)}; update the tool"
                );
            }
            RoutineChoice[] routines = [.. TypesOf(assembly).Where(IsRoutine).Select(RoutineChoice.Of)];
            return routines.Length > 0 ? routines : throw Refusal("it has no routine");
        }
        catch (ReflectionTypeLoadException error)
        {
            throw new UsageException(RoutineLoadContext.Explain(error.LoaderExceptions[0]!) ?? error.Message);
        }
        catch (BadImageFormatException)
        {
            throw Refusal("it is not a .NET assembly that can run here; give the .dll from the project's bin folder");
        }
        catch (InvalidOperationException error)
        {
            throw Refusal($"its list of dependencies cannot be read: {error.Message}");
        }

        UsageException Refusal(string cause) => new($"--assembly: {path}: {cause}");
    }

    private static bool IsRoutine(Type? type) =>
        type is { IsAbstract: false, ContainsGenericParameters: false } && type.IsSubclassOf(typeof(Routine));

    /// <summary>An application's other classes may need frameworks that the tool has not.</summary>
    private static IEnumerable<Type> TypesOf(Assembly assembly)
    {
        try
        {
            return assembly.GetTypes();
        }
        catch (ReflectionTypeLoadException error) when (Array.Exists(error.Types, IsRoutine))
        {
            return error.Types.OfType<Type>();
        }
    }

    private RoutineChoice[] Own(ParseResult parsed) => _own ??= Input(parsed) is { } path ? Load(path) : [];
}
