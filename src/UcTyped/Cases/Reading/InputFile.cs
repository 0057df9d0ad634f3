namespace UcTyped.Cases;

/// <summary>Brings a file's bytes into memory, within the limit on size.</summary>
internal static class InputFile
{
    public static bool HasExtension(string? path, string extension) =>
        path?.EndsWith(extension, StringComparison.OrdinalIgnoreCase) ?? false;

    public static ArraySegment<byte> Read(string path) => Read(path, stream => Read(stream, path));

    /// <summary>Opens a file for <paramref name="read"/>, and words whatever goes wrong.</summary>
    public static ArraySegment<byte> Read(string path, Func<Stream, ArraySegment<byte>> read)
    {
        if (Directory.Exists(path))
            throw new FileFindings(path).Fatal("this is a folder, not a file");
        try
        {
            // Excel holds a workbook open for writing while it shows it.
            using var stream = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete,
                bufferSize: 0
            );
            return read(stream);
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw new FileFindings(path.Length == 0 ? null : path).Fatal(
                error switch
                {
                    FileNotFoundException or DirectoryNotFoundException => "there is no such file",
                    UnauthorizedAccessException => "permission to read the file is denied",
                    ArgumentException => $"{FileFindings.Quote(path)} is not a file name",
                    _ => $"the file cannot be read: {error.Message}",
                }
            );
        }
    }

    public static ArraySegment<byte> Read(Stream stream, string? name)
    {
        long expected = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0;
        if (expected > CaseLimits.FileBytes)
            throw TooLarge(name);
        // One byte to spare, so that the end shows without growing the buffer.
        var buffer = new byte[Math.Max(expected + 1, 4096)];
        int length = 0;
        while (stream.Read(buffer, length, buffer.Length - length) is > 0 and int read)
        {
            length += read;
            if (length > CaseLimits.FileBytes)
                throw TooLarge(name);
            if (length == buffer.Length)
                Array.Resize(ref buffer, 2L * length < CaseLimits.FileBytes ? 2 * length : CaseLimits.FileBytes + 1);
        }
        return new ArraySegment<byte>(buffer, 0, length);
    }

    private static CaseException TooLarge(string? name) =>
        new FileFindings(name).Fatal(
            $"the file is larger than the limit of {CaseLimits.FileBytes / CaseLimits.Megabyte} MB"
        );
}
