using System.Globalization;

namespace UcTyped;

/// <summary>One cell of a <see cref="Table"/>: blank, a number or text. The default value is blank.</summary>
public readonly record struct Cell
{
    private readonly double _number;
    private readonly string? _text;

    private Cell(double number)
    {
        _number = number;
        IsNumber = true;
    }

    private Cell(string text) => _text = text;

    /// <summary>
    /// Whether the cell is stored as a number. Text may still hold one: see <see cref="TryGetNumber"/>.
    /// </summary>
    public bool IsNumber { get; }

    /// <summary>Whether the cell is empty, so that its column's default applies.</summary>
    public bool IsBlank => !IsNumber && _text is null;

    /// <summary>The cell as an id, in which <c>7</c>, <c>7.0</c> and <c>"7"</c> are the same.</summary>
    public string Id => IsNumber ? ToString() : NormalizeId(_text ?? "");

    /// <summary>A number. NaN is blank.</summary>
    public static implicit operator Cell(double number) => double.IsNaN(number) ? default : new Cell(number);

    /// <summary>Text. Null and white space are blank.</summary>
    public static implicit operator Cell(string? text) => string.IsNullOrWhiteSpace(text) ? default : new Cell(text);

    /// <summary>
    /// Reads a number, also from text such as <c>"1.5"</c>, <c>"TRUE"</c> or <c>"Inf"</c>, in any locale.
    /// </summary>
    public bool TryGetNumber(out double number)
    {
        number = _number;
        if (IsNumber)
            return true;
        ReadOnlySpan<char> text = _text.AsSpan().Trim();
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number))
            return !double.IsNaN(number);
        if (bool.TryParse(text, out bool flag))
            number = flag ? 1 : 0;
        else if (text.TrimStart("+-").Equals("inf", StringComparison.OrdinalIgnoreCase))
            number = text[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;
        else
            return false;
        return true;
    }

    /// <summary>The text as stored, or the number in its shortest exact form; empty when blank.</summary>
    public override string ToString() =>
        IsNumber ? (_number + 0.0).ToString(CultureInfo.InvariantCulture) : _text ?? "";

    internal static string NormalizeId(string id)
    {
        id = id.Trim();
        int point = id.IndexOf('.');
        bool isWholeNumber =
            point > 0
            && point < id.Length - 1
            && !id.AsSpan(0, point).TrimStart('-').ContainsAnyExceptInRange('0', '9')
            && !id.AsSpan(point + 1).ContainsAnyExcept('0');
        return isWholeNumber ? id[..point] : id;
    }
}
