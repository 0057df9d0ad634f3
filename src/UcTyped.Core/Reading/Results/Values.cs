using System.Collections;

namespace UcTyped;

/// <summary>A result's numbers over one axis.</summary>
public readonly struct Values<T> : IReadOnlyList<double>
    where T : struct, IIndex
{
    private readonly Axis _axis;
    private readonly ReadOnlyMemory<double> _numbers;

    internal Values(Axis axis, ReadOnlyMemory<double> numbers)
    {
        _axis = axis;
        _numbers = numbers;
    }

    /// <inheritdoc/>
    public int Count => _numbers.Length;

    /// <summary>A value by index.</summary>
    public double this[T index] => _numbers.Span[index.Index];

    /// <summary>A value by 0-based position. An id that is a number is passed as text.</summary>
    public double this[int index] => _numbers.Span[index];

    /// <summary>A value by id.</summary>
    public double this[string id] => _numbers.Span[_axis.Require(id)];

    /// <summary>All values.</summary>
    public ReadOnlySpan<double> AsSpan() => _numbers.Span;

    /// <inheritdoc/>
    public IEnumerator<double> GetEnumerator() =>
        System.Runtime.InteropServices.MemoryMarshal.ToEnumerable(_numbers).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

/// <summary>A result's numbers over two axes.</summary>
public readonly struct Values<T1, T2>
    where T1 : struct, IIndex
    where T2 : struct, IIndex
{
    private readonly Axis _first;
    private readonly Axis _second;
    private readonly ReadOnlyMemory<double> _numbers;

    internal Values(Axis first, Axis second, ReadOnlyMemory<double> numbers)
    {
        _first = first;
        _second = second;
        _numbers = numbers;
    }

    /// <summary>A value by index.</summary>
    public double this[T1 first, T2 second] => this[first][second];

    /// <summary>A value by id.</summary>
    public double this[string firstId, string secondId] => this[firstId][secondId];

    /// <summary>The values of one element of the first axis.</summary>
    public Values<T2> this[T1 first] => new(_second, _numbers.Slice(first.Index * _second.Count, _second.Count));

    /// <summary>The values of the element of the first axis that has this id.</summary>
    public Values<T2> this[string firstId] => this[Axis<T1>.At(_first.Require(firstId))];

    /// <summary>All values, with the last axis running fastest.</summary>
    public ReadOnlySpan<double> AsSpan() => _numbers.Span;
}

/// <summary>A result's numbers over three axes.</summary>
public readonly struct Values<T1, T2, T3>
    where T1 : struct, IIndex
    where T2 : struct, IIndex
    where T3 : struct, IIndex
{
    private readonly ArraySegment<Axis> _axes;
    private readonly ReadOnlyMemory<double> _numbers;

    internal Values(ArraySegment<Axis> axes, ReadOnlyMemory<double> numbers)
    {
        _axes = axes;
        _numbers = numbers;
    }

    /// <summary>A value by index.</summary>
    public double this[T1 first, T2 second, T3 third] => this[first][second, third];

    /// <summary>A value by id.</summary>
    public double this[string firstId, string secondId, string thirdId] => this[firstId][secondId, thirdId];

    /// <summary>The values of one element of the first axis.</summary>
    public Values<T2, T3> this[T1 first] => new(_axes[1], _axes[2], _numbers.Slice(first.Index * Stride, Stride));

    /// <summary>The values of the element of the first axis that has this id.</summary>
    public Values<T2, T3> this[string firstId] => this[Axis<T1>.At(_axes[0].Require(firstId))];

    private int Stride => _axes[1].Count * _axes[2].Count;

    /// <summary>All values, with the last axis running fastest.</summary>
    public ReadOnlySpan<double> AsSpan() => _numbers.Span;
}

/// <summary>A result's numbers over four axes.</summary>
public readonly struct Values<T1, T2, T3, T4>
    where T1 : struct, IIndex
    where T2 : struct, IIndex
    where T3 : struct, IIndex
    where T4 : struct, IIndex
{
    private readonly ArraySegment<Axis> _axes;
    private readonly ReadOnlyMemory<double> _numbers;

    internal Values(ArraySegment<Axis> axes, ReadOnlyMemory<double> numbers)
    {
        _axes = axes;
        _numbers = numbers;
    }

    /// <summary>A value by index.</summary>
    public double this[T1 first, T2 second, T3 third, T4 fourth] => this[first][second, third, fourth];

    /// <summary>A value by id.</summary>
    public double this[string firstId, string secondId, string thirdId, string fourthId] =>
        this[firstId][secondId, thirdId, fourthId];

    /// <summary>The values of one element of the first axis.</summary>
    public Values<T2, T3, T4> this[T1 first] => new(_axes[1..], _numbers.Slice(first.Index * Stride, Stride));

    /// <summary>The values of the element of the first axis that has this id.</summary>
    public Values<T2, T3, T4> this[string firstId] => this[Axis<T1>.At(_axes[0].Require(firstId))];

    private int Stride => _axes[1].Count * _axes[2].Count * _axes[3].Count;

    /// <summary>All values, with the last axis running fastest.</summary>
    public ReadOnlySpan<double> AsSpan() => _numbers.Span;
}

/// <summary>A result's numbers over five axes.</summary>
public readonly struct Values<T1, T2, T3, T4, T5>
    where T1 : struct, IIndex
    where T2 : struct, IIndex
    where T3 : struct, IIndex
    where T4 : struct, IIndex
    where T5 : struct, IIndex
{
    private readonly ArraySegment<Axis> _axes;
    private readonly ReadOnlyMemory<double> _numbers;

    internal Values(ArraySegment<Axis> axes, ReadOnlyMemory<double> numbers)
    {
        _axes = axes;
        _numbers = numbers;
    }

    /// <summary>A value by index.</summary>
    public double this[T1 first, T2 second, T3 third, T4 fourth, T5 fifth] => this[first][second, third, fourth, fifth];

    /// <summary>A value by id.</summary>
    public double this[string firstId, string secondId, string thirdId, string fourthId, string fifthId] =>
        this[firstId][secondId, thirdId, fourthId, fifthId];

    /// <summary>The values of one element of the first axis.</summary>
    public Values<T2, T3, T4, T5> this[T1 first] => new(_axes[1..], _numbers.Slice(first.Index * Stride, Stride));

    /// <summary>The values of the element of the first axis that has this id.</summary>
    public Values<T2, T3, T4, T5> this[string firstId] => this[Axis<T1>.At(_axes[0].Require(firstId))];

    private int Stride => _axes[1].Count * _axes[2].Count * _axes[3].Count * _axes[4].Count;

    /// <summary>All values, with the last axis running fastest.</summary>
    public ReadOnlySpan<double> AsSpan() => _numbers.Span;
}
