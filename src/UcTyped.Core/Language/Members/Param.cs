using System.Globalization;
using System.Runtime.CompilerServices;

namespace UcTyped;

/// <summary>One number. It converts to <see cref="double"/> by itself, and compares and prints as its value.</summary>
public sealed class Param : Parameter, IFormattable
{
    internal Param(RoutineMember info, DataGraph graph)
        : base(info, [], graph) { }

    /// <summary>The number.</summary>
    public double Value
    {
        get => Read(0);
        set => Write(0, value);
    }

    /// <summary>The number.</summary>
    public static implicit operator double(Param parameter) => parameter.Value;

    /// <summary>Whether the numbers are equal.</summary>
    public static bool operator ==(Param? left, Param? right) =>
        left is null || right is null ? ReferenceEquals(left, right) : left.Value == right.Value;

    /// <summary>Whether the numbers differ.</summary>
    public static bool operator !=(Param? left, Param? right) => !(left == right);

    /// <summary>Whether the numbers are equal.</summary>
    public bool Equals(Param? other) => other is not null && Equals(other.Value);

    /// <summary>Whether this is the number.</summary>
    public bool Equals(double other) => Value.Equals(other);

    /// <summary>
    /// Whether this is the same parameter. As the key of a collection it must not change with its value.
    /// </summary>
    public override bool Equals(object? obj) => ReferenceEquals(this, obj);

    /// <inheritdoc/>
    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);

    /// <summary>The number.</summary>
    public override string ToString() => Value.ToString(CultureInfo.CurrentCulture);

    /// <summary>The number.</summary>
    public string ToString(string? format, IFormatProvider? formatProvider) => Value.ToString(format, formatProvider);
}

/// <summary>Numbers over one axis.</summary>
public sealed class Param<T> : Parameter
    where T : struct, IIndex
{
    internal Param(RoutineMember info, Axis[] axes, DataGraph graph)
        : base(info, axes, graph) { }

    /// <summary>A value by index.</summary>
    public double this[T index]
    {
        get => Read(index.Index);
        set => Write(index.Index, value);
    }

    /// <summary>A value by id.</summary>
    public double this[string id]
    {
        get => Get(id);
        set => Set([id], value);
    }
}

/// <summary>Numbers over two axes.</summary>
public sealed class Param<T1, T2> : Parameter
    where T1 : struct, IIndex
    where T2 : struct, IIndex
{
    internal Param(RoutineMember info, Axis[] axes, DataGraph graph)
        : base(info, axes, graph) { }

    /// <summary>A value by index.</summary>
    public double this[T1 first, T2 second]
    {
        get => Read(Flat(first.Index, second.Index));
        set => Write(Flat(first.Index, second.Index), value);
    }

    /// <summary>A value by id.</summary>
    public double this[string firstId, string secondId]
    {
        get => Get(firstId, secondId);
        set => Set([firstId, secondId], value);
    }

    /// <summary>Sets the values of one element of the first axis.</summary>
    public void SetRow(T1 first, ReadOnlySpan<double> values) =>
        Write(first.Index * AxisArray[1].Count, AxisArray[1].Count, values);

    /// <summary>Sets the values of the element of the first axis that has this id.</summary>
    public void SetRow(string firstId, ReadOnlySpan<double> values) =>
        SetRow(Axis<T1>.At(AxisArray[0].Require(firstId)), values);
}

/// <summary>Numbers over three axes.</summary>
public sealed class Param<T1, T2, T3> : Parameter
    where T1 : struct, IIndex
    where T2 : struct, IIndex
    where T3 : struct, IIndex
{
    internal Param(RoutineMember info, Axis[] axes, DataGraph graph)
        : base(info, axes, graph) { }

    /// <summary>A value by index.</summary>
    public double this[T1 first, T2 second, T3 third]
    {
        get => Read(Flat(first.Index, second.Index, third.Index));
        set => Write(Flat(first.Index, second.Index, third.Index), value);
    }

    /// <summary>A value by id.</summary>
    public double this[string firstId, string secondId, string thirdId]
    {
        get => Get(firstId, secondId, thirdId);
        set => Set([firstId, secondId, thirdId], value);
    }

    /// <summary>Sets the values along the last axis.</summary>
    public void SetRow(T1 first, T2 second, ReadOnlySpan<double> values) =>
        Write(Flat(first.Index, second.Index, 0), AxisArray[2].Count, values);
}

/// <summary>Numbers over four axes.</summary>
public sealed class Param<T1, T2, T3, T4> : Parameter
    where T1 : struct, IIndex
    where T2 : struct, IIndex
    where T3 : struct, IIndex
    where T4 : struct, IIndex
{
    internal Param(RoutineMember info, Axis[] axes, DataGraph graph)
        : base(info, axes, graph) { }

    /// <summary>A value by index.</summary>
    public double this[T1 first, T2 second, T3 third, T4 fourth]
    {
        get => Read(Flat(first.Index, second.Index, third.Index, fourth.Index));
        set => Write(Flat(first.Index, second.Index, third.Index, fourth.Index), value);
    }

    /// <summary>A value by id.</summary>
    public double this[string firstId, string secondId, string thirdId, string fourthId]
    {
        get => Get(firstId, secondId, thirdId, fourthId);
        set => Set([firstId, secondId, thirdId, fourthId], value);
    }
}

/// <summary>Numbers over five axes.</summary>
public sealed class Param<T1, T2, T3, T4, T5> : Parameter
    where T1 : struct, IIndex
    where T2 : struct, IIndex
    where T3 : struct, IIndex
    where T4 : struct, IIndex
    where T5 : struct, IIndex
{
    internal Param(RoutineMember info, Axis[] axes, DataGraph graph)
        : base(info, axes, graph) { }

    /// <summary>A value by index.</summary>
    public double this[T1 first, T2 second, T3 third, T4 fourth, T5 fifth]
    {
        get => Read(Flat(first.Index, second.Index, third.Index, fourth.Index, fifth.Index));
        set => Write(Flat(first.Index, second.Index, third.Index, fourth.Index, fifth.Index), value);
    }

    /// <summary>A value by id.</summary>
    public double this[string firstId, string secondId, string thirdId, string fourthId, string fifthId]
    {
        get => Get(firstId, secondId, thirdId, fourthId, fifthId);
        set => Set([firstId, secondId, thirdId, fourthId, fifthId], value);
    }
}
