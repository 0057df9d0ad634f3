using System.ComponentModel;
using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Matrix;
using UcTyped.Structure;

namespace UcTyped;

// What a routine does for its results.
public abstract partial class Routine : IResultOwner
{
    TableSet IResultOwner.Tables => Tables;

    Model IResultOwner.Model => Model;

    Assembler IResultOwner.Assembler => Assembler;

    IResultOwner? IResultOwner.CopyOfState() => _model.HasChangingState ? ShallowCopy() : null;

    IResultOwner IResultOwner.Replica(Model model, ParameterSnapshot parameters)
    {
        Routine replica = ShallowCopy();
        replica._holdsState = true;
        replica._assembler = null;
        replica._solver = null;
        replica._subsetEdits = null;
        var builder = new ModelBuilder(model.Info, model);
        replica.DeclareGenerated(builder);
        replica._model = new Model(model.Info, builder);
        parameters.Fill(replica._model.Parameters);
        replica._errors = replica.TrackValidation();
        return replica;
    }

    RoutineResult IResultOwner.Wrap(ResultStore store) => CreateGeneratedResult(store);

    IReadOnlyList<Problem> IResultOwner.WarningsAbout(RoutineResult result) =>
        result.HasSolution ? [.. Warnings, .. Collect(findings => Review(result, findings))] : Warnings;

    string IResultOwner.FormatAmount(double amount, string unit) => FormatAmount(amount, unit);

    IEnumerable<(string File, List<string[]> Rows)> IResultOwner.SheetsAbout(RoutineResult result) =>
        SheetsAbout(result);

    IEnumerable<(Owner Owner, double Constant)> IResultOwner.ConstantsIn(RowFamily constraint, int flat) =>
        ConstantsIn(constraint, flat);

    internal virtual IEnumerable<(Owner Owner, double Constant)> ConstantsIn(RowFamily constraint, int flat) => [];

    internal virtual IEnumerable<(string File, List<string[]> Rows)> SheetsAbout(RoutineResult result) => [];

    /// <summary>A result of the generated type with no solution yet, holding the parameters as they are now.</summary>
    internal RoutineResult NewResult()
    {
        FollowStateIfIdle();
        return CreateGeneratedResult(new ResultStore(this));
    }

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual RoutineResult CreateGeneratedResult(ResultStore store) => new(store);

    private Routine ShallowCopy() => (Routine)MemberwiseClone();
}
