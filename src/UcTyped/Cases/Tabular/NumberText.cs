using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace UcTyped.Cases;

/// <summary>Reads a finite number or a percentage as spreadsheets show it, whatever the machine's locale.</summary>
internal static partial class NumberText
{
    private const char MinusSign = '\u2212';

    private static readonly SearchValues<char> Separators = SearchValues.Create(".,'\u2019 \u00A0\u202F");

    /// <summary>A number that has no thousands to separate, such as a factor, with either decimal mark.</summary>
    public static double? Small(string text) => Read(text, text.Contains(',') ? ',' : '.', mayBeGrouped: false);

    /// <summary>A number with this decimal mark, whose thousands may be separated by any other.</summary>
    public static double? Read(string text, char mark, bool mayBeGrouped = true)
    {
        bool isPercent = text.EndsWith('%');
        string digits = (isPercent ? text[..^1].TrimEnd() : text).Replace(MinusSign, '-');
        int end = digits.IndexOf(mark) is >= 0 and int place ? place : digits.Length;
        if (digits.AsSpan(0, end).ContainsAny(Separators))
        {
            if (!mayBeGrouped || !Thousands().IsMatch(digits.AsSpan(0, end)))
                return null;
            digits = string.Concat(digits[..end].Where(letter => !Separators.Contains(letter))) + digits[end..];
        }
        bool isNumber = double.TryParse(
            digits.Replace(mark, '.'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double number
        );
        if (!isNumber || !double.IsFinite(number))
            return null;
        return isPercent ? number / 100 : number;
    }

    /// <summary>Whether the text is another number with the other decimal mark, as 2.100 and 2,100 are.</summary>
    public static bool IsAmbiguous(string text) =>
        text is [.., '.' or ',', _, _, _] or [.., '%'] && OneGroup().IsMatch(text);

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}([^0-9])[0-9]{3}(?:\1[0-9]{3})*$")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"^[-+\u2212]?[1-9][0-9]{0,2}[.,][0-9]{3}\s*%?$")]
    private static partial Regex OneGroup();
}
