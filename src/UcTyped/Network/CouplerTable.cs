using System.Globalization;

namespace UcTyped.Network;

/// <summary>
/// The table behind the axis of couplers. Only a line with x = 0 needs a variable for its flow, and one for every line
/// would slow every network. Axes never change, so a few spare rows wait for lines whose x is set to 0 later.
/// </summary>
internal static class CouplerTable
{
    public const string Name = "ZeroReactance";

    /// <summary>Enough to close a ring of four; each costs a column and a row in every slot.</summary>
    public const int Spares = 4;

    public static TableSet AddTo(TableSet layout)
    {
        Table[] others = [.. layout.Where(table => !table.Name.Equals(Name, StringComparison.OrdinalIgnoreCase))];
        var couplers = new Table(Name, ["idx"], Ids(layout.Find("Line")).Distinct().Select(id => new Cell[] { id }));
        return new TableSet([.. others, couplers], layout.Source)
        {
            Problems = layout.Problems,
            UnreadColumns = layout.UnreadColumns,
            Format = layout.Format,
        };
    }

    /// <summary>
    /// Whether a member is about couplers, and so holds only zeros for a network that has none in service.
    /// </summary>
    public static bool Indexes(IndexedMember member) =>
        member.Axes is [{ Info.Declaration: AxisAttribute { Table: Name } }, ..];

    private static IEnumerable<string> Ids(Table? lines)
    {
        if (lines is null)
            yield break;
        int idColumn = lines.IndexOf("idx");
        int reactanceColumn = lines.IndexOf("x");
        int ordinary = 0;
        for (int row = 0; row < lines.RowCount; row++)
        {
            if (!lines[row, reactanceColumn].TryGetNumber(out double x) || x != 0)
                ordinary++;
            else if (lines[row, idColumn].IsBlank)
                yield return (row + 1).ToString(CultureInfo.InvariantCulture);
            else
                yield return lines[row, idColumn].Id;
        }
        for (int spare = 1; spare <= Math.Min(ordinary, Spares); spare++)
            yield return string.Create(CultureInfo.InvariantCulture, $"spare {spare}");
    }
}
