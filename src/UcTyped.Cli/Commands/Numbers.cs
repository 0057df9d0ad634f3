using System.CommandLine;
using System.Globalization;

namespace UcTyped.Cli;

/// <summary>Options whose value is a number, written with a decimal point in every locale.</summary>
internal static class Numbers
{
    /// <summary>An option that is null when it is not given.</summary>
    /// <param name="name">The option, with its dashes.</param>
    /// <param name="placeholder">What the help calls its value.</param>
    /// <param name="description">Its help.</param>
    /// <param name="wanted">The values allowed, in words that follow "needs".</param>
    /// <param name="isAllowed">The same as a test, of a finite number.</param>
    public static Option<double?> Option(
        string name,
        string placeholder,
        string description,
        string wanted,
        Func<double, bool> isAllowed
    ) =>
        new(name)
        {
            HelpName = placeholder,
            Description = description,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = argument =>
            {
                string text = argument.Tokens[0].Value;
                if (
                    double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                    && double.IsFinite(number)
                    && isAllowed(number)
                )
                {
                    return number;
                }
                argument.AddError(
                    $"{name} needs {wanted}, not "
                        + $"'{text}'{(text.Contains(',', StringComparison.Ordinal) ? "; write decimals with a point" : "")}"
                );
                return null;
            },
        };
}
