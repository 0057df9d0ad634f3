using System.Text;
using System.Text.Json;

namespace UcTyped.Cases;

/// <summary>Tells the formats apart by their content, and hands each to its reader.</summary>
internal static class CaseReader
{
    private const string Formats =
        "a case is an AMS workbook (.xlsx) or JSON file, "
        + "a MATPOWER file (.m) or a JSON file of pglib-uc, Egret or UnitCommitment.jl";

    public static Case Read(ArraySegment<byte> bytes, string? name)
    {
        var findings = new FileFindings(name);
        bytes = Gzip.Unpack(bytes, findings);
        List<Table> tables = bytes.AsSpan() switch
        {
            _ when WorkbookReader.Recognises(bytes) => WorkbookReader.Read(bytes, findings),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => throw findings.Fatal(
                "this is an old (.xls) or password-protected Office file: save it as a plain .xlsx workbook"
            ),
            [0x1F, 0x8B, ..] => throw findings.Fatal("the file is compressed with gzip twice: unpack it once"),
            _ when bytes.AsSpan().StartsWith("MATLAB "u8) => throw findings.Fatal(
                "this is a binary MATLAB file: write it as a .m file with MATPOWER's savecase"
            ),
            _ when bytes.AsSpan().StartsWith("%PDF"u8) => throw findings.Fatal($"this is a PDF document; {Formats}"),
            _ => ReadText(
                TextDecoding.ToUtf8(bytes)
                    ?? throw findings.Fatal($"the file is neither text nor a workbook; {Formats}"),
                findings
            ),
        };
        return Checked(tables, findings);
    }

    /// <summary>Reads a folder of CSV files: RTS-GMLC's, or one for each of our tables.</summary>
    public static Case ReadFolder(string folder, DateOnly? from, int? days)
    {
        var findings = new FileFindings(folder);
        try
        {
            if (RtsReader.SourceIn(folder) is { } source)
                return Checked(RtsReader.Read(source, from, days ?? 1, findings), findings);
            if (from is not null || days is not null)
            {
                throw findings.Fatal(
                    "days are chosen from RTS-GMLC's source folder, and this is none: it has no timeseries_pointers.csv"
                );
            }
            return Checked(new FolderReader(folder, findings).Read(), findings);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw findings.Fatal($"the folder cannot be read: {error.Message}");
        }
    }

    private static Case Checked(List<Table> tables, FileFindings findings)
    {
        HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
        foreach (Table table in tables.Where(table => !names.Add(table.Name)))
        {
            findings.Error(
                "two tables have this name (letter case and stray spaces do not tell names apart)",
                table.Name
            );
        }
        findings.ThrowIfErrors();
        return new Case(tables, findings.File, findings.Problems);
    }

    private static List<Table> ReadText(ReadOnlyMemory<byte> utf8, FileFindings findings)
    {
        ReadOnlySpan<byte> text = utf8.Span.TrimStart(" \t\r\n"u8);
        if (text.IsEmpty)
            throw findings.Fatal("the file is empty");
        if (text[0] == '<')
            throw findings.Fatal($"this is an HTML or XML document, perhaps a saved web page; {Formats}");
        if (text.StartsWith("version https://git-lfs"u8))
            throw findings.Fatal("this is a Git LFS pointer, not the file it stands for: run 'git lfs pull'");
        if (text[0] is (byte)'{' or (byte)'/')
            return ReadJson(utf8, findings);
        if (
            InputFile.HasExtension(findings.File, ".m")
            || text.IndexOf("mpc."u8) >= 0
            || text[0] == '%'
            || text.StartsWith("function"u8)
        )
        {
            return MatpowerReader.Read(Encoding.UTF8.GetString(utf8.Span), findings);
        }
        if (text[0] == '[' || InputFile.HasExtension(findings.File, ".json"))
            return ReadJson(utf8, findings);
        throw findings.Fatal(
            InputFile.HasExtension(findings.File, ".csv")
                ? $"a CSV file can be a case's load profile, but not the case, which may be a folder of them; {Formats}"
                : $"the file is text of an unknown kind; {Formats}"
        );
    }

    private static List<Table> ReadJson(ReadOnlyMemory<byte> utf8, FileFindings findings)
    {
        using JsonDocument document = JsonText.Parse(utf8, findings);
        JsonElement root = document.RootElement;
        if (root.ValueKind != JsonValueKind.Object)
            throw findings.Fatal("a JSON case is an object that maps each table's name to a list of rows");
        try
        {
            if (EgretReader.Recognises(root))
                return EgretReader.Read(root, findings);
            if (UcjlReader.Recognises(root))
                return UcjlReader.Read(root, findings);
            return PglibReader.Recognises(root)
                ? PglibReader.Read(root, findings)
                : JsonCaseReader.Read(root, findings);
        }
        catch (InvalidOperationException error)
        {
            // The parser checks \u escapes only when a string is asked for.
            throw findings.Fatal($"a JSON string is not valid: {error.Message}");
        }
    }
}
