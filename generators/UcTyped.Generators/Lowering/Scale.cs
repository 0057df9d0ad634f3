namespace UcTyped.Generators.Lowering;

/// <summary>
/// The number that the terms being written are multiplied by: a sign, and a product of doubles. The default is 1.
/// </summary>
internal readonly record struct Scale(string? Product, bool IsNegative = false, bool IsComputed = false)
{
    public Scale Negated => this with { IsNegative = !IsNegative };

    public string Code => (IsNegative ? "-" : "") + (Product ?? "1");

    public Scale By(string factor, bool divides) =>
        new(
            divides ? $"{Product ?? "1"} / {factor}"
                : Product is null ? factor
                : $"{Product} * {factor}",
            IsNegative,
            IsComputed: true
        );
}
