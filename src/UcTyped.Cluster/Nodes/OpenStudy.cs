namespace UcTyped.Cluster;

/// <summary>A study on a node: a pool of warm routines that have the client's formulation and parameters.</summary>
internal sealed class OpenStudy : IAsyncDisposable
{
    private const string Differs = "differs from the client's in its formulation";

    private readonly RoutinePool<UC, UCResult> _pool;
    private readonly RoutineResult? _fixedAt;

    /// <exception cref="ClusterException">The routine is not the client's.</exception>
    public OpenStudy(Study study, Case data, Func<Case, UC> create, int workers)
    {
        using UC first = Create();
        if (Hosting.Fingerprints.OfFormulation(first) != study.Formulation)
            throw new ClusterException($"its {study.Routine} {Differs}");
        if (study.FixedAt is { } point)
        {
            _fixedAt = first.NewResult();
            _fixedAt.Store.Objective = 0;
            point.CopyTo(_fixedAt.Store.Values, 0);
        }
        _pool = new(Create, new RoutinePoolOptions { Workers = workers, SolveOptions = study.Options.ToOptions() });

        UC Create()
        {
            UC routine = create(data);
            Parameter[] parameters = routine.Model.Parameters;
            if (
                !parameters
                    .Select(parameter => parameter.Data.Length)
                    .SequenceEqual(study.Parameters!.Select(values => values.Length))
            )
            {
                routine.Dispose();
                throw new ClusterException($"its {study.Routine} {Differs}");
            }
            foreach ((Parameter parameter, double[] values) in parameters.Zip(study.Parameters!))
                parameter.SetAll(values);
            return routine;
        }
    }

    public Task<UCResult> SolveAsync(Scenario scenario, CancellationToken token) =>
        _fixedAt is null ? _pool.SolveAsync(scenario, token) : _pool.SolveFixedAsync(_fixedAt, scenario, token);

    public ValueTask DisposeAsync() => _pool.DisposeAsync();
}
