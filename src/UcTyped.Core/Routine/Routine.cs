using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using UcTyped.Auditing;
using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped;

/// <summary>
/// An optimisation model over tables. Derive a partial class and mark its members with attributes; the generator writes
/// the matrix assembly and a typed result. An instance keeps the solver's state between solves, and serves one thread
/// at a time.
/// </summary>
public abstract partial class Routine : IDisposable
{
    private Model _model;
    private IReadOnlyList<Problem> _bindingWarnings;
    private Service<Findings> _errors;
    private Assembler? _assembler;
    private SubsetEdits? _subsetEdits;

    /// <summary>Binds the routine's axes and parameters to the tables.</summary>
    /// <exception cref="CaseException">The data is wrong.</exception>
    protected Routine(TableSet tables)
    {
        ArgumentNullException.ThrowIfNull(tables);
        if (GeneratedInfo.Type != GetType())
        {
            throw new ModelException(
                $"{GetType().Name} has no generated code. Declare it partial, "
                    + $"in a project that runs the UcTyped generator."
            );
        }
        Tables = tables;
        CodeMap code = GeneratedInfo.CodeMap;
        _subsetsWait =
            code.StateRead.HasFlag(CodeTraits.ReadsUnset)
            && GeneratedInfo.Members.Any(member => member.Kind == MemberKind.Axis && ReadsUnset(member.SourceName));
        bool validationWaits = _subsetsWait || ReadsUnset(nameof(Validate));
        Bind(new ModelBuilder(GeneratedInfo, original: null), _subsetsWait, validationWaits);
        if (!validationWaits)
            RequireValidData();
        _holdsState = false;

        bool ReadsUnset(string name) => code.StateReadBy(name).HasFlag(CodeTraits.ReadsUnset);
    }

    /// <summary>The reference of this instance's class.</summary>
    public RoutineInfo RoutineInfo => _model.Info;

    /// <summary>Every numeric parameter.</summary>
    public IReadOnlyList<Parameter> Parameters
    {
        get
        {
            FollowStateIfIdle();
            return _model.Parameters.AsReadOnly();
        }
    }

    /// <summary>
    /// What is suspicious in the data as it stands now, and the edits and overrides that have no effect.
    /// </summary>
    public IReadOnlyList<Problem> Warnings
    {
        get
        {
            FollowStateIfIdle();
            return [.. _bindingWarnings, .. Collect(Review), .. Collect(Audit)];
        }
    }

    internal TableSet Tables { get; }

    internal Model Model
    {
        get
        {
            if (_subsetsWait)
                FollowStateIfIdle();
            return _model;
        }
    }

    internal Assembler Assembler => _assembler ??= new Assembler(Model);

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual RoutineInfo GeneratedInfo => new(typeof(Routine), null, null, [], []);

    /// <summary>Restores every parameter to the value that the case gave.</summary>
    public void Reset() => Array.ForEach(_model.Parameters, parameter => parameter.Reset());

    /// <summary>Frees the solver. Results stay usable.</summary>
    public void Dispose()
    {
        Dispose(disposing: true);
        GC.SuppressFinalize(this);
    }

    /// <exception cref="CaseException">The data, as it stands now, is wrong.</exception>
    internal void RequireValidData()
    {
        FollowState();
        if (_errors.Value.Problems.Count > 0)
            throw new CaseException([.. _bindingWarnings, .. _errors.Value.Problems]);
        _subsetEdits?.RequireNoneLost();
    }

    /// <summary>Warns of the edits and overrides that the rows do not follow.</summary>
    internal virtual void Audit(Findings warnings)
    {
        var effects = new Effects(_model, () =>
            ((IResultOwner)this).Replica(_model, new ParameterSnapshot(_model.Parameters)).Model
        );
        new EditAudit(_model, effects, warnings).Run();
        new OverrideAudit(_model, effects, warnings).Run();
    }

    /// <summary>For generated code: registers the members that each class introduces.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual void DeclareGenerated(ModelBuilder model) { }

    /// <summary>
    /// Reports wrong data. Runs in the constructor, unless it reads what a subclass's constructor has yet to set, and
    /// before a solve if what it read may have changed.
    /// </summary>
    protected virtual void Validate(Findings errors) { }

    /// <summary>Reports data that is suspicious but can be solved.</summary>
    protected virtual void Review(Findings warnings) { }

    /// <summary>Reports what is suspicious in a solution. Parameters have the values that were solved.</summary>
    protected virtual void Review(RoutineResult result, Findings warnings) { }

    /// <summary>Writes the amount by which a row fails, given its constraint's unit.</summary>
    protected virtual string FormatAmount(double amount, string unit) =>
        FormattableString.Invariant($"{amount:G6} {unit}").TrimEnd();

    /// <summary>Discards every cached value. Parameters and the routine's own state are followed without it.</summary>
    protected void Invalidate()
    {
        _model.Graph.Guard.RequireIdle();
        _model.Graph.InvalidateAll();
    }

    /// <inheritdoc cref="Dispose()"/>
    protected virtual void Dispose(bool disposing)
    {
        if (!disposing || _model.Graph.Guard.IsDisposed)
            return;
        _model.Graph.Guard.MarkDisposed();
        _solver?.Dispose();
    }

    [MemberNotNull(nameof(_model), nameof(_errors), nameof(_bindingWarnings))]
    private void Bind(ModelBuilder builder, bool subsetsWait, bool validationWaits = false)
    {
        DeclareGenerated(builder);
        if (subsetsWait)
            builder.PutOffSubsets();
        var binder = new Binder(Tables);
        binder.BindAll(builder);
        _model = new Model(GeneratedInfo, builder);
        _errors = TrackValidation();
        _subsetEdits = _model.SubsetChecks.Length > 0 ? new SubsetEdits(_model) : null;
        _bindingWarnings = binder.Problems;
        if (binder.HasErrors)
            throw new CaseException([.. binder.Problems, .. validationWaits ? [] : ErrorsBeside(binder.Problems)]);
    }

    private List<Problem> Collect(Action<Findings> review)
    {
        var warnings = new Findings(Tables.Source, areWarnings: true);
        bool held = _holdsState;
        _holdsState = true;
        try
        {
            review(warnings);
        }
        finally
        {
            _holdsState = held;
        }
        return warnings.Problems;
    }

    private Service<Findings> TrackValidation()
    {
        var errors = new Findings(Tables.Source, areWarnings: false);
        return _model.Cached(nameof(Validate), () =>
        {
            errors.Problems.Clear();
            Validate(errors);
            return errors;
        });
    }

    /// <summary>
    /// Validates data that did not bind cleanly, leaving out what merely follows from a cell already reported.
    /// </summary>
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
        var reported = known
            .Where(problem => !problem.IsWarning)
            .Select(problem => (problem.Table, problem.Row, problem.Column))
            .ToHashSet();
        return errors.Problems.Where(problem =>
            !reported.Contains((problem.Table, problem.Row, problem.Column))
            && !reported.Contains((problem.Table, null, problem.Column))
        );
    }
}
