namespace UcTyped;

/// <summary>
/// Numeric data of a routine, whatever its axes. Setting a value changes this routine only, never the case it was made
/// from.
/// </summary>
public abstract class Parameter : TrackedMember
{
    private double[]? _loaded;
    private bool _isReplaced;

    private protected Parameter(RoutineMember info, Axis[] axes, DataGraph graph)
        : base(info, axes, graph) { }

    /// <summary>All values, with the last axis running fastest.</summary>
    public ReadOnlySpan<double> AsSpan()
    {
        Observe();
        return Data;
    }

    /// <summary>A value by its ids, one for each axis.</summary>
    /// <exception cref="KeyNotFoundException">An id is not on its axis.</exception>
    public double Get(params ReadOnlySpan<string> ids) => Read(Flat(ids));

    /// <summary>Sets a value by its ids, one for each axis.</summary>
    /// <exception cref="KeyNotFoundException">An id is not on its axis.</exception>
    public void Set(ReadOnlySpan<string> ids, double value) => Write(Flat(ids), value);

    /// <summary>Sets all values, with the last axis running fastest.</summary>
    public void SetAll(ReadOnlySpan<double> values) => Write(0, Size, values);

    /// <summary>Sets every value to the same number.</summary>
    public void Fill(double value)
    {
        for (int flat = 0; flat < Size; flat++)
            Write(flat, value);
    }

    /// <summary>Restores the values that the case gave.</summary>
    public void Reset()
    {
        if (_loaded is not null)
            SetAll(_loaded);
    }

    internal double[] Data { get; set; } = [];

    internal long Version { get; private set; }

    internal ColumnSource? Source { get; set; }

    internal bool IsEdited(int flat) => _loaded is not null && !_loaded[flat].Equals(Data[flat]);

    /// <summary>The values that the case gave.</summary>
    internal double[] Loaded => _loaded ?? Data;

    internal void Swap(double[] data)
    {
        if (data != Data)
            InvalidateReaders();
        Data = data;
    }

    /// <summary>
    /// Succeeds the same parameter over an earlier subset, and keeps the edits of the ids that both have.
    /// </summary>
    internal void TakeOver(Parameter earlier)
    {
        if (ReferenceEquals(earlier, this))
            return;
        earlier._isReplaced = true;
        foreach (int flat in Enumerable.Range(0, earlier.Data.Length).Where(earlier.IsEdited))
        {
            string[] ids = earlier.IdsAt(flat);
            if (AxisArray.Where((axis, i) => axis.IndexOf(ids[i]) < 0).Any())
                continue;
            _loaded ??= [.. Data];
            Data[Flat(ids)] = earlier.Data[flat];
        }
    }

    private protected double Read(int flat)
    {
        Observe();
        return Data[flat];
    }

    private protected void Write(int flat, double value) => Write(flat, 1, new ReadOnlySpan<double>(in value));

    private protected void Write(int start, int count, ReadOnlySpan<double> values)
    {
        Graph.Guard.RequireIdle();
        if (_isReplaced)
        {
            throw new InvalidOperationException(
                $"The subset that indexes {Info.Name} has changed. Get the parameter from the routine again."
            );
        }
        if (values.Length != count)
            throw new ArgumentException($"{Info.Name} needs {count} values here, not {values.Length}.", nameof(values));
        Span<double> target = Data.AsSpan(start, count);
        if (target.SequenceEqual(values))
            return;
        _loaded ??= [.. Data];
        values.CopyTo(target);
        Version++;
        InvalidateReaders();
    }
}
