using UcTyped.Highs;

namespace UcTyped.Solving.Relaxing;

/// <summary>
/// Rows of a relaxation that are charged for in the objective instead of being held, until this is disposed.
/// </summary>
internal sealed class PricedRows : IDisposable
{
    private readonly LinearProgram _model;
    private readonly double[] _costs;
    private readonly double _offset;
    private readonly List<(int Row, double Lower, double Upper)> _limits = [];

    /// <summary>A row whose id has no price is simply left out.</summary>
    public PricedRows(LinearProgram model, int[] rows, Dictionary<long, double> prices)
    {
        _model = model;
        _costs = [.. model.Cost];
        _offset = model.Offset;
        foreach (int row in rows)
        {
            Charge(row, prices.GetValueOrDefault(model.RowIds[row]));
            _limits.Add((row, model.RowLower[row], model.RowUpper[row]));
            model.RowLower[row] = double.NegativeInfinity;
            model.RowUpper[row] = double.PositiveInfinity;
        }
    }

    public void Dispose()
    {
        _costs.CopyTo(_model.Cost, 0);
        _model.Offset = _offset;
        foreach ((int row, double lower, double upper) in _limits)
        {
            _model.RowLower[row] = lower;
            _model.RowUpper[row] = upper;
        }
    }

    private void Charge(int row, double price)
    {
        double limit = price > 0 ? _model.RowLower[row] : _model.RowUpper[row];
        if (!double.IsFinite(limit))
            return;
        _model.Offset += price * limit;
        for (int k = _model.Starts[row]; k < _model.Starts[row + 1]; k++)
            _model.Cost[_model.Columns[k]] -= price * _model.Values[k];
    }
}
