using System.Diagnostics;
using System.Reflection;
using System.Runtime.Loader;

namespace UcTyped.Cli;

/// <summary>
/// Loads a user's assembly with its own dependencies, and with the tool's UcTyped in place of its own.
/// </summary>
internal sealed class RoutineLoadContext(string path) : AssemblyLoadContext(path)
{
    private readonly AssemblyDependencyResolver _resolver = new(path);

    public static bool IsShared(AssemblyName name) => name.Name is "UcTyped" or "UcTyped.Core" or "UcTyped.Cluster";

    /// <summary>Words a failure that a user's assembly caused; null for any other.</summary>
    public static string? Explain(Exception error)
    {
        if (All.OfType<RoutineLoadContext>().FirstOrDefault() is not { } context)
            return null;
        string file = Path.GetFileName(context.Name!);
        Exception cause = error.GetBaseException();
        return cause switch
        {
            FileNotFoundException { FileName: { } name } when name.Contains(", Version=", StringComparison.Ordinal) =>
                $"{file} needs the assembly {name.Split(',')[0]}, which is not beside it; "
                    + $"publish the project, or set EnableDynamicLoading in it",
            TypeLoadException or MissingMemberException or FileLoadException =>
                $"{file} does not fit this version of uctyped, so build it again: {cause.Message}",
            _ when error
                    is CaseException
                        or ModelException
                        or SolverException
                        or UsageException
                        or OutOfMemoryException => null,
            _ => new StackTrace(cause).GetFrames().Select(frame => frame.GetMethod()).FirstOrDefault(IsUsers)
                is { } method
                ? $"{file}: {method.DeclaringType?.Name}.{method.Name} failed: {cause.Message} ({cause.GetType().Name})"
                : null,
        };

        bool IsUsers(MethodBase? method) => method is not null && GetLoadContext(method.Module.Assembly) == context;
    }

    protected override Assembly? Load(AssemblyName assemblyName) =>
        !IsShared(assemblyName)
        && !IsToolsOrleans(assemblyName)
        && _resolver.ResolveAssemblyToPath(assemblyName) is { } found
            ? LoadFromAssemblyPath(found)
            : null;

    protected override nint LoadUnmanagedDll(string unmanagedDllName) =>
        _resolver.ResolveUnmanagedDllToPath(unmanagedDllName) is { } found ? LoadUnmanagedDllFromPath(found) : 0;

    /// <summary>Orleans takes in every copy of itself in the process, and with two a node never answers.</summary>
    private static bool IsToolsOrleans(AssemblyName name) =>
        name.Name?.StartsWith("Orleans.", StringComparison.Ordinal) == true
        && File.Exists(Path.Combine(AppContext.BaseDirectory, $"{name.Name}.dll"));
}
