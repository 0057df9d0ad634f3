namespace UcTyped.Cases;

/// <summary>What a file may ask of the readers. docs/cases.md states the same figures.</summary>
internal static class CaseLimits
{
    public const int Megabyte = 1 << 20;
    public const int FileBytes = 512 * Megabyte;
    public const int UnpackedBytes = 1024 * Megabyte;
    public const int Nesting = 64;
    public const int Tables = 4096;
    public const int Columns = 16_384;

    /// <summary>Almost two years of minutes.</summary>
    public const int ProfileRows = 1_000_000;

    /// <summary>
    /// Values that the arithmetic of a MATPOWER file may compute, those on the way to a result included.
    /// </summary>
    public const int ComputedCells = 10_000_000;

    /// <summary>Rows times columns, summed over a case's tables.</summary>
    public const int Cells = 50_000_000;

    /// <summary>Cells from A1 to each sheet's far corner, summed over a workbook.</summary>
    public const long SheetSpan = 2_000_000_000;

    /// <summary>Errors, and likewise warnings, that are listed one by one.</summary>
    public const int Problems = 1000;
}
