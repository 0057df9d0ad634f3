using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Matrix;
using UcTyped.Structure;

namespace UcTyped;

/// <summary>All that a result needs of the routine that it came from.</summary>
internal interface IResultOwner
{
    TableSet Tables { get; }

    Model Model { get; }

    Assembler Assembler { get; }

    /// <summary>
    /// A shallow copy that keeps the fields as they are now; null if no body reads one that can change.
    /// </summary>
    IResultOwner? CopyOfState();

    /// <summary>
    /// A second instance with these parameter values and no solver, in which bodies can run whatever happens to this
    /// one.
    /// </summary>
    IResultOwner Replica(Model model, ParameterSnapshot parameters);

    /// <summary>The routine's own type of result over a store.</summary>
    RoutineResult Wrap(ResultStore store);

    IReadOnlyList<Problem> WarningsAbout(RoutineResult result);

    /// <summary>Further CSV files by name, each with its header first.</summary>
    IEnumerable<(string File, List<string[]> Rows)> SheetsAbout(RoutineResult result);

    /// <summary>The constants that the routine knows owners to have in a row's left side less its right.</summary>
    IEnumerable<(Owner Owner, double Constant)> ConstantsIn(RowFamily constraint, int flat);

    string FormatAmount(double amount, string unit);
}
