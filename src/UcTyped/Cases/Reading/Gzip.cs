using System.Buffers.Binary;
using System.IO.Compression;

namespace UcTyped.Cases;

/// <summary>Unpacks gzip, within the limit on a file's size.</summary>
internal static class Gzip
{
    // The header's ten bytes, an empty block's two, and the checksum and length.
    private const int ShortestFile = 20;

    /// <summary>The content of a packed file, or the bytes as they are.</summary>
    public static ArraySegment<byte> Unpack(ArraySegment<byte> bytes, FileFindings findings)
    {
        if (bytes.AsSpan() is not [0x1F, 0x8B, ..])
            return bytes;
        const string Damaged = "the gzip file is damaged or truncated";
        try
        {
            using var packed = new GZipStream(
                new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count),
                CompressionMode.Decompress
            );
            ArraySegment<byte> content = InputFile.Read(packed, findings.File);

            // The stream ends without a word where a file is cut off. A whole file ends with the length of its last
            // part.
            if (
                bytes.Count < ShortestFile
                || BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan()[^4..]) > content.Count
            )
            {
                throw findings.Fatal(Damaged);
            }
            return content;
        }
        catch (InvalidDataException)
        {
            throw findings.Fatal(Damaged);
        }
        catch (CaseException error) when (error.Problems is not [.., { Cause: Damaged }])
        {
            throw findings.Fatal(
                $"unpacked, the file is larger than the limit of {CaseLimits.FileBytes / CaseLimits.Megabyte} MB"
            );
        }
    }
}
