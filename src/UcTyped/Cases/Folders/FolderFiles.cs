namespace UcTyped.Cases;

/// <summary>Tells the files of a folder that hold tables from litter, and names those that nothing has read.</summary>
internal static class FolderFiles
{
    // Enough to recognise a subfolder by.
    private const int FilesNamed = 3;

    // Deeper than people sort their files, and an end to links that lead in a circle.
    private const int DeepestFolder = 4;

    private static readonly string[] Endings = [".csv", ".tsv", ".txt", ".xlsx", ".gz"];
    private static readonly string[] LitterEndings = [".md", ".lock", ".tmp", "~", ":Zone.Identifier"];
    private static readonly string[] LitterNames = ["readme", "license", "licence", "notice", "thumbs", "desktop"];

    /// <summary>The files that are not hidden, those in plain CSV first.</summary>
    public static IEnumerable<string> In(string folder) =>
        Directory
            .EnumerateFiles(folder)
            .Where(file => !IsHidden(file))
            .OrderBy(file => !IsCsv(file))
            .ThenBy(file => file, StringComparer.Ordinal);

    public static bool IsCsv(string path) =>
        InputFile.HasExtension(path, ".csv") || InputFile.HasExtension(path, ".csv.gz");

    /// <summary>Whether the file has an ending under which tables are saved.</summary>
    public static bool MayHoldTable(string path) => Stem(path) != Path.GetFileName(path);

    /// <summary>The file's name without such endings, of which an editor may have added a second.</summary>
    public static string Stem(string path)
    {
        string name = Path.GetFileName(path);
        while (Array.Find(Endings, ending => InputFile.HasExtension(name, ending)) is { } found)
            name = name[..^found.Length];
        return name;
    }

    /// <summary>The file at a relative path, whatever its letter case and slashes, and under any such ending.</summary>
    public static string? Find(string folder, string relative)
    {
        string[] parts = relative.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries);
        if (parts.Length == 0)
            return null;
        string? found = folder;
        foreach (string part in parts[..^1].TakeWhile(_ => Directory.Exists(found)))
        {
            string exact = Path.Combine(found!, part);
            found = Directory.Exists(exact)
                ? exact
                : Directory
                    .EnumerateDirectories(found!)
                    .Order(StringComparer.Ordinal)
                    .FirstOrDefault(entry => AreAlike(Path.GetFileName(entry), part));
        }
        if (!Directory.Exists(found))
            return null;
        string named = Path.Combine(found, parts[^1]);
        found = File.Exists(named) ? named : In(found).FirstOrDefault(file => AreAlike(Stem(file), Stem(named)));
        return found is null ? null : Path.GetFullPath(found);
    }

    public static WrittenTable Open(string path, TableShape shape, FileFindings findings)
    {
        ArraySegment<byte> bytes = InputFile.Read(path);
        WrittenTable table = TableFile.Read(bytes, shape, findings.About(path));
        // A table with no columns is saved as one line break.
        if (table.Header.Length == 0 && !bytes.AsSpan().SequenceEqual("\r\n"u8))
            table.Findings.Warn("the file is empty, so it gives the case nothing", shape.Name);
        return table;
    }

    /// <summary>Warns of each other file in a folder, and once of each subfolder that has any.</summary>
    /// <param name="folder">The folder.</param>
    /// <param name="isAccountedFor">Whether a file has been read, or is left out for a known reason.</param>
    /// <param name="rule">Which files are read, in words.</param>
    /// <param name="findings">Receives the warnings.</param>
    public static void WarnOfUnread(
        string folder,
        Func<string, bool> isAccountedFor,
        string rule,
        FileFindings findings
    )
    {
        foreach (string file in In(folder).Where(IsUnread))
            findings.About(file).Warn($"the file is not read: {rule}");
        foreach (string inner in Subfolders(folder))
        {
            string[] names =
            [
                .. Within(inner, DeepestFolder)
                    .Where(IsUnread)
                    .Take(FilesNamed + 1)
                    .Select(file => FileFindings.Quote(Path.GetRelativePath(inner, file))),
            ];
            string list = string.Join(", ", names.Take(FilesNamed)) + (names.Length > FilesNamed ? " and others" : "");
            if (names.Length > 0)
                findings.About(inner).Warn($"this subfolder has files that are not read ({list}): {rule}");
        }

        bool IsUnread(string file) => !IsLitter(file) && !isAccountedFor(file);
    }

    private static IEnumerable<string> Subfolders(string folder) =>
        Directory.EnumerateDirectories(folder).Where(inner => !IsHidden(inner)).Order(StringComparer.Ordinal);

    private static IEnumerable<string> Within(string folder, int depth)
    {
        try
        {
            string[] inner = depth > 1 ? [.. Subfolders(folder)] : [];
            return In(folder).ToArray().Concat(inner.SelectMany(deeper => Within(deeper, depth - 1)));
        }
        catch (UnauthorizedAccessException)
        {
            // What is closed to the user is no part of the case.
            return [];
        }
    }

    private static bool AreAlike(string first, string second) =>
        first.Equals(second, StringComparison.OrdinalIgnoreCase);

    // Spreadsheets, file managers and archivers leave locks and forks whose names begin so.
    private static bool IsHidden(string path) =>
        Path.GetFileName(path) is ['.' or '~', ..] or "__MACOSX" or "__pycache__";

    private static bool IsLitter(string file) =>
        LitterEndings.Any(ending => InputFile.HasExtension(file, ending))
        || LitterNames.Contains(Path.GetFileNameWithoutExtension(file), StringComparer.OrdinalIgnoreCase);
}
