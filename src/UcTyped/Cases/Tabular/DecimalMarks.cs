namespace UcTyped.Cases;

/// <summary>The marks that a file's numbers show.</summary>
[Flags]
internal enum DecimalMarks
{
    None = 0,
    Point = 1,
    Comma = 2,
    Both = Point | Comma,

    /// <summary>Some number separates its thousands by the mark that is not its decimal one, as 2.100,5 does.</summary>
    Grouped = 4,
}
