namespace UcTyped.Cases;

/// <summary>
/// The rows of one element in a table by slot. They appear with the first value that changes over time.
/// </summary>
internal sealed class SlotRows(ToolCase target, string table, RowOrigin origin, (string Column, Cell Value)[] keys)
{
    private int _first = -1;

    /// <summary>
    /// The cell for the element's own table: the value if it is constant, and else the stand-in, once the values are
    /// written by slot.
    /// </summary>
    public Cell Put(string column, Series series, double standIn = double.NaN)
    {
        if (series.IsConstant)
            return series[0];
        PutBySlot(column, series);
        return standIn;
    }

    /// <summary>Writes values by slot even if they are constant, unless none is given.</summary>
    public void PutBySlot(string column, Series series)
    {
        if (series.IsConstant && double.IsNaN(series[0]))
            return;
        TableDraft rows = target[table];
        target.Findings.Reserve(origin.Table, target.Slots.Length, _first < 0 ? keys.Length + 2 : 1);
        if (_first < 0)
        {
            _first = rows.RowCount;
            foreach (string slot in target.Slots)
                rows.Add(origin, [.. keys, ("slot", slot)]);
        }
        for (int slot = 0; slot < target.Slots.Length; slot++)
            rows.Set(_first + slot, column, series[slot]);
    }
}
