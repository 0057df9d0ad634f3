namespace UcTyped.Cases;

/// <summary>A row that is not empty, as a file has it.</summary>
/// <param name="Number">The sheet's row, or the line that it starts on.</param>
/// <param name="Cells">Its cells. Those of a text file are all text.</param>
internal readonly record struct WrittenRow(int Number, Cell[] Cells)
{
    public int Filled => Cells.Count(cell => !cell.IsBlank);

    /// <summary>The cells up to the last that has a value.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => !cell.IsBlank) + 1;

    public string[] Texts() => Array.ConvertAll(Cells[..Width], cell => cell.ToString().Trim());
}
