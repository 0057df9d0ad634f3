using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UcTyped.Matrix;

/// <summary>Adds up the entries of a row that have the same column, which HiGHS would refuse.</summary>
internal static class RepeatedColumns
{
    /// <summary>
    /// False only if the columns all differ. Most rows are so short that comparing every pair is the fastest test.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MayOccur(ref int first, nint length)
    {
        if (length == 2)
            return first == Unsafe.Add(ref first, 1);
        if (length < 2)
            return false;
        int a = first,
            b = Unsafe.Add(ref first, 1),
            c = Unsafe.Add(ref first, 2);
        return a == b
            || a == c
            || b == c
            || (length > 3 && (length > 4 || (Unsafe.Add(ref first, 3) is int d && (d == a || d == b || d == c))));
    }

    /// <summary>
    /// Merges a row in place, and returns its new length. Every position used is below <paramref name="length"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Merge(ref int columns, ref double values, int length, int[] lastEntryOf)
    {
        uint kept = 0;
        bool cancelled = false;
        for (uint k = 0; k < (uint)length; k++)
        {
            int column = Unsafe.Add(ref columns, k);
            double value = Unsafe.Add(ref values, k);
            // What earlier rows left in lastEntryOf fails one of the two tests, so it is never cleared.
            uint last = (uint)lastEntryOf[column];
            if (last < kept && Unsafe.Add(ref columns, last) == column)
            {
                if ((Unsafe.Add(ref values, last) += value) == 0)
                    cancelled = true;
                continue;
            }
            lastEntryOf[column] = (int)kept;
            Unsafe.Add(ref columns, kept) = column;
            Unsafe.Add(ref values, kept++) = value;
        }
        return cancelled
            ? DropZeros(
                MemoryMarshal.CreateSpan(ref columns, (int)kept),
                MemoryMarshal.CreateSpan(ref values, (int)kept)
            )
            : (int)kept;
    }

    private static int DropZeros(Span<int> columns, Span<double> values)
    {
        int kept = 0;
        for (int k = 0; k < columns.Length; k++)
        {
            columns[kept] = columns[k];
            values[kept] = values[k];
            kept += values[k] == 0 ? 0 : 1;
        }
        return kept;
    }
}
