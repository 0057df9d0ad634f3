using System.Collections;

namespace UcTyped;

/// <summary>Consecutive elements of an axis.</summary>
public readonly struct Window<T> : IEnumerable<T>
    where T : struct, IIndex
{
    private readonly int _start;
    private readonly int _end;

    internal Window(int start, int end)
    {
        _start = start;
        _end = end;
    }

    /// <summary>The number of elements.</summary>
    public int Count => _end > _start ? _end - _start : 0;

    /// <inheritdoc cref="Axis{T}.Where"/>
    public IEnumerable<T> Where(Func<T, bool> predicate) => Enumerable.Where(this, predicate);

    /// <summary>Enumerates without allocating.</summary>
    public Enumerator GetEnumerator() => new(_start, _end);

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Counts through the positions.</summary>
    public struct Enumerator : IEnumerator<T>
    {
        private readonly int _end;
        private int _position;

        internal Enumerator(int start, int end)
        {
            _position = start - 1;
            _end = end;
        }

        /// <inheritdoc/>
        public readonly T Current => Axis<T>.At(_position);

        readonly object IEnumerator.Current => Current;

        /// <inheritdoc/>
        public bool MoveNext() => ++_position < _end;

        /// <inheritdoc/>
        public readonly void Dispose() { }

        readonly void IEnumerator.Reset() => throw new NotSupportedException();
    }
}
