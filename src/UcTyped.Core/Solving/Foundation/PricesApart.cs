using UcTyped.Binding;
using UcTyped.Matrix;

namespace UcTyped.Solving;

/// <summary>
/// The duals at which each price follows its rule, for a solve in which no one dual solution holds all the prices.
/// </summary>
internal sealed class PricesApart
{
    /// <summary>By row key, for any output.</summary>
    public Dictionary<int, double> OfRows { get; } = [];

    /// <summary>By the place of a value that adds duals, and a row's key. These outrank <see cref="OfRows"/>.</summary>
    public Dictionary<(int Place, int Key), double> InSums { get; } = [];

    /// <summary>Computes the outputs among a result's values again, from these duals and else the solution's.</summary>
    public void WriteOutputs(Model model, double[] values, double[] duals)
    {
        foreach (OutputFamily output in model.Outputs)
        {
            OutputRun.Fill(model, output, values, (place, key) =>
                InSums.TryGetValue((place, key), out double dual) ? dual : OfRows.GetValueOrDefault(key, duals[key])
            );
        }
    }
}
