using UcTyped.Binding;

namespace UcTyped.Hosting;

/// <summary>A routine, and its parameters and fields as its factory left them.</summary>
internal sealed class Baseline
{
    private readonly ParameterSnapshot _parameters;
    private readonly Model _model;
    private readonly int _invalidations;
    private OwnFields? _beforeLending;

    public Baseline(Routine routine)
    {
        Routine = routine;
        routine.FollowStateIfIdle();
        _model = routine.Model;
        _parameters = new ParameterSnapshot(_model.Parameters);
        _invalidations = _model.Graph.Invalidations;
    }

    public Routine Routine { get; }

    /// <summary>The routine, for code that can reach its fields as well as its parameters.</summary>
    public Routine Lend()
    {
        if (Routine.RoutineInfo.OwnFields.Length > 0)
            _beforeLending = new OwnFields(Routine);
        return Routine;
    }

    /// <summary>
    /// Undoes a caller's edits. False if the caller did what cannot be undone, so that the routine must be replaced.
    /// </summary>
    public bool TryRestore()
    {
        OwnFields? fields = _beforeLending;
        _beforeLending = null;
        if (_model.Graph.Invalidations != _invalidations || !Routine.IsBoundAs(_model))
            return false;
        try
        {
            _model.Graph.Guard.RequireIdle();
            _parameters.Restore();
            return fields?.TryRestore() != false;
        }
        catch (InvalidOperationException)
        {
            // Disposed, or handed to another thread that is still solving.
            return false;
        }
    }
}
