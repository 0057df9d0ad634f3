using System.ComponentModel;
using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped;

/// <summary>
/// An optimisation model over tables. Derive a partial class and mark its members with attributes; the generator writes the
/// matrix assembly and a typed result. An instance keeps the solver's state between solves, and serves one thread at a time.
/// </summary>
public abstract partial class Routine : IDisposable
{
    private readonly IReadOnlyList<Problem> _bindingWarnings;
    private Service<Findings> _errors;
    private Assembler? _assembler;

    /// <summary>Binds the routine's axes and parameters to the tables.</summary>
    /// <exception cref="CaseException">The data is wrong.</exception>
    protected Routine(TableSet tables)
    {
        ArgumentNullException.ThrowIfNull(tables);
        if (GeneratedInfo.Type != GetType())
            throw new ModelException($"{GetType().Name} has no generated code. Declare it partial, in a project that runs the UcTyped generator.");
        Tables = tables;
        var builder = new ModelBuilder(GeneratedInfo, original: null);
        DeclareGenerated(builder);
        var binder = new Binder(tables);
        binder.BindAll(builder);
        Model = new Model(GeneratedInfo, builder);
        _errors = TrackValidation();
        _bindingWarnings = binder.Problems;
        if (binder.HasErrors)
            throw new CaseException([.. binder.Problems, .. ErrorsBeside(binder.Problems)]);
        RequireValidData();
    }

    /// <summary>The reference of this instance's class.</summary>
    public RoutineInfo RoutineInfo => Model.Info;

    /// <summary>Every numeric parameter.</summary>
    public IReadOnlyList<Parameter> Parameters => Model.Parameters.AsReadOnly();

    /// <summary>What is suspicious in the data as it stands now.</summary>
    public IReadOnlyList<Problem> Warnings => [.. _bindingWarnings, .. Collect(Review)];

    internal TableSet Tables { get; }

    internal Model Model { get; private set; }

    internal Assembler Assembler => _assembler ??= new Assembler(Model);

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual RoutineInfo GeneratedInfo => new(typeof(Routine), null, null, []);

    /// <summary>Restores every parameter to the value that the case gave.</summary>
    public void Reset() => Array.ForEach(Model.Parameters, parameter => parameter.Reset());

    /// <summary>Frees the solver. Results stay usable.</summary>
    public void Dispose()
    {
        Dispose(disposing: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>A second instance with the given parameter values and no solver, in which bodies can run whatever happens to this one.</summary>
    internal Routine Replica(double[][] parameters)
    {
        var replica = (Routine)MemberwiseClone();
        var builder = new ModelBuilder(Model.Info, Model);
        replica.DeclareGenerated(builder);
        replica.Model = new Model(Model.Info, builder);
        for (int i = 0; i < parameters.Length; i++)
            (replica.Model.Parameters[i].Data, replica.Model.Parameters[i].Source) = ([.. parameters[i]], Model.Parameters[i].Source);
        (replica._errors, replica._assembler, replica._solver) = (replica.TrackValidation(), null, null);
        return replica;
    }

    /// <exception cref="CaseException">The data, as it stands now, is wrong.</exception>
    internal void RequireValidData()
    {
        if (_errors.Value.Problems.Count > 0)
            throw new CaseException([.. _bindingWarnings, .. _errors.Value.Problems]);
    }

    internal IReadOnlyList<Problem> WarningsAbout(RoutineResult result) =>
        result.HasSolution ? [.. Warnings, .. Collect(findings => Review(result, findings))] : Warnings;

    internal string Amount(double amount, string unit) => FormatAmount(amount, unit);

    /// <summary>For generated code: registers the members that each class introduces.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual void DeclareGenerated(ModelBuilder model)
    {
    }

    /// <summary>Reports wrong data. Runs in the constructor, and before a solve if a parameter that it read has changed.</summary>
    protected virtual void Validate(Findings errors)
    {
    }

    /// <summary>Reports data that is suspicious but can be solved.</summary>
    protected virtual void Review(Findings warnings)
    {
    }

    /// <summary>Reports what is suspicious in a solution. Parameters have the values that were solved.</summary>
    protected virtual void Review(RoutineResult result, Findings warnings)
    {
    }

    /// <summary>Writes the amount by which a row fails, given its constraint's unit.</summary>
    protected virtual string FormatAmount(double amount, string unit) => FormattableString.Invariant($"{amount:G6} {unit}").TrimEnd();

    /// <summary>Call this after changing a field or property that bodies read. Parameters are followed without it.</summary>
    protected void Invalidate()
    {
        Model.Graph.Guard.RequireIdle();
        Model.Graph.InvalidateAll();
    }

    /// <inheritdoc cref="Dispose()"/>
    protected virtual void Dispose(bool disposing)
    {
        if (!disposing || Model.Graph.Guard.IsDisposed)
            return;
        Model.Graph.Guard.MarkDisposed();
        _solver?.Dispose();
    }

    private List<Problem> Collect(Action<Findings> review)
    {
        var warnings = new Findings(Tables.Source, areWarnings: true);
        review(warnings);
        return warnings.Problems;
    }

    private Service<Findings> TrackValidation()
    {
        var errors = new Findings(Tables.Source, areWarnings: false);
        return Model.Cached(nameof(Validate), () =>
        {
            errors.Problems.Clear();
            Validate(errors);
            return errors;
        });
    }

    /// <summary>Validates data that did not bind cleanly, leaving out what merely follows from a cell already reported.</summary>
    private IEnumerable<Problem> ErrorsBeside(List<Problem> known)
    {
        var errors = new Findings(Tables.Source, areWarnings: false);
        try
        {
            Validate(errors);
        }
        catch (Exception error) when (error is IndexOutOfRangeException or ArgumentException)
        {
            // A reference to nothing can stop the checks. What they found until then still stands.
        }
        var reported = known.Where(problem => !problem.IsWarning).Select(problem => (problem.Table, problem.Row, problem.Column)).ToHashSet();
        return errors.Problems.Where(problem =>
            !reported.Contains((problem.Table, problem.Row, problem.Column)) && !reported.Contains((problem.Table, null, problem.Column)));
    }
}
