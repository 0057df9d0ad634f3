using System.Collections;

namespace UcTyped;

/// <summary>
/// The elements that refer to one element of another axis, such as the units at a bus, in their axis's order.
/// </summary>
public readonly struct Group<T> : IReadOnlyList<T>
    where T : struct, IIndex
{
    private readonly int[] _positions;
    private readonly int _start;

    internal Group(int[] positions, int start, int end)
    {
        _positions = positions;
        _start = start;
        Count = end - start;
    }

    /// <inheritdoc/>
    public int Count { get; }

    /// <inheritdoc/>
    public T this[int index] =>
        (uint)index < (uint)Count
            ? Axis<T>.At(_positions[_start + index])
            : throw new ArgumentOutOfRangeException(nameof(index));

    /// <inheritdoc cref="Axis{T}.Where"/>
    public IEnumerable<T> Where(Func<T, bool> predicate) => Enumerable.Where(this, predicate);

    /// <summary>Enumerates without allocating.</summary>
    public Enumerator GetEnumerator() => new(_positions, _start, _start + Count);

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Steps through the group.</summary>
    public struct Enumerator : IEnumerator<T>
    {
        private readonly int[] _positions;
        private readonly int _end;
        private int _at;

        internal Enumerator(int[] positions, int start, int end)
        {
            _positions = positions;
            _at = start - 1;
            _end = end;
        }

        /// <inheritdoc/>
        public readonly T Current => Axis<T>.At(_positions[_at]);

        readonly object IEnumerator.Current => Current;

        /// <inheritdoc/>
        public bool MoveNext() => ++_at < _end;

        /// <inheritdoc/>
        public readonly void Dispose() { }

        readonly void IEnumerator.Reset() => throw new NotSupportedException();
    }
}
