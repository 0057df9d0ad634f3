namespace UcTyped.Matrix;

/// <summary>The rows of a lazy constraint that a point meets exactly, written or not.</summary>
internal sealed class MetRows
{
    private readonly List<(long Row, long Content)> _rows = [];

    public void Clear() => _rows.Clear();

    /// <param name="row">The number of its combination.</param>
    /// <param name="batch">Where it is written for now.</param>
    /// <param name="place">Its place there.</param>
    public void Note(long row, RowSet batch, int place)
    {
        long content = Scramble(-1, batch.Lower(place)) + Scramble(-2, batch.Upper(place));
        for (int k = batch.Starts[place]; k < batch.Starts[place + 1]; k++)
            content += batch.Values[k] == 0 ? 0 : Scramble(batch.Columns[k], batch.Values[k]);
        _rows.Add((row, content));
    }

    /// <summary>
    /// Writes those that a pool lacks; false if there are none. Copies can be left out: a line to a dead end has the
    /// same row after each of thousands of contingencies.
    /// </summary>
    public bool AddTo(RowPool pool, bool keepsCopies)
    {
        int before = pool.Rows.Count;
        if (_rows.TrueForAll(met => pool.Holds(met.Row)))
            return false;
        HashSet<long> contents = [.. _rows.Where(met => pool.Holds(met.Row)).Select(met => met.Content)];
        foreach ((long row, long content) in _rows)
        {
            if (contents.Add(content) || keepsCopies)
                pool.Add(row);
        }
        return pool.Rows.Count > before;
    }

    /// <summary>
    /// Spreads an entry, to single precision, over 64 bits, so that the sum over a row tells it from any other row.
    /// </summary>
    private static long Scramble(int column, double value)
    {
        // Any large odd number mixes well enough: this is 2^64 over the golden ratio.
        const ulong mixer = 0x9E37_79B9_7F4A_7C15;
        ulong bits = (((ulong)column << 32) | BitConverter.SingleToUInt32Bits((float)value)) * mixer;
        bits = (bits ^ (bits >> 32)) * mixer;
        return (long)(bits ^ (bits >> 32));
    }
}
