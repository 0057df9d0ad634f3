using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UcTyped.Matrix;

/// <summary>Adds up the entries of a row that have the same column, which HiGHS would refuse.</summary>
internal static class RepeatedColumns
{
    /// <summary>Merges the entries from <paramref name="start"/> up to <paramref name="end"/> in place, and returns their new end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Merge(int[] columns, double[] values, int start, int end, int[] lastEntryOf)
    {
        // Most rows are so short that comparing every pair is the fastest test.
        int length = end - start;
        if (length < 2)
            return end;
        ref int first = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(columns), (uint)start);
        (int a, int b) = (first, Unsafe.Add(ref first, 1));
        if (a != b)
        {
            if (length == 2)
                return end;
            int c = Unsafe.Add(ref first, 2);
            if (c != a && c != b && (length == 3 || (length == 4 && Unsafe.Add(ref first, 3) is int d && d != a && d != b && d != c)))
                return end;
        }
        return MergeAny(columns, values, start, end, lastEntryOf);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int MergeAny(int[] columns, double[] values, int start, int end, int[] lastEntryOf)
    {
        int kept = start;
        bool cancelled = false;
        for (int k = start; k < end; k++)
        {
            int column = columns[k];
            // What earlier rows left in lastEntryOf fails one of the two tests, so it is never cleared.
            ref int last = ref lastEntryOf[column];
            if ((uint)(last - start) < (uint)(kept - start) && columns[last] == column)
            {
                cancelled |= (values[last] += values[k]) == 0;
                continue;
            }
            if (kept != k)
                (columns[kept], values[kept]) = (column, values[k]);
            last = kept++;
        }
        return cancelled ? DropZeros(columns, values, start, kept) : kept;
    }

    private static int DropZeros(int[] columns, double[] values, int start, int end)
    {
        int kept = start;
        for (int k = start; k < end; k++)
        {
            (columns[kept], values[kept]) = (columns[k], values[k]);
            kept += values[k] == 0 ? 0 : 1;
        }
        return kept;
    }
}
