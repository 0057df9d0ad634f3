namespace UcTyped.Cli;

/// <summary>
/// Checks before a long solve that each output can be written, and would replace neither an input nor another output.
/// </summary>
internal sealed class OutputPaths
{
    private readonly Dictionary<string, string> _uses = new(
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase
    );

    public OutputPaths(params string?[] inputs)
    {
        foreach (string? input in inputs)
        {
            if (System.IO.File.Exists(input))
                _uses[Destination.Resolve(input)] = "it is an input, and would be lost";
        }
    }

    public bool UsesStandardOutput { get; private set; }

    /// <summary>Null when the option is not given.</summary>
    public Destination? File(string option, string? path) => Claim(option, path, destination =>
        {
            if (destination.IsStandardOutput)
            {
                if (UsesStandardOutput)
                    throw destination.Refusal("only one output can go to standard output");
                UsesStandardOutput = true;
                return;
            }
            if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path!))
                throw destination.Refusal("it is a folder; give a file name");
            if (destination.IsDevice)
            {
                if (!System.IO.File.Exists(path))
                    throw destination.Refusal("there is no such device");
                return;
            }
            Reserve(option, destination);
            // A rename would replace even a file that is read-only.
            if (System.IO.File.Exists(destination.Target) && new FileInfo(destination.Target).IsReadOnly)
                throw destination.Refusal("it is read-only");
            Probe(destination.Target);
        });

    /// <summary>Null when the option is not given. The folder is not made until it is written.</summary>
    public Destination? Folder(string option, string? path) => Claim(option, path, destination =>
        {
            if (destination.IsStandardOutput)
                throw destination.Refusal("give a folder");
            Reserve(option, destination);
            string existing = destination.Target;
            while (!Path.Exists(existing))
                existing = Path.GetDirectoryName(existing) ?? throw new DirectoryNotFoundException();
            if (!Directory.Exists(existing))
                throw destination.Refusal($"{existing} is a file, not a folder");
            Probe(Path.Combine(existing, "uctyped"));
        });

    private static Destination? Claim(string option, string? path, Action<Destination> check)
    {
        if (path is null)
            return null;
        var destination = new Destination(option, path);
        if (string.IsNullOrWhiteSpace(path))
            throw destination.Refusal("the name is empty");
        destination.Guard(() => check(destination));
        return destination;
    }

    private static void Probe(string target) =>
        new FileStream(
            $"{target}.{Path.GetRandomFileName()}.tmp",
            FileMode.CreateNew,
            FileAccess.Write,
            FileShare.None,
            0,
            FileOptions.DeleteOnClose
        ).Dispose();

    private void Reserve(string option, Destination destination)
    {
        if (!_uses.TryAdd(destination.Target, $"{option} writes it too"))
            throw destination.Refusal(_uses[destination.Target]);
    }
}
