using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Double;
using UcTyped.Network;

namespace UcTyped;

/// <summary>
/// The DC network as matrices, on the system's base, for the parameters at one moment. Rows and columns are positions
/// on the routine's axes. Each matrix is made when it is first read and then shared, so clone one before changing it.
/// </summary>
public sealed class NetworkMatrices
{
    private readonly Branch[] _branches;
    private readonly int[] _referenceOf;
    private readonly int[] _genBuses;
    private readonly int[] _loadBuses;
    private readonly int[] _shuntBuses;

    internal NetworkMatrices(Branch[] branches, int[] referenceOf, int[] genBuses, int[] loadBuses, int[] shuntBuses)
    {
        _branches = branches;
        _referenceOf = referenceOf;
        _genBuses = genBuses;
        _loadBuses = loadBuses;
        _shuntBuses = shuntBuses;
    }

    /// <summary>Gen connection matrix, bus by unit: 1 at each unit's bus, whatever its status. Sparse.</summary>
    public Matrix<double> Cg => field ??= Connections(_genBuses);

    /// <summary>Load connection matrix, bus by load. Sparse.</summary>
    public Matrix<double> Cl => field ??= Connections(_loadBuses);

    /// <summary>Shunt connection matrix, bus by shunt. Sparse.</summary>
    public Matrix<double> Csh => field ??= Connections(_shuntBuses);

    /// <summary>
    /// Transpose of line connection matrix, line by bus: 1 at bus1 and −1 at bus2 of each line in service. Sparse.
    /// </summary>
    public Matrix<double> CftT =>
        field ??= Sparse(_branches.Length, BusCount, Ends().Select(end => (end.Line, end.Bus, end.Sign)));

    /// <summary>Line by bus, such that the flows are Bf · θ + <see cref="Pfinj"/>. Sparse.</summary>
    /// <exception cref="ModelException">A line in service has no reactance.</exception>
    public Matrix<double> Bf =>
        field ??= Sparse(
            WithReactances().Length,
            BusCount,
            Ends().Select(end => (end.Line, end.Bus, end.Sign * _branches[end.Line].Susceptance))
        );

    /// <summary>
    /// Bus admittance matrix, such that the net injections are Bbus · θ + <see cref="Pbusinj"/>. Sparse.
    /// </summary>
    /// <exception cref="ModelException">A line in service has no reactance.</exception>
    public Matrix<double> Bbus =>
        field ??= Sparse(
            BusCount,
            BusCount,
            WithReactances()
                .SelectMany(line =>
                    new[]
                    {
                        (line.From, line.From, line.Susceptance),
                        (line.From, line.To, -line.Susceptance),
                        (line.To, line.From, -line.Susceptance),
                        (line.To, line.To, line.Susceptance),
                    }
                )
        );

    /// <summary>
    /// Line power injection vector: the flow that each line's phase shift causes with equal angles at its ends.
    /// </summary>
    /// <remarks>The shift of a line with no reactance shows on the lines around it.</remarks>
    public Vector<double> Pfinj => field ??= new DenseVector(Flows.ShiftFlows());

    /// <summary>Bus power injection vector: the sum of those flows out of each bus.</summary>
    public Vector<double> Pbusinj => field ??= CftT.TransposeThisAndMultiply(Pfinj);

    /// <summary>
    /// Power transfer distribution factors, line by bus: the flow caused by 1 p.u. from a bus to the reference bus of
    /// its island. Dense.
    /// </summary>
    /// <remarks>In a loop of lines with no reactance, the flow divides as it would between equal reactances.</remarks>
    /// <exception cref="ModelException">The reactances cancel, so the flows are not determined.</exception>
    public Matrix<double> Ptdf =>
        field ??= Dense(BusCount, (bus, column) => Flows.Transfer(bus, _referenceOf[bus], column));

    /// <summary>
    /// Line outage distribution factors, line by line: the share of the column's flow that moves to the row when the
    /// column trips. The column is 0 for a line that is out, and NaN for one that <see cref="SplitsIsland"/>. Dense.
    /// </summary>
    /// <exception cref="ModelException">
    /// The reactances cancel, or the routine's flows or balances are not those of this network.
    /// </exception>
    public Matrix<double> Lodf
    {
        get
        {
            OutageFactors outages = TrueOutages();
            return field ??= Dense(_branches.Length, outages.Fill);
        }
    }

    /// <summary>Says why outage factors do not hold for the routine's rows, or nothing.</summary>
    internal Func<string>? Objection { get; init; }

    private int BusCount => _referenceOf.Length;

    private OutageFactors Outages => field ??= new OutageFactors(_branches, BusCount, Flows);

    private FlowSolver Flows => field ??= new FlowSolver(_branches, BusCount);

    /// <summary>One entry of <see cref="Ptdf"/>.</summary>
    public double ShiftFactor(Line line, Bus bus) => Ptdf[line.Index, bus.Index];

    /// <summary>One entry of <see cref="Lodf"/>.</summary>
    /// <exception cref="ModelException">The routine's flows or balances are not those of this network.</exception>
    public double OutageFactor(Line monitored, Line tripped) => TrueOutages().Factor(monitored.Index, tripped.Index);

    /// <summary>
    /// Whether a line is the only connection between its ends, so that its flow has nowhere to go if it trips.
    /// </summary>
    public bool SplitsIsland(Line line) => double.IsNaN(Outages.Factor(line.Index, line.Index));

    /// <summary>Writes <see cref="OutageFactor"/> for every line, and keeps nothing.</summary>
    /// <param name="tripped">The line that is lost.</param>
    /// <param name="factors">One place for each line.</param>
    /// <exception cref="ModelException">The routine's flows or balances are not those of this network.</exception>
    public void FillOutageFactors(Line tripped, Span<double> factors) => TrueOutages().Fill(tripped.Index, factors);

    /// <summary>The same network with some further lines out of service.</summary>
    public NetworkMatrices Without(IEnumerable<Line> lines)
    {
        ArgumentNullException.ThrowIfNull(lines);
        return With(lines.Select(line => (line, 0.0)));
    }

    /// <summary>The same network with other susceptances for some of its lines in service.</summary>
    internal NetworkMatrices With(IEnumerable<(Line Line, double Susceptance)> changes)
    {
        Branch[] remaining = [.. _branches];
        foreach ((Line line, double susceptance) in changes)
            remaining[line.Index] = remaining[line.Index] with { Susceptance = susceptance };
        int[] islandOf = FlowSolver.FirstBusOfIsland(remaining, BusCount);
        int[] references =
        [
            .. _referenceOf.Select(
                (reference, bus) => islandOf[reference] == islandOf[bus] ? reference : islandOf[bus]
            ),
        ];
        return new NetworkMatrices(remaining, references, _genBuses, _loadBuses, _shuntBuses) { Objection = Objection };
    }

    private static SparseMatrix Sparse(
        int rows,
        int columns,
        IEnumerable<(int Row, int Column, double Value)> entries
    ) =>
        SparseMatrix.OfIndexed(
            rows,
            columns,
            entries
                .GroupBy(entry => (entry.Row, entry.Column))
                .Select(cell => (cell.Key.Row, cell.Key.Column, cell.Sum(entry => entry.Value)))
        );

    private OutageFactors TrueOutages() =>
        Objection?.Invoke() is { Length: > 0 } objection ? throw new ModelException(objection) : Outages;

    private SparseMatrix Connections(int[] buses) =>
        Sparse(BusCount, buses.Length, buses.Select((bus, element) => (bus, element, 1.0)));

    private IEnumerable<(int Line, int Bus, double Sign)> Ends() =>
        Enumerable
            .Range(0, _branches.Length)
            .Where(line => _branches[line].Susceptance != 0)
            .SelectMany(line => new[] { (line, _branches[line].From, 1.0), (line, _branches[line].To, -1.0) });

    private DenseMatrix Dense(int columns, Action<int, Span<double>> fillColumn)
    {
        int rows = _branches.Length;
        if ((double)rows * columns > ModelLimits.MaxValues)
        {
            throw new ModelException(
                $"A dense matrix of {rows} by {columns} is above the limit of {ModelLimits.MaxValues} values."
            );
        }
        double[] values = new double[rows * columns];
        for (int column = 0; column < columns; column++)
            fillColumn(column, values.AsSpan(column * rows, rows));
        return new DenseMatrix(rows, columns, values);
    }

    private Branch[] WithReactances() =>
        Array.Exists(_branches, line => line.IsCoupler)
            ? throw new ModelException(
                "The network has no Bf or Bbus: a line in service has x = 0. Ptdf gives its flows."
            )
            : _branches;
}
