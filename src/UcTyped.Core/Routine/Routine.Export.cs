using UcTyped.Export;
using UcTyped.Solving.Linearising;

namespace UcTyped;

public abstract partial class Routine
{
    /// <summary>
    /// Writes the model in free MPS format, whole or not at all, with names such as <c>pgub[G1,T3]</c>.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <exception cref="CaseException">A parameter was set to a wrong value.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public void WriteMps(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        AtomicFile.Write(path, WriteMps);
    }

    /// <summary>Writes the model in free MPS format, and leaves the stream open.</summary>
    /// <param name="stream">Where to write.</param>
    /// <exception cref="CaseException">A parameter was set to a wrong value.</exception>
    public void WriteMps(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using UsageGuard.Lease lease = Model.Graph.Guard.Enter();
        RequireValidData();
        using var text = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true) { NewLine = "\n" };
        Assembler.AddAllRows();
        new MpsWriter(new LinearisedMatrix(Assembler).Refresh(), text).Write();
    }

    /// <summary>One assembled row as algebra, such as <c>pgub[G1,T3]: pg[G1,T3] - 2 ugd[G1,T3] &lt;= 0</c>.</summary>
    /// <param name="row">
    /// A constraint, a cut, an expression or the objective, with its ids in brackets: <c>pgub[G1,T3]</c>.
    /// </param>
    /// <exception cref="KeyNotFoundException">The routine has no such member, or an id is not on its axis.</exception>
    /// <exception cref="CaseException">A parameter was set to a wrong value.</exception>
    public string FormatRow(string row)
    {
        ArgumentNullException.ThrowIfNull(row);
        using UsageGuard.Lease lease = Model.Graph.Guard.Enter();
        RequireValidData();
        return RowAlgebra.Format(Assembler, RowAddress.Parse(Model, row));
    }
}
