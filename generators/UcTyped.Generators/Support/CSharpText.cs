using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;

namespace UcTyped.Generators.Support;

/// <summary>Spells names and values as C#.</summary>
internal static class CSharpText
{
    public const string Library = "global::UcTyped.";
    public const string Services = Library + "CompilerServices.";

    private static readonly string[] LineBreaks = ["\r\n", "\n", "\r", "\u0085", "\u2028", "\u2029"];

    public static string[] Lines(string text) => text.Split(LineBreaks, StringSplitOptions.None);

    public static string Identifier(string name) =>
        SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    public static string List(IEnumerable<string> items) => string.Join(", ", items);

    public static string Literal(object? value) =>
        value switch
        {
            null => "null",
            string text => SymbolDisplay.FormatLiteral(text, quote: true),
            double.NaN or float.NaN => "float.NaN",
            double.PositiveInfinity or float.PositiveInfinity => "float.PositiveInfinity",
            double.NegativeInfinity or float.NegativeInfinity => "float.NegativeInfinity",
            double number => number.ToString("R", CultureInfo.InvariantCulture) + "d",
            float number => number.ToString("R", CultureInfo.InvariantCulture) + "f",
            decimal number => number.ToString(CultureInfo.InvariantCulture) + "m",
            _ => SymbolDisplay.FormatPrimitive(value, quoteStrings: true, useHexadecimalNumbers: false),
        };
}
