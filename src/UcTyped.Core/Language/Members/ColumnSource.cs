namespace UcTyped;

/// <summary>
/// Where a parameter's values came from. <paramref name="Rows"/> has each value's row in the table, or -1.
/// </summary>
internal sealed record ColumnSource(Table Table, string Column, int[] Rows);
