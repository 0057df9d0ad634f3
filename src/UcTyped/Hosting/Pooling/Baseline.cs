using UcTyped.CompilerServices;

namespace UcTyped.Hosting;

/// <summary>A routine, and its parameters as its factory left them.</summary>
internal sealed class Baseline
{
    private readonly Parameter[] _parameters;
    private readonly double[][] _values;
    private readonly long[] _versions;

    // A service that reads nothing goes stale only through Routine.Invalidate, that is, when state outside the parameters has changed.
    private readonly Service<bool> _tripwire;

    public Baseline(Routine routine)
    {
        Routine = routine;
        _parameters = routine.Model.Parameters;
        _values = Array.ConvertAll(_parameters, parameter => parameter.Data.ToArray());
        _versions = Array.ConvertAll(_parameters, parameter => parameter.Version);
        _tripwire = routine.Model.Cached(nameof(Baseline), () => true);
        _tripwire.Observe();
    }

    public Routine Routine { get; }

    /// <summary>Undoes a caller's edits. False if the caller did what cannot be undone, so that the routine must be replaced.</summary>
    public bool TryRestore()
    {
        if (_tripwire.IsStale)
            return false;
        try
        {
            Routine.Model.Graph.Guard.RequireIdle();
            for (int i = 0; i < _parameters.Length; i++)
            {
                if (_parameters[i].Version != _versions[i])
                    _parameters[i].SetAll(_values[i]);
                _versions[i] = _parameters[i].Version;
            }
            return true;
        }
        catch (InvalidOperationException)
        {
            // Disposed, or handed to another thread that is still solving.
            return false;
        }
    }
}
