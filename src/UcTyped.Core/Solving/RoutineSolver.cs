using UcTyped.Binding;
using UcTyped.Matrix;
using UcTyped.Solving.Linearising;

namespace UcTyped.Solving;

/// <summary>
/// Keeps a <see cref="Solver"/> for a routine's matrix, and replaces it when an edit changes the number of columns or
/// rows that linearising adds.
/// </summary>
/// <param name="source">The matrix, which is read again at each solve.</param>
/// <param name="priceWeight">
/// By row key, what one more unit of the thing that the row prices adds to its right-hand side.
/// </param>
internal sealed class RoutineSolver(IGrowingMatrix source, Func<int, double> priceWeight) : IDisposable
{
    private readonly LinearisedMatrix _matrix = new(source);
    private Solver? _solver;
    private Model? _model;

    public Solver Current
    {
        get
        {
            if (_matrix.Refresh().Model == _model && _solver is not null)
                return _solver;
            _solver?.Dispose();
            _model = _matrix.Model;
            return _solver = new Solver(_matrix, priceWeight);
        }
    }

    public Solution Solve(double[]? start, SolveSettings settings, CancellationToken cancellationToken) =>
        Current.Solve(start is null ? null : _matrix.Widen(start), settings, cancellationToken);

    public Solution SolveFixed(double[] point, SolveSettings settings, CancellationToken cancellationToken) =>
        Current.SolveFixed(_matrix.Widen(point), settings, cancellationToken);

    public void Dispose() => _solver?.Dispose();
}
