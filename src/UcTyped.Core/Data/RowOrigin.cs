namespace UcTyped;

/// <summary>
/// Where a row stood in the user's file, so that errors can point at it after tables are merged or reshaped.
/// </summary>
/// <param name="File">The file, or null to use that of the <see cref="TableSet"/>.</param>
/// <param name="Table">The table's name in that file.</param>
/// <param name="Row">
/// The 1-based number that the user sees: the sheet's row, the file's line, or the place in a JSON list.
/// </param>
internal readonly record struct RowOrigin(string? File, string Table, int Row);
