using UcTyped.Export;

namespace UcTyped;

public partial record RoutineResult
{
    /// <summary>
    /// Writes tidy CSV files, each whole or not at all: one for each combination of axes, such as <c>gen_slot.csv</c>, with a column
    /// for each member. <c>columns.csv</c> gives their units and meanings.
    /// </summary>
    /// <param name="folder">The folder. It is created if it does not exist.</param>
    /// <exception cref="IOException">A file cannot be written.</exception>
    public void WriteCsv(string folder)
    {
        ArgumentNullException.ThrowIfNull(folder);
        CsvExport.Write(this, folder);
    }
}
