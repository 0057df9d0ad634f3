using System.Runtime.CompilerServices;

namespace UcTyped;

/// <summary>
/// Lets any index be moved along its axis, as in <c>t - 1</c>. Using one that is off the axis throws.
/// </summary>
public static class IndexSteps
{
    extension<T>(T)
        where T : struct, IIndex
    {
        /// <summary>The element so many places later.</summary>
        public static T operator +(T index, int steps) => Unsafe.BitCast<int, T>(index.Index + steps);

        /// <summary>The element so many places earlier.</summary>
        public static T operator -(T index, int steps) => Unsafe.BitCast<int, T>(index.Index - steps);
    }
}
