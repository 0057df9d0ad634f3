using UcTyped.Binding;
using UcTyped.CompilerServices;

namespace UcTyped;

// Keeps a routine in step with its own fields, and with whatever else its bodies read beside parameters.
public abstract partial class Routine
{
    // The subsets wait, because their tests read what the subclass's constructor has yet to set.
    private bool _subsetsWait;
    private bool _hasFollowedState;

    // While set, the state is taken to stand still: in a replica, and during work that has just followed it.
    private bool _holdsState = true;

    private bool IsIdle => !_holdsState && _model.Graph.Guard.IsFree && _model.Graph.Computing is null;

    internal void FollowStateIfIdle()
    {
        if (!_holdsState && _model.StateRead != CodeTraits.None && IsIdle)
            FollowState();
    }

    internal bool IsBoundAs(Model model) => !_subsetsWait && _model == model;

    /// <summary>Forgets whatever was computed from state, since nothing tells when that changes.</summary>
    private void FollowState()
    {
        if (_holdsState || _model.StateRead == CodeTraits.None)
            return;
        if (_model.HasChangingState || !_hasFollowedState)
            _model.Graph.InvalidateStateReaders();
        _holdsState = true;
        try
        {
            if (_subsetsWait || (_model.HasStateInSubsets && SubsetsHaveChanged()))
                Rebind();
        }
        finally
        {
            _holdsState = false;
        }
        // Short of a solve, this may be the subclass's constructor, with fields still to set.
        _hasFollowedState |= _model.Graph.Guard.IsHeldByThisThread;
    }

    private bool SubsetsHaveChanged()
    {
        if (_hasFollowedState && !_model.HasChangingState)
            return false;
        using var loaded = new LoadedValues(_model.Parameters);
        return !Array.TrueForAll(_model.SubsetChecks, check => check.IsCurrent());
    }

    /// <summary>
    /// Binds the routine again around new subsets. Parameters that no subset indexes stay the same objects.
    /// </summary>
    private void Rebind()
    {
        Model earlier = _model;
        // If binding fails, the next use tries again and fails alike.
        _subsetsWait = true;
        using (new LoadedValues(earlier.Parameters))
            Bind(ModelBuilder.Around(earlier), subsetsWait: false);
        foreach (Parameter parameter in _model.Parameters)
            parameter.TakeOver((Parameter)earlier.Find(parameter.Info.Key)!);
        _model.Graph.InvalidateServices();
        _solver?.Dispose();
        _solver = null;
        _assembler = null;
        _subsetsWait = false;
    }
}
