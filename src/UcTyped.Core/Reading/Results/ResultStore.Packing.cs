using System.Runtime.InteropServices;

namespace UcTyped.CompilerServices;

// The numbers as they lie in memory, for a routine of the same formulation and parameters in another process. It is
// many times quicker than JSON, and is never stored.
public sealed partial class ResultStore
{
    private IReadOnlyList<string> _solverWarnings = [];

    internal ArraySegment<byte> Pack()
    {
        using var content = new MemoryStream();
        using var writer = new BinaryWriter(content);
        writer.Write((int)Status);
        writer.Write((int)PriceKind);
        writer.Write(HasDuals);
        Array.ForEach([Objective, Bound, HullBound, HullGap], writer.Write);
        Array.ForEach([Elapsed.Ticks, SolverTime.Ticks], writer.Write);
        foreach (double[] numbers in (double[][])[Values, Duals, _linearisedColumns, _linearisedDuals])
            WriteNumbers(writer, numbers);
        foreach (Dictionary<long, double> sparse in _sparseDuals)
        {
            WriteList(sparse, entry =>
            {
                writer.Write(entry.Key);
                writer.Write(entry.Value);
            });
        }
        WriteList(_solverWarnings, writer.Write);
        WriteList(Conflicts, conflict =>
        {
            writer.Write(conflict.Name);
            WriteList(conflict.Ids, writer.Write);
            writer.Write(conflict.Amount);
            writer.Write(conflict.ToString());
        });
        return new(content.GetBuffer(), 0, (int)content.Length);

        void WriteList<T>(IReadOnlyCollection<T> items, Action<T> write)
        {
            writer.Write(items.Count);
            foreach (T item in items)
                write(item);
        }
    }

    /// <summary>Fills a new result.</summary>
    /// <exception cref="InvalidDataException">The numbers are of another model.</exception>
    internal void Unpack(ArraySegment<byte> packed)
    {
        using var reader = new BinaryReader(new MemoryStream(packed.Array!, packed.Offset, packed.Count));
        Status = (SolveStatus)reader.ReadInt32();
        PriceKind = (PriceKind)reader.ReadInt32();
        HasDuals = reader.ReadBoolean();
        Objective = reader.ReadDouble();
        Bound = reader.ReadDouble();
        HullBound = reader.ReadDouble();
        HullGap = reader.ReadDouble();
        Elapsed = new TimeSpan(reader.ReadInt64());
        SolverTime = new TimeSpan(reader.ReadInt64());
        ReadNumbers(reader, into: Values);
        ReadNumbers(reader, into: Duals);
        _linearisedColumns = ReadNumbers(reader, into: null);
        _linearisedDuals = ReadNumbers(reader, into: null);
        for (int i = 0; i < _sparseDuals.Length; i++)
            _sparseDuals[i] = ReadList(() => (reader.ReadInt64(), reader.ReadDouble())).ToDictionary();
        string[] warnings = ReadList(reader.ReadString);
        Conflicts = ReadList(() =>
            new Violation(reader.ReadString(), ReadList(reader.ReadString), reader.ReadDouble(), reader.ReadString())
        );
        TakeWarnings(warnings);

        T[] ReadList<T>(Func<T> read) => [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => read())];
    }

    /// <summary>
    /// Most numbers are zero, so runs of zeros and of others take turns, and only the others are written.
    /// </summary>
    private static void WriteNumbers(BinaryWriter writer, double[] numbers)
    {
        writer.Write(numbers.Length);
        ReadOnlySpan<long> rest = MemoryMarshal.Cast<double, long>(numbers);
        while (rest.IndexOfAnyExcept(0) is >= 0 and int zeros)
        {
            int others = rest[zeros..].IndexOf(0) is >= 0 and int length ? length : rest.Length - zeros;
            writer.Write7BitEncodedInt(others);
            writer.Write7BitEncodedInt(zeros);
            writer.Write(MemoryMarshal.AsBytes(rest.Slice(zeros, others)));
            rest = rest[(zeros + others)..];
        }
        writer.Write7BitEncodedInt(0);
    }

    private static double[] ReadNumbers(BinaryReader reader, double[]? into)
    {
        int count = reader.ReadInt32();
        double[] numbers = into ?? new double[count];
        if (numbers.Length != count)
            throw new InvalidDataException("The result is of a model of another size.");
        int at = 0;
        while (reader.Read7BitEncodedInt() is > 0 and int others)
        {
            at += reader.Read7BitEncodedInt();
            reader.ReadExactly(MemoryMarshal.AsBytes(numbers.AsSpan(at, others)));
            at += others;
        }
        return numbers;
    }

    private void TakeWarnings(IReadOnlyCollection<string> warnings)
    {
        _solverWarnings = warnings.Count > 0 ? [.. warnings] : Array.Empty<string>();
        if (warnings.Count > 0)
            Warnings = [.. Routine.Wrap(this).Warnings, .. warnings.Select(Problem.Warning)];
    }
}
