namespace UcTyped.Cli;

/// <summary>Reads a file of any size line by line, as bytes.</summary>
internal static class LineReader
{
    /// <summary>
    /// Each line with its line feed, which only the last can lack. A line is valid until the next is asked for.
    /// </summary>
    public static IEnumerable<(long Offset, ReadOnlyMemory<byte> Line)> Read(Stream stream)
    {
        byte[] buffer = new byte[1 << 16];
        long offset = 0;
        int start = 0;
        int end = 0;
        while (true)
        {
            while (buffer.AsSpan(start..end).IndexOf((byte)'\n') + 1 is > 0 and int length)
            {
                yield return (offset, buffer.AsMemory(start, length));
                offset += length;
                start += length;
            }
            buffer.AsSpan(start..end).CopyTo(buffer);
            end -= start;
            start = 0;
            if (end == buffer.Length)
                Array.Resize(ref buffer, (int)Math.Min(2L * end, Array.MaxLength));
            int read = stream.Read(buffer, end, buffer.Length - end);
            if (read == 0)
                break;
            end += read;
        }
        if (end > 0)
            yield return (offset, buffer.AsMemory(0, end));
    }
}
