using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace UcTyped;

/// <summary>Decision variables over one axis.</summary>
public sealed class Var<T> : Variable
    where T : struct, IIndex
{
    internal Var(RoutineMember info, Axis[] axes)
        : base(info, axes) { }

    /// <summary>One variable, for use in a formula.</summary>
    public Linear this[T index] => At(Column(index));

    /// <summary>For generated code: one variable's column.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Column(T index) => ColumnAt(index.Index);
}

/// <summary>Decision variables over two axes.</summary>
public sealed class Var<T1, T2> : Variable
    where T1 : struct, IIndex
    where T2 : struct, IIndex
{
    internal Var(RoutineMember info, Axis[] axes)
        : base(info, axes) { }

    /// <summary>One variable, for use in a formula.</summary>
    public Linear this[T1 first, T2 second] => At(Column(first, second));

    /// <summary>For generated code: one variable's column.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Column(T1 first, T2 second) => ColumnAt(Flat(first.Index, second.Index));
}

/// <summary>Decision variables over three axes.</summary>
public sealed class Var<T1, T2, T3> : Variable
    where T1 : struct, IIndex
    where T2 : struct, IIndex
    where T3 : struct, IIndex
{
    internal Var(RoutineMember info, Axis[] axes)
        : base(info, axes) { }

    /// <summary>One variable, for use in a formula.</summary>
    public Linear this[T1 first, T2 second, T3 third] => At(Column(first, second, third));

    /// <summary>For generated code: one variable's column.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Column(T1 first, T2 second, T3 third) => ColumnAt(Flat(first.Index, second.Index, third.Index));
}

/// <summary>Decision variables over four axes.</summary>
public sealed class Var<T1, T2, T3, T4> : Variable
    where T1 : struct, IIndex
    where T2 : struct, IIndex
    where T3 : struct, IIndex
    where T4 : struct, IIndex
{
    internal Var(RoutineMember info, Axis[] axes)
        : base(info, axes) { }

    /// <summary>One variable, for use in a formula.</summary>
    public Linear this[T1 first, T2 second, T3 third, T4 fourth] => At(Column(first, second, third, fourth));

    /// <summary>For generated code: one variable's column.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public int Column(T1 first, T2 second, T3 third, T4 fourth) =>
        ColumnAt(Flat(first.Index, second.Index, third.Index, fourth.Index));
}

/// <summary>Decision variables over five axes.</summary>
public sealed class Var<T1, T2, T3, T4, T5> : Variable
    where T1 : struct, IIndex
    where T2 : struct, IIndex
    where T3 : struct, IIndex
    where T4 : struct, IIndex
    where T5 : struct, IIndex
{
    internal Var(RoutineMember info, Axis[] axes)
        : base(info, axes) { }

    /// <summary>One variable, for use in a formula.</summary>
    public Linear this[T1 first, T2 second, T3 third, T4 fourth, T5 fifth] =>
        At(Column(first, second, third, fourth, fifth));

    /// <summary>For generated code: one variable's column.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public int Column(T1 first, T2 second, T3 third, T4 fourth, T5 fifth) =>
        ColumnAt(Flat(first.Index, second.Index, third.Index, fourth.Index, fifth.Index));
}
