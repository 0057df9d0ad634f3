namespace UcTyped.Highs;

/// <summary>
/// Brings the coefficients of a MIP's continuous columns down to about 1. HiGHS 1.12 divides each row by its largest
/// such coefficient, so beside a susceptance of 1e5 its tolerance would be larger than a load, and it would prove a
/// false bound.
/// </summary>
internal sealed class MipColumnScales
{
    // HiGHS drops entries up to 1e-9, and would then prove a bound for other rows than ours.
    private const double SmallestEntry = 2e-9;

    /// <summary>HiGHS's column is the model's times this: a power of two, so that no digit changes.</summary>
    private readonly double[] _factors;

    public MipColumnScales(LinearProgram model, ReadOnlySpan<int> integrality)
    {
        _factors = new double[model.ColumnCount];
        for (int k = 0; k < model.EntryCount; k++)
            _factors[model.Columns[k]] = Math.Max(_factors[model.Columns[k]], Math.Abs(model.Values[k]));
        for (int k = 0; k < model.EntryCount; k++)
        {
            if (Math.Abs(model.Values[k]) is > SmallestEntry and double size)
                _factors[model.Columns[k]] = Math.Min(_factors[model.Columns[k]], size / SmallestEntry);
        }
        for (int column = 0; column < _factors.Length; column++)
        {
            _factors[column] =
                integrality[column] == 0 && _factors[column] > 2 ? Math.ScaleB(1, Math.ILogB(_factors[column])) : 1;
        }
    }

    /// <summary>Values or bounds of the columns, as HiGHS takes them.</summary>
    public double[] ToHighs(ReadOnlySpan<double> columns)
    {
        double[] scaled = new double[_factors.Length];
        for (int column = 0; column < scaled.Length; column++)
            scaled[column] = columns[column] * _factors[column];
        return scaled;
    }

    /// <summary>
    /// Divides by the factors, which gives the model's values from HiGHS's, and HiGHS's costs from the model's.
    /// </summary>
    public double[] Divide(ReadOnlySpan<double> byColumn)
    {
        double[] divided = new double[_factors.Length];
        for (int column = 0; column < divided.Length; column++)
            divided[column] = byColumn[column] / _factors[column];
        return divided;
    }

    public double[] Coefficients(ReadOnlySpan<int> columns, ReadOnlySpan<double> values)
    {
        double[] scaled = new double[columns.Length];
        for (int k = 0; k < scaled.Length; k++)
            scaled[k] = values[k] / _factors[columns[k]];
        return scaled;
    }
}
