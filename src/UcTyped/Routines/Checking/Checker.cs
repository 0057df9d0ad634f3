using System.Globalization;

namespace UcTyped.Routines;

/// <summary>
/// Checks parameters, and allocates only to report. With no <see cref="Findings"/> it only notes that something is
/// wrong.
/// </summary>
internal struct Checker(Findings? errors)
{
    public bool HasFailed { get; private set; }

    public void Require(Parameter parameter, Allowed allowed) => Check(parameter, allowed, isOptional: false);

    /// <summary>NaN stands for "not given".</summary>
    public void RequireIfGiven(Parameter parameter, Allowed allowed) => Check(parameter, allowed, isOptional: true);

    public void Fail(Parameter parameter, int flat, FormattableString cause)
    {
        HasFailed = true;
        errors?.AddAt(parameter, flat, cause.ToString(CultureInfo.InvariantCulture));
    }

    private void Check(Parameter parameter, Allowed allowed, bool isOptional)
    {
        ReadOnlySpan<double> values = parameter.AsSpan();
        for (int flat = 0; flat < values.Length; flat++)
        {
            if (!allowed.Includes(values[flat]) && !(isOptional && double.IsNaN(values[flat])))
            {
                Fail(
                    parameter,
                    flat,
                    $"{parameter.Source?.Column ?? parameter.Info.Name} must be {allowed.Wording}, not {values[flat]}"
                );
            }
        }
    }
}
