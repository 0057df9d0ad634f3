namespace UcTyped.Cli;

/// <summary>Where one output goes: a file, a folder, a device or standard output.</summary>
/// <param name="option">The option that named it.</param>
/// <param name="path">The path as the user wrote it.</param>
internal sealed class Destination(string option, string path)
{
    public bool IsStandardOutput => path is "-" or "/dev/stdout";

    /// <summary>
    /// Such as /dev/null, or the pipe of a process substitution. Renaming a file over one would destroy it.
    /// </summary>
    public bool IsDevice => IsDevicePath(path) || IsDevicePath(Target);

    /// <summary>The full path, past any link: it is the file behind a link that gets replaced.</summary>
    public string Target => Resolve(path);

    public static string Resolve(string path)
    {
        var file = new FileInfo(Path.TrimEndingDirectorySeparator(path));
        return (file.LinkTarget is null ? null : file.ResolveLinkTarget(returnFinalTarget: true)?.FullName)
            ?? file.FullName;
    }

    public void Write(Action<Stream> write) =>
        Guard(() =>
        {
            if (!IsStandardOutput && !IsDevice)
            {
                AtomicFile.Write(Target, write);
                return;
            }
            using Stream stream = IsStandardOutput
                ? Console.OpenStandardOutput()
                : new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            write(stream);
        });

    /// <summary>For a writer that takes the path, and sees to it itself that files are whole.</summary>
    public void Fill(Action<string> write) => Guard(() => write(path));

    /// <summary>Runs an action on the file system, and words its failure for the user.</summary>
    public void Guard(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Refusal(
                error switch
                {
                    DirectoryNotFoundException or FileNotFoundException => "its folder does not exist",
                    UnauthorizedAccessException => "permission is denied",
                    PathTooLongException => "the name is too long",
                    // The runtime appends the path, which here is that of a temporary file.
                    _ => error.Message.Split(" : '")[0],
                }
            );
        }
    }

    public UsageException Refusal(string cause) => new($"{option}: cannot write '{path}': {cause}");

    private static bool IsDevicePath(string path) =>
        Path.GetFullPath(path) is var full
        && (
            OperatingSystem.IsWindows()
                ? full.StartsWith(@"\\.\", StringComparison.Ordinal)
                : full.StartsWith("/dev/", StringComparison.Ordinal)
                    && !full.StartsWith("/dev/shm/", StringComparison.Ordinal)
        );
}
