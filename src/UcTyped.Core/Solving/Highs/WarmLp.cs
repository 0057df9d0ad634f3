using System.Diagnostics;
using UcTyped.Matrix;

namespace UcTyped.Highs;

/// <summary>
/// Keeps a HiGHS object equal to <see cref="Model"/> by sending it only the differences, so that its basis survives.
/// </summary>
internal sealed class WarmLp(IRunControl control) : IDisposable
{
    // HiGHS's statuses in a basis.
    public const int AtLower = 0;
    public const int Basic = 1;
    public const int AtUpper = 2;

    // Each changed coefficient is a call of its own that may shift the whole matrix.
    private const int MostCoefficientChanges = 200;

    private readonly LinearProgram _sent = new();
    private DenseSimplex? _dense;
    private bool _isDenseLoaded;
    private bool _isLoaded;
    private bool _wasRebuilt;
    private bool _hasBasis;
    private int[] _set = [];
    private double[] _first = [];
    private double[] _second = [];

    public HighsInstance Highs { get; } = new(control);

    /// <summary>
    /// Change its bounds and costs or add rows freely; for anything else call <see cref="Rebuild"/> first.
    /// </summary>
    public LinearProgram Model { get; } = new();

    /// <summary>Whether a small LP whose matrix has not changed is first tried without HiGHS.</summary>
    public bool TakesDenseSteps { get; init; }

    public HiddenColumns Hidden { get; } = new();

    public bool HasBasis => _hasBasis;

    public double[] Solution { get; private set; } = [];

    public double[] ColumnDuals { get; private set; } = [];

    public double[] RowDuals { get; private set; } = [];

    public double Objective { get; private set; }

    /// <summary>How often the whole model was passed.</summary>
    public int PassCount { get; private set; }

    /// <summary>How many costs, bounds and coefficients were sent as changes.</summary>
    public long ChangeCount { get; private set; }

    /// <summary>Empties the model, to be written again.</summary>
    public void Rebuild()
    {
        Model.Clear();
        _isLoaded &= Hidden.IsEmpty;
        Hidden.Clear();
        _wasRebuilt = true;
    }

    /// <summary>Keeps some columns' entries from HiGHS, until the model is rebuilt or they are needed.</summary>
    public void Hide(IEnumerable<int> columns)
    {
        _isLoaded &= Hidden.IsEmpty;
        Hidden.Choose(Model, columns);
        _isLoaded &= Hidden.IsEmpty;
    }

    /// <summary>
    /// Makes room for a solution and row duals from elsewhere, to be written before <see cref="TryAccept"/>.
    /// </summary>
    public void MakeRoom()
    {
        Solution = Buffers.AtLeast(Solution, Model.ColumnCount);
        ColumnDuals = Buffers.AtLeast(ColumnDuals, Model.ColumnCount);
        RowDuals = Buffers.AtLeast(RowDuals, Model.RowCount);
    }

    /// <summary>Whether the solution and the row duals that have been written are optimal.</summary>
    public bool TryAccept()
    {
        if (control.SecondsLeft <= 0 || control.Poll() || !Optimality.Holds(Model, Solution, RowDuals, ColumnDuals))
            return false;
        double objective = Model.Offset;
        for (int column = 0; column < Model.ColumnCount; column++)
            objective += Model.Cost[column] * Solution[column];
        Objective = objective;
        return true;
    }

    public RunStatus Run(bool confirm = true)
    {
        MakeRoom();
        Objective = Model.Offset;
        if (Model.ColumnCount == 0)
        {
            Array.Clear(RowDuals);
            return Model.HoldsAtZero() ? RunStatus.Optimal : RunStatus.Infeasible;
        }
        if (TryDenseSteps())
            return RunStatus.Optimal;
        while (!Hidden.IsEmpty)
        {
            RunStatus status = RunHighs(confirm: false);
            if (status == RunStatus.Stopped)
                return status;
            if (status != RunStatus.Optimal)
                Hidden.Clear();
            else if (!Hidden.ShowWanted(Model, Solution, RowDuals, ColumnDuals))
                return status;
            _isLoaded = false;
        }
        return RunHighs(confirm);
    }

    public Basis? SaveBasis() => _hasBasis ? Highs.GetBasis(_sent) : null;

    /// <summary>Returns to a basis saved since the last rebuild. Rows added after it are slack.</summary>
    public void Restore(Basis? basis)
    {
        if (basis is null)
            return;
        Send();
        _hasBasis = Highs.TrySetBasis(basis.WithSlackRows(Model.RowCount));
    }

    /// <summary>Sends the model with the basis of another, as far as their columns and rows are the same.</summary>
    public void StartFrom(WarmLp other)
    {
        if (Model.ColumnCount > 0)
            PassAll(other);
    }

    public void Dispose() => Highs.Dispose();

    private static int[] Follow(int[] statuses, long[] oldIds, ReadOnlySpan<long> newIds, int otherwise)
    {
        var byId = new Dictionary<long, int>(statuses.Length);
        for (int i = 0; i < statuses.Length; i++)
            byId[oldIds[i]] = statuses[i];
        int[] followed = new int[newIds.Length];
        for (int i = 0; i < followed.Length; i++)
            followed[i] = byId.GetValueOrDefault(newIds[i], otherwise);
        return followed;
    }

    private RunStatus RunHighs(bool confirm)
    {
        Send();
        RunStatus status = Highs.Run(observer: null, confirm);
        // HiGHS can refuse a basis that came from another LP only once it has begun to run.
        if (status == RunStatus.Failed && _hasBasis && !confirm)
        {
            HighsInstance.Check(HighsApi.ClearSolver(Highs.Handle), "start afresh");
            status = Highs.Run(observer: null, confirm);
        }
        if (Highs.KeepsFeasible)
            Highs.KeepsFeasible = false;
        _hasBasis = status == RunStatus.Optimal || (_hasBasis && status != RunStatus.Failed);
        if (status != RunStatus.Optimal)
            return status;
        Highs.Read(Solution, ColumnDuals, RowDuals);
        Objective = Model.Offset + Highs.Objective;
        return Highs.HasDuals ? RunStatus.Optimal : RunStatus.Failed;
    }

    private bool TryDenseSteps()
    {
        bool hasSameMatrix = _hasBasis && !_wasRebuilt && Model.RowCount == _sent.RowCount;
        if (!TakesDenseSteps || !hasSameMatrix || Model.RowCount > DenseSimplex.MostRows)
            return false;
        _dense ??= new DenseSimplex(Model);
        _isDenseLoaded = _isDenseLoaded || _dense.Load(Highs);
        return _isDenseLoaded && _dense.Run(Solution, RowDuals) && TryAccept();
    }

    private void Send()
    {
        if (!_isLoaded || (_wasRebuilt && !TrySendCoefficients()))
            PassAll(this);
        _wasRebuilt = false;
        int longest = Math.Max(Model.ColumnCount, Model.RowCount);
        _set = Buffers.AtLeast(_set, longest);
        _first = Buffers.AtLeast(_first, longest);
        _second = Buffers.AtLeast(_second, longest);

        int count = Differences(Model.ColumnCount, Model.Cost, Model.Cost, _sent.Cost, _sent.Cost);
        long start = Stopwatch.GetTimestamp();
        Account(start, count == 0 ? 0 : HighsApi.ChangeColsCostBySet(Highs.Handle, count, _set, _first));
        count = Differences(
            Model.ColumnCount,
            Model.ColumnLower,
            Model.ColumnUpper,
            _sent.ColumnLower,
            _sent.ColumnUpper
        );
        start = Stopwatch.GetTimestamp();
        Account(start, count == 0 ? 0 : HighsApi.ChangeColsBoundsBySet(Highs.Handle, count, _set, _first, _second));
        count = Differences(_sent.RowCount, Model.RowLower, Model.RowUpper, _sent.RowLower, _sent.RowUpper);
        start = Stopwatch.GetTimestamp();
        Account(start, count == 0 ? 0 : HighsApi.ChangeRowsBoundsBySet(Highs.Handle, count, _set, _first, _second));
        _isDenseLoaded = false;
        if (Model.RowCount > _sent.RowCount)
            SendNewRows();
    }

    private void Account(long start, int status)
    {
        control.SolverTicks += Stopwatch.GetTimestamp() - start;
        HighsInstance.Check(status, "change the model");
    }

    /// <summary>Gathers the pairs that differ from what was sent, and notes them as sent.</summary>
    private int Differences(int length, double[] first, double[] second, double[] sentFirst, double[] sentSecond)
    {
        if (
            Buffers.SameBits(first.AsSpan(0, length), sentFirst.AsSpan(0, length))
            && Buffers.SameBits(second.AsSpan(0, length), sentSecond.AsSpan(0, length))
        )
        {
            return 0;
        }
        int count = 0;
        for (int i = 0; i < length; i++)
        {
            if (first[i] == sentFirst[i] && second[i] == sentSecond[i])
                continue;
            _set[count] = i;
            _first[count] = sentFirst[i] = first[i];
            _second[count] = sentSecond[i] = second[i];
            count++;
        }
        ChangeCount += count;
        return count;
    }

    private void SendNewRows()
    {
        int first = _sent.RowCount;
        long start = Stopwatch.GetTimestamp();
        Account(start, Hidden.IsEmpty ? AddRows(Model, first) : AddRows(Hidden.Visible(Model, first), 0));
        _sent.AddRowsOf(Model, first);
    }

    private int AddRows(LinearProgram rows, int first)
    {
        int firstEntry = rows.Starts[first];
        int count = rows.RowCount - first;
        for (int i = 0; i < count; i++)
            _set[i] = rows.Starts[first + i] - firstEntry;
        return HighsApi.AddRows(
            Highs.Handle,
            count,
            rows.RowLower.AsSpan(first),
            rows.RowUpper.AsSpan(first),
            rows.EntryCount - firstEntry,
            _set,
            rows.Columns.AsSpan(firstEntry),
            rows.Values.AsSpan(firstEntry)
        );
    }

    /// <summary>If the rebuilt model starts with the rows that HiGHS has, but for a few values, sends those.</summary>
    private bool TrySendCoefficients()
    {
        int rows = _sent.RowCount;
        int entries = _sent.EntryCount;
        bool samePattern =
            Model.RowCount >= rows
            && Model.ColumnIds.AsSpan(0, Model.ColumnCount).SequenceEqual(_sent.ColumnIds.AsSpan(0, _sent.ColumnCount))
            && Model.RowIds.AsSpan(0, rows).SequenceEqual(_sent.RowIds.AsSpan(0, rows))
            && Model.Starts.AsSpan(0, rows + 1).SequenceEqual(_sent.Starts.AsSpan(0, rows + 1))
            && Model.Columns.AsSpan(0, entries).SequenceEqual(_sent.Columns.AsSpan(0, entries));
        if (!samePattern)
            return false;
        int changes = 0;
        for (int k = 0; k < entries; k++)
            changes += Model.Values[k] == _sent.Values[k] ? 0 : 1;
        if (changes > MostCoefficientChanges)
            return false;
        for (int k = 0, row = 0; changes > 0 && k < entries; k++)
        {
            while (k >= Model.Starts[row + 1])
                row++;
            if (Model.Values[k] != _sent.Values[k])
            {
                Account(
                    Stopwatch.GetTimestamp(),
                    HighsApi.ChangeCoeff(Highs.Handle, row, Model.Columns[k], _sent.Values[k] = Model.Values[k])
                );
            }
        }
        ChangeCount += changes;
        return true;
    }

    private void PassAll(WarmLp basisSource)
    {
        Basis? basis = basisSource.SaveBasis();
        _isLoaded = false;
        _hasBasis = false;
        _wasRebuilt = false;
        // The offset stays here, so that a change of it is no change to HiGHS.
        double offset = Model.Offset;
        Model.Offset = 0;
        Highs.Pass(Hidden.IsEmpty ? Model : Hidden.Visible(Model, 0));
        Model.Offset = offset;
        if (basis is not null)
        {
            SetBasis(
                Follow(
                    basis.Columns,
                    basisSource._sent.ColumnIds,
                    Model.ColumnIds.AsSpan(0, Model.ColumnCount),
                    AtLower
                ),
                Follow(basis.Rows, basisSource._sent.RowIds, Model.RowIds.AsSpan(0, Model.RowCount), Basic)
            );
        }
        _sent.CopyFrom(Model);
        _isLoaded = true;
        PassCount++;
    }

    private void SetBasis(int[] columns, int[] rows) => _hasBasis = Highs.TrySetBasis(new Basis(columns, rows));

    public sealed record Basis(int[] Columns, int[] Rows)
    {
        /// <summary>The same for a model that has gained rows.</summary>
        public Basis WithSlackRows(int rowCount) =>
            new(Columns, [.. Rows, .. Enumerable.Repeat(Basic, rowCount - Rows.Length)]);
    }
}
