namespace UcTyped;

/// <summary>Writes a file whole or not at all.</summary>
internal static class AtomicFile
{
    public static void Write(string path, Action<Stream> write)
    {
        string target = Path.GetFullPath(path);
        // Beside the target, since a rename is atomic only within one file system.
        string draft = $"{target}.{Path.GetRandomFileName()}.tmp";
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite))
                write(stream);
            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }
}
