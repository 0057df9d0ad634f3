namespace UcTyped.Cases;

/// <summary>What the name of a series' file says, as in UCSlotLoad.pq.p0.csv.</summary>
/// <param name="Table">The table by slot.</param>
/// <param name="Key">Its column for the ids that head the file's columns.</param>
/// <param name="Column">Its column for the file's values.</param>
internal readonly record struct SeriesName(string Table, string Key, string Column);
