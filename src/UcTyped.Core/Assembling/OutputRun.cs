using UcTyped.Binding;
using UcTyped.CompilerServices;

namespace UcTyped.Matrix;

/// <summary>Runs an output's loop with duals of the caller's choosing, which may differ from value to value.</summary>
internal static class OutputRun
{
    // A NaN that no arithmetic gives. The loop writes its values in order, so the first of these is the one at work.
    private const long Unwritten = 0x7FF8_0000_5EED_0001;

    /// <param name="model">The routine's model.</param>
    /// <param name="output">The output.</param>
    /// <param name="values">A result's values, which the output reads and among which it is written.</param>
    /// <param name="dualOf">By the place of the value at work and a row's key, the dual that it gets.</param>
    public static void Fill(Model model, OutputFamily output, double[] values, Func<int, int, double> dualOf)
    {
        Span<double> own = values.AsSpan(output.Offset, output.Size);
        own.Fill(BitConverter.Int64BitsToDouble(Unwritten));
        int place = output.Offset;
        Lend(model, values, Answer);
        try
        {
            output.Fill(own);
        }
        finally
        {
            Lend(model, point: null, dualOf: null);
        }

        double Answer(int key)
        {
            while (BitConverter.DoubleToInt64Bits(values[place]) != Unwritten)
                place++;
            return dualOf(place, key);
        }
    }

    private static void Lend(Model model, double[]? point, Func<int, double>? dualOf)
    {
        model.SetPoint(point);
        foreach (RowFamily constraint in model.Constraints)
            constraint.DualSource = dualOf;
    }
}
