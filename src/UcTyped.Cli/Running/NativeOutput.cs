using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace UcTyped.Cli;

/// <summary>
/// Points file descriptor 1 at the null device for a while, since HiGHS sometimes calls printf with its log off. Until
/// it is disposed, write to <see cref="Original"/> and not to the console's standard output.
/// </summary>
internal sealed partial class NativeOutput : IDisposable
{
    private const int StandardOutput = 1;
    private const int WriteOnly = 1;

    private readonly int _saved;
    private Stream? _original;

    private NativeOutput()
    {
        // On Unix the console's stream holds a duplicate of the descriptor. On Windows it holds the handle that is
        // about to be closed.
        _original = OperatingSystem.IsWindows() ? null : Console.OpenStandardOutput();
        _saved = OperatingSystem.IsWindows() ? Windows.Dup(StandardOutput) : Unix.Dup(StandardOutput);
        if (_saved < 0)
            return;
        int sink = OperatingSystem.IsWindows() ? Windows.Open("NUL", WriteOnly) : Unix.Open("/dev/null", WriteOnly);
        if (sink >= 0)
            MoveToStandardOutput(sink);
    }

    /// <summary>What was standard output.</summary>
    public Stream Original =>
        _original ??=
            _saved < 0
                ? Stream.Null
                : new FileStream(
                    new SafeFileHandle(Windows.HandleOf(_saved), ownsHandle: false),
                    FileAccess.Write,
                    bufferSize: 0
                );

    public static NativeOutput Mute() => new();

    public void Dispose()
    {
        _original?.Dispose();
        if (_saved >= 0)
            MoveToStandardOutput(_saved);
    }

    /// <summary>
    /// C's buffers are emptied first, or what they hold would reach the new target when the process ends.
    /// </summary>
    private static void MoveToStandardOutput(int descriptor)
    {
        _ = OperatingSystem.IsWindows() ? Windows.Flush(0) : Unix.Flush(0);
        _ = OperatingSystem.IsWindows()
            ? Windows.Dup2(descriptor, StandardOutput)
            : Unix.Dup2(descriptor, StandardOutput);
        _ = OperatingSystem.IsWindows() ? Windows.Close(descriptor) : Unix.Close(descriptor);
    }

    private static partial class Unix
    {
        private const string Library = "libc";

        [LibraryImport(Library, EntryPoint = "open", StringMarshalling = StringMarshalling.Utf8)]
        public static partial int Open(string path, int flags);

        [LibraryImport(Library, EntryPoint = "dup")]
        public static partial int Dup(int descriptor);

        [LibraryImport(Library, EntryPoint = "dup2")]
        public static partial int Dup2(int from, int to);

        [LibraryImport(Library, EntryPoint = "close")]
        public static partial int Close(int descriptor);

        [LibraryImport(Library, EntryPoint = "fflush")]
        public static partial int Flush(nint stream);
    }

    private static partial class Windows
    {
        // The C runtime that highs.dll links to.
        private const string Library = "ucrtbase";

        [LibraryImport(Library, EntryPoint = "_open", StringMarshalling = StringMarshalling.Utf8)]
        public static partial int Open(string path, int flags);

        [LibraryImport(Library, EntryPoint = "_dup")]
        public static partial int Dup(int descriptor);

        [LibraryImport(Library, EntryPoint = "_dup2")]
        public static partial int Dup2(int from, int to);

        [LibraryImport(Library, EntryPoint = "_close")]
        public static partial int Close(int descriptor);

        [LibraryImport(Library, EntryPoint = "fflush")]
        public static partial int Flush(nint stream);

        [LibraryImport(Library, EntryPoint = "_get_osfhandle")]
        public static partial nint HandleOf(int descriptor);
    }
}
