using System.Globalization;
using System.Text.RegularExpressions;

namespace UcTyped.Generators.Units;

/// <summary>
/// Reads a unit as people write it. Names side by side bind tighter than a slash, so t/p.u.h is t/(p.u.*h).
/// So do names joined by a hyphen or a dot, as in $/MW-h.
/// </summary>
internal sealed class UnitParser
{
    private static readonly Regex Token = new(
        @"(?i:p\.u\.?)|\$|%|[\p{L}\p{Sc}°][\p{L}\p{Sc}\d_]*|\^\s*-?\d{1,2}|\d+|\S",
        RegexOptions.CultureInvariant
    );

    // Energy and inertia are written as a power with a time after it.
    private static readonly Regex PowerTimesTime = new("^([kMGT]?(?:W|VA)|pu)(hr?|s)$", RegexOptions.CultureInvariant);

    // A power with no caret: raised, as in m³ and h⁻¹; negative, as in h-1; or of a length, as in hm3.
    private static readonly Regex BarePower = new(
        @"⁻?[¹²³]|(?<=[\p{L}.)])-\d\b|(?<=\b(?:(?:[ckh]|da)?m|ft))[23]\b",
        RegexOptions.CultureInvariant
    );

    private readonly Queue<string> _tokens;

    private UnitParser(string text)
    {
        string plain = string.Concat(BarePower.Replace(text, "^$0").Select(Plain));
        _tokens = new(Token.Matches(plain).Cast<Match>().Select(match => match.Value));
    }

    private string Next => _tokens.Count > 0 ? _tokens.Peek() : "";

    /// <summary>Null for text that is no unit, which then fits anything.</summary>
    public static Unit? Parse(string? text)
    {
        if (text is null)
            return null;

        // Tables write a dash for a pure number.
        if (text.Trim() == "-")
            return Unit.Count;

        var parser = new UnitParser(text);
        return parser.Quotient() is { } unit && parser.Next.Length == 0 ? unit with { Text = text.Trim() } : null;
    }

    private static char Plain(char sign) =>
        sign switch
        {
            '¹' => '1',
            '²' => '2',
            '³' => '3',
            '⁻' or '−' or '–' or '‑' => '-',
            '⋅' or '∙' => '·',
            '×' => '*',
            _ => sign,
        };

    private static Unit Word(string word)
    {
        if (PowerTimesTime.Match(word) is { Success: true } product)
            return Word(product.Groups[1].Value).Times(Word(product.Groups[2].Value));
        if (word == "MW")
            return Unit.Named(Unit.PerUnit).Times(Unit.Named(Unit.Base));
        return word.ToUpperInvariant() switch
        {
            "P.U." or "P.U" or "PU" => Unit.Named(Unit.PerUnit),
            "HR" or "HOUR" or "HOURS" => Unit.Named(Unit.Hour),
            "SEC" => Unit.Named(Unit.Second),
            "USD" => Unit.Named("$"),
            "1" or "FRACTION" or "SHARE" or "RATIO" or "SLOT" or "SLOTS" => Unit.Count,
            _ => Unit.Named(word),
        };
    }

    private static bool IsWord(string token) =>
        token is "1" or "%" or "°"
        || (
            token.Length > 0
            && (char.IsLetter(token[0]) || char.GetUnicodeCategory(token[0]) == UnicodeCategory.CurrencySymbol)
        );

    private Unit? Quotient()
    {
        Unit? unit = Product();
        while (unit is not null && Next is "*" or "/" or "per")
        {
            int power = _tokens.Dequeue() == "*" ? 1 : -1;
            unit = Product() is { } factor ? unit.Times(factor, power) : null;
        }

        return unit;
    }

    private Unit? Product()
    {
        Unit? unit = Power();
        while (unit is not null && Next != "per" && (IsWord(Next) || Next is "(" or "·" or "." or "-"))
        {
            if (Next is "·" or "." or "-")
                _tokens.Dequeue();
            unit = Power() is { } factor ? unit.Times(factor) : null;
        }

        return unit;
    }

    private Unit? Power()
    {
        Unit? unit = Atom();
        if (unit is null || Next is not ['^', _, ..])
            return unit;
        return int.TryParse(
            _tokens.Dequeue().Substring(1),
            NumberStyles.Integer,
            CultureInfo.InvariantCulture,
            out int power
        )
            ? Unit.One.Times(unit, power)
            : null;
    }

    private Unit? Atom()
    {
        if (IsWord(Next))
            return Word(_tokens.Dequeue());
        if (Next != "(")
            return null;

        _tokens.Dequeue();
        Unit? inner = Quotient();
        return Next == ")" && _tokens.Dequeue() is not null ? inner : null;
    }
}
