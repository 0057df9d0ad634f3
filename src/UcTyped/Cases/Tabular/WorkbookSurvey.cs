using System.IO.Compression;
using System.Xml;

namespace UcTyped.Cases;

/// <summary>
/// Looks through a workbook before ExcelDataReader does, which puts no bound on what it unpacks and returns error cells
/// and formulas without a value as blanks.
/// </summary>
internal static class WorkbookSurvey
{
    private const string WorkbookPart = "xl/workbook.xml";

    /// <summary>The worksheets by name. Chart sheets are left out.</summary>
    public static Dictionary<string, SheetSurvey> Take(Stream package, FileFindings findings)
    {
        using var archive = new ZipArchive(package, ZipArchiveMode.Read, leaveOpen: true);
        Dictionary<string, ZipArchiveEntry> parts = new(StringComparer.OrdinalIgnoreCase);
        long unpacked = 0;
        foreach (ZipArchiveEntry entry in archive.Entries)
        {
            // ZipArchive never unpacks more than an entry declares, so the declared sizes are a true bound.
            if (
                entry.Length is < 0 or > CaseLimits.UnpackedBytes
                || (unpacked += entry.Length) > CaseLimits.UnpackedBytes
            )
            {
                throw findings.Fatal(
                    $"the workbook unpacks to more than the limit of "
                        + $"{CaseLimits.UnpackedBytes / CaseLimits.Megabyte} MB"
                );
            }
            if (!parts.TryAdd(entry.FullName.Replace('\\', '/'), entry))
                throw new InvalidDataException($"it holds {entry.FullName} twice");
        }
        if (!parts.TryGetValue(WorkbookPart, out ZipArchiveEntry? workbook))
        {
            throw findings.Fatal(
                "this is a zip archive, but not an .xlsx workbook; if it is an .ods or .xlsb file, save it as .xlsx"
            );
        }

        Dictionary<string, string> targets = [];
        foreach (XmlReader link in Elements(Part("xl/_rels/workbook.xml.rels"), "Relationship", findings))
        {
            if (
                link["Id"] is { } id
                && link["Target"] is { } target
                && InputFile.HasExtension(link["Type"], "/worksheet")
            )
            {
                targets[id] = target.StartsWith('/') ? target[1..] : $"xl/{target}";
            }
        }

        Dictionary<string, SheetSurvey> sheets = [];
        HashSet<ZipArchiveEntry> surveyed = [];
        bool awaitsCalculation = Elements(workbook, "calcPr", findings)
            .Any(settings => settings["fullCalcOnLoad"] is "1" or "true");
        long span = 0;
        foreach (XmlReader sheet in Elements(workbook, "sheet", findings))
        {
            if (sheet.NamespaceURI.Contains("purl.oclc.org", StringComparison.Ordinal))
            {
                throw findings.Fatal(
                    "this is a Strict Open XML workbook: save it as an ordinary Excel workbook (.xlsx)"
                );
            }
            string name = sheet["name"] ?? "";
            string? id = sheet["id", "http://schemas.openxmlformats.org/officeDocument/2006/relationships"];
            if (!targets.TryGetValue(id ?? "", out string? path))
                continue;
            if (sheets.Count == CaseLimits.Tables)
                throw findings.Fatal($"the case has more than the limit of {CaseLimits.Tables} tables");
            if (!surveyed.Add(Part(path)))
                throw new InvalidDataException($"two sheets share {path}");
            using XmlReader xml = Open(Part(path));
            if (!sheets.TryAdd(name, new SheetSurvey(xml, name, findings) { AwaitsCalculation = awaitsCalculation }))
                throw findings.Fatal("two sheets have this name", name);
            if ((span += sheets[name].Span) > CaseLimits.SheetSpan)
            {
                throw findings.Fatal(
                    "the sheets span more than the limit of 2 billion cells, "
                        + "empty ones included: delete the stray rows and columns",
                    name
                );
            }
        }
        return sheets;

        ZipArchiveEntry Part(string path) =>
            parts.GetValueOrDefault(path) ?? throw new InvalidDataException($"{path} is missing");
    }

    /// <summary>Moves to the next node, within the limit on nesting.</summary>
    public static bool Advance(XmlReader xml, FileFindings findings) =>
        xml.Depth <= CaseLimits.Nesting
            ? xml.Read()
            : throw findings.Fatal(
                $"the workbook's XML is nested deeper than the limit of {CaseLimits.Nesting} levels"
            );

    private static IEnumerable<XmlReader> Elements(ZipArchiveEntry part, string name, FileFindings findings)
    {
        using XmlReader xml = Open(part);
        while (Advance(xml, findings))
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == name)
                yield return xml;
        }
    }

    private static XmlReader Open(ZipArchiveEntry part) =>
        XmlReader.Create(
            part.Open(),
            new XmlReaderSettings
            {
                CloseInput = true,
                DtdProcessing = DtdProcessing.Prohibit,
                IgnoreComments = true,
            }
        );
}
