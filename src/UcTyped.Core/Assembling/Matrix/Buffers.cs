using System.Runtime.InteropServices;

namespace UcTyped.Matrix;

/// <summary>Grows and compares reused arrays.</summary>
internal static class Buffers
{
    public static T[] Grown<T>(T[] array) => Resized(array, (int)Math.Clamp(2L * array.Length, 256, Array.MaxLength));

    public static T[] Resized<T>(T[] array, int length)
    {
        Array.Resize(ref array, length);
        return array;
    }

    /// <summary>The array itself if it holds <paramref name="length"/> items, else a longer copy.</summary>
    public static T[] AtLeast<T>(T[] array, int length) =>
        array.Length >= length ? array : Resized(array, Math.Max(length, array.Length + (array.Length / 2)));

    /// <summary>Compares as memory, which is vectorised where a comparison of doubles is not.</summary>
    public static bool SameBits<T>(ReadOnlySpan<T> first, ReadOnlySpan<T> second)
        where T : unmanaged => MemoryMarshal.AsBytes(first).SequenceEqual(MemoryMarshal.AsBytes(second));
}
