namespace UcTyped.Export;

/// <summary>Data about each element of an axis, without which a result's numbers cannot be read.</summary>
/// <param name="Axis">It stands in the file that is over this axis alone.</param>
/// <param name="Name">The heading.</param>
/// <param name="Unit">The unit, if any.</param>
/// <param name="Description">The meaning.</param>
/// <param name="Texts">By position on the axis.</param>
internal sealed record CsvAxisColumn(
    Axis Axis,
    string Name,
    string Unit,
    string Description,
    IReadOnlyList<string> Texts
)
{
    /// <summary>A routine that has such data.</summary>
    public interface ISource
    {
        IEnumerable<CsvAxisColumn> ColumnsAbout(RoutineResult result);
    }
}
