using System.ComponentModel;

namespace UcTyped.CompilerServices;

/// <summary>The cache of a service.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Service : TrackedMember
{
    private bool _isStale = true;
    private bool _isComputing;

    private protected Service(RoutineMember info, Axis[] axes, DataGraph graph)
        : base(info, axes, graph) => IsHooked = true;

    internal override bool IsStale => _isStale;

    /// <summary>Whether it may depend on more than parameters.</summary>
    internal bool ReadsState { get; set; }

    internal void Invalidate()
    {
        _isStale = IsHooked = true;
        InvalidateReaders();
    }

    /// <summary>Whether its values are numbers or truth values, which <see cref="Disturb"/> can change.</summary>
    internal abstract bool IsNumeric { get; }

    /// <summary>Changes some values, until it is next invalidated.</summary>
    internal abstract void Disturb(int[] flats, Func<double, double> change);

    private protected abstract void Compute();

    private protected override void Refresh()
    {
        if (!_isStale)
            return;
        if (!Graph.Guard.IsHeldByThisThread && !Graph.Guard.IsDisposed)
            Graph.Guard.RequireIdle();
        if (_isComputing)
            throw new ModelException($"The service {Info.MemberName} depends on itself.");
        _isComputing = true;
        Service? outer = Graph.Watch(this);
        try
        {
            Compute();
            _isStale = false;
        }
        finally
        {
            _isComputing = false;
            Graph.Watch(outer);
        }
    }
}

/// <summary>The cache of a service with values of one type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Service<TValue> : Service
{
    private readonly Action<TValue[]> _fill;
    private TValue[] _values = [];

    internal Service(RoutineMember info, Axis[] axes, DataGraph graph, Action<TValue[]> fill)
        : base(info, axes, graph) => _fill = fill;

    /// <summary>The value of a service with no index.</summary>
    public TValue Value => this[0];

    /// <summary>A value by position.</summary>
    public TValue this[int index]
    {
        get
        {
            Observe();
            return _values[index];
        }
    }

    /// <summary>A value by positions.</summary>
    public TValue this[int first, int second]
    {
        get
        {
            Observe();
            return _values[Flat(first, second)];
        }
    }

    /// <summary>A value by positions.</summary>
    public TValue this[int first, int second, int third]
    {
        get
        {
            Observe();
            return _values[Flat(first, second, third)];
        }
    }

    /// <summary>A value by positions.</summary>
    public TValue this[int first, int second, int third, int fourth]
    {
        get
        {
            Observe();
            return _values[Flat(first, second, third, fourth)];
        }
    }

    /// <summary>A value by positions.</summary>
    public TValue this[int first, int second, int third, int fourth, int fifth]
    {
        get
        {
            Observe();
            return _values[Flat(first, second, third, fourth, fifth)];
        }
    }

    internal override bool IsNumeric => _values is double[] or int[] or bool[] && !typeof(TValue).IsEnum;

    internal override void Disturb(int[] flats, Func<double, double> change)
    {
        Observe();
        foreach (int flat in flats)
        {
            if (_values is double[] numbers)
                numbers[flat] = change(numbers[flat]);
            else if (_values is int[] counts)
                counts[flat] = (int)change(counts[flat]);
            else if (_values is bool[] truths)
                truths[flat] = !truths[flat];
        }
        InvalidateReaders();
    }

    private protected override void Compute()
    {
        // A subset's test can call a service before the whole routine is measured.
        Measure();
        if (_values.Length != Size)
            _values = new TValue[Size];
        _fill(_values);
    }
}
