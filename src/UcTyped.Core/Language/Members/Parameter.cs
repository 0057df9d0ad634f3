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
        if (_loaded is null)
            return;

        SetAll(_loaded);
        Mark(..Size, EditMark.None);
    }

    internal double[] Data { get; set; } = [];

    /// <summary>Rises when a value or a mark changes.</summary>
    internal long Version { get; private set; }

    /// <summary>How each value was last set. Empty until one is.</summary>
    internal EditMark[] Marks { get; private set; } = [];

    internal ColumnSource? Source { get; set; }

    internal bool IsEdited(int flat) => _loaded is not null && !_loaded[flat].Equals(Data[flat]);

    internal bool HasEdits => _loaded is not null && !_loaded.AsSpan().SequenceEqual(Data);

    /// <summary>Whether NaN, which is its default, stands for "not given".</summary>
    internal bool IsOptional => Info.Declaration is ParamAttribute { HasDefault: true, Default: double.NaN };

    /// <summary>Whether the user has set a value, and so expects it to count.</summary>
    internal bool IsAskedFor(int flat) =>
        _loaded is not null && (Marks[flat] == EditMark.None ? IsEdited(flat) : Marks[flat] != EditMark.Implied);

    /// <summary>The values that the case gave.</summary>
    internal double[] Loaded => _loaded ?? Data;

    internal void Swap(double[] data)
    {
        if (data != Data)
            InvalidateReaders();
        Data = data;
    }

    /// <summary>Sets all values, and marks those that change.</summary>
    internal void SetAll(ReadOnlySpan<double> values, EditMark mark) => Write(0, Size, values, mark);

    internal void Mark(Range flats, EditMark mark)
    {
        BeginEdits();
        Marks.AsSpan(flats).Fill(mark);
        Version++;
    }

    /// <summary>Takes marks that were kept from an earlier time, at which there may have been none.</summary>
    internal void SetMarks(ReadOnlySpan<EditMark> marks)
    {
        if (marks.SequenceEqual(Marks))
            return;

        Mark(..Size, EditMark.None);
        marks.CopyTo(Marks);
    }

    /// <summary>Makes this, in a replica, what another parameter once was.</summary>
    internal void Become(Parameter original, double[] values, EditMark[] marks)
    {
        Data = [.. values];
        Source = original.Source;
        Marks = [.. marks];
        _loaded = marks.Length == 0 ? null : original._loaded;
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
            BeginEdits();
            Marks[Flat(ids)] = earlier.Marks[flat];
            Data[Flat(ids)] = earlier.Data[flat];
        }
    }

    private protected double Read(int flat)
    {
        Observe();
        return Data[flat];
    }

    private protected void Write(int flat, double value)
    {
        bool isRestated = (uint)flat < (uint)Data.Length && value == Data[flat] && !IsEdited(flat);
        Write(flat, 1, new ReadOnlySpan<double>(in value));
        if (isRestated && !IsAskedFor(flat))
            Mark(flat..(flat + 1), EditMark.Stated);
    }

    private protected void Write(int start, int count, ReadOnlySpan<double> values, EditMark mark = EditMark.None)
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
        BeginEdits();
        for (int i = 0; i < count; i++)
        {
            if (!target[i].Equals(values[i]))
                Marks[start + i] = mark;
        }
        values.CopyTo(target);
        Version++;
        InvalidateReaders();
    }

    private void BeginEdits()
    {
        if (_loaded is not null)
            return;

        _loaded = [.. Data];
        Marks = new EditMark[Data.Length];
    }
}
