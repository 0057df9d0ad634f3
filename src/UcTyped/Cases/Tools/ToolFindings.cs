namespace UcTyped.Cases;

/// <summary>
/// The findings in another tool's file. Programs write those, so what is odd about one element is odd about hundreds:
/// a warning is given once, with their number.
/// </summary>
internal sealed class ToolFindings(FileFindings file)
{
    private readonly OrderedDictionary<(string Table, string? Key, string Cause), Alike> _warnings = [];

    public FileFindings File => file;

    public void Warn(ToolRecord record, string? key, string cause)
    {
        (string, string?, string) kind = (record.Origin.Table, key, cause);
        if (!_warnings.TryGetValue(kind, out Alike? alike))
            _warnings[kind] = alike = new Alike(record, []);
        alike.Rows.Add(record.Origin.Row);
    }

    /// <summary>Hands the warnings on, once the file is read.</summary>
    public void Finish()
    {
        foreach (((_, string? key, string cause), (ToolRecord first, HashSet<int> rows)) in _warnings)
        {
            string others = rows.Count > 1 ? $" (likewise {rows.Count - 1} more)" : "";
            file.Warn(first.Origin, key, first.About(cause) + others);
        }
    }

    private sealed record Alike(ToolRecord First, HashSet<int> Rows);
}
