using UcTyped.Highs;

namespace UcTyped.Solving.Relaxing;

/// <summary>
/// Bounds that are tried on a relaxation, and taken back at the end unless they are kept. Rows added meanwhile stay.
/// </summary>
internal sealed class BoundTrial(WarmLp lp, bool restoresBasis) : IDisposable
{
    private readonly Stack<(int Column, double Lower, double Upper)> _before = new();
    private readonly WarmLp.Basis? _basis = restoresBasis ? lp.SaveBasis() : null;
    private bool _isKept;

    public void SetLower(int column, double value)
    {
        Remember(column);
        lp.Model.ColumnLower[column] = Math.Max(value, lp.Model.ColumnLower[column]);
    }

    public void SetUpper(int column, double value)
    {
        Remember(column);
        lp.Model.ColumnUpper[column] = Math.Min(value, lp.Model.ColumnUpper[column]);
    }

    /// <summary>Keeps the bounds if they have worked out, and returns whether they have.</summary>
    public bool KeepIf(bool hasWorkedOut) => _isKept = hasWorkedOut;

    public void Dispose()
    {
        if (_isKept)
            return;
        foreach ((int column, double lower, double upper) in _before)
        {
            lp.Model.ColumnLower[column] = lower;
            lp.Model.ColumnUpper[column] = upper;
        }
        lp.Restore(_basis);
    }

    private void Remember(int column) =>
        _before.Push((column, lp.Model.ColumnLower[column], lp.Model.ColumnUpper[column]));
}
