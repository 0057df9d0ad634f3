// MSBuild compiles this file by itself, against .NET Standard 2.0. It is no part of the library.
using System;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;
using Microsoft.Build.Framework;

/// <summary>
/// Copies a native library to a new name. Linux and macOS know a loaded library by a name written inside it (the
/// SONAME, the install name), and would hand it to anyone who needs the original. So that name is changed too.
/// </summary>
public sealed class RenameLibrary : Microsoft.Build.Utilities.Task
{
    // The linker signs a macOS library with a SHA-256 hash of each page of this size.
    private const int SignedPageSize = 4096;

    [Required]
    public string Source { get; set; }

    [Required]
    public string Destination { get; set; }

    public override bool Execute()
    {
        byte[] library = File.ReadAllBytes(Source);
        string extension = Path.GetExtension(Destination);
        if (extension == ".so")
            ReplaceName(library);
        else if (extension == ".dylib")
            ReplaceSignedName(library);
        Directory.CreateDirectory(Path.GetDirectoryName(Destination));
        File.WriteAllBytes(Destination, library);
        return true;
    }

    /// <summary>Overwrites the file's name where it first occurs, in the headers, and gives the offset.</summary>
    private int ReplaceName(byte[] library)
    {
        byte[] oldName = Encoding.ASCII.GetBytes(Path.GetFileName(Source) + '\0');
        byte[] newName = Encoding.ASCII.GetBytes(Path.GetFileName(Destination) + '\0');
        if (newName.Length != oldName.Length)
            throw new InvalidOperationException($"The name of {Destination} must be as long as that of {Source}.");
        int offset = IndexOf(library, oldName);
        if (offset < 0)
            throw new InvalidDataException($"{Source} does not hold its own name.");
        newName.CopyTo(library, offset);
        return offset;
    }

    /// <summary>macOS on Arm refuses a page that differs from its hash. The signature has no key.</summary>
    private void ReplaceSignedName(byte[] library)
    {
        byte[] oldHash = HashOfFirstPage(library);
        if (ReplaceName(library) + Path.GetFileName(Destination).Length > SignedPageSize)
            throw new InvalidDataException($"The install name of {Source} is not in its first page.");
        // A library for x64 need not be signed.
        int offset = IndexOf(library, oldHash);
        if (offset >= 0)
            HashOfFirstPage(library).CopyTo(library, offset);
    }

    private static byte[] HashOfFirstPage(byte[] library)
    {
        using (var sha = SHA256.Create())
            return sha.ComputeHash(library, 0, SignedPageSize);
    }

    private static int IndexOf(byte[] bytes, byte[] part)
    {
        for (int start = 0; start + part.Length <= bytes.Length; start++)
        {
            if (bytes[start] == part[0] && new ArraySegment<byte>(bytes, start, part.Length).SequenceEqual(part))
                return start;
        }
        return -1;
    }
}
