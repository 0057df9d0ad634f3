namespace UcTyped.Cases;

/// <summary>Brings a profile into memory, unless it has too many rows for any model.</summary>
internal static class ProfileFile
{
    private const int BlockBytes = 1 << 16;

    public static ArraySegment<byte> Read(string path) => InputFile.Read(path, stream =>
        {
            if (stream.CanSeek)
            {
                RequireFewRows(stream, path);
                stream.Position = 0;
                return InputFile.Read(stream, path);
            }
            // A pipe can be read only once.
            ArraySegment<byte> bytes = InputFile.Read(stream, path);
            using var copy = new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count);
            RequireFewRows(copy, path);
            return bytes;
        });

    public static CaseException TooLong(string? path) =>
        new FileFindings(path).Fatal(
            $"the profile has more than the limit of {CaseLimits.ProfileRows / 1_000_000} million rows; "
                + "each row is a slot, so keep the rows of the horizon to be solved"
        );

    /// <summary>Counts the lines that hold a value, in any encoding, without keeping them.</summary>
    private static void RequireFewRows(Stream stream, string path)
    {
        var block = new byte[BlockBytes];
        int rows = 0;
        bool hasValue = false;
        for (long total = 0; total <= CaseLimits.FileBytes && stream.Read(block) is > 0 and int read; total += read)
        {
            foreach (byte letter in block.AsSpan(0, read))
            {
                bool endsLine = letter is (byte)'\n' or (byte)'\r';
                bool isValue = letter > ' ' && letter is not ((byte)',' or (byte)';' or (byte)'"');
                rows += isValue && !hasValue ? 1 : 0;
                hasValue = !endsLine && (hasValue || isValue);
            }
            if (rows > CaseLimits.ProfileRows)
                throw TooLong(path);
        }
    }
}
