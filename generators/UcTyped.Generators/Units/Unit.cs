using System.Collections.Immutable;

namespace UcTyped.Generators.Units;

/// <summary>A product of powers of named units. MW is held as p.u. times MVA, and MWh as that times h.</summary>
internal sealed record Unit(ImmutableSortedDictionary<string, int> Powers)
{
    public const string Hour = "h";
    public const string PerUnit = "p.u.";
    public const string Base = "MVA";
    public const string Radian = "rad";

    private static readonly string[] Physical = [Hour, PerUnit, Base, Radian, "$"];

    public static Unit One { get; } = new(ImmutableSortedDictionary.Create<string, int>(StringComparer.Ordinal));

    /// <summary>How it was declared, if it is a member's own.</summary>
    public string? Text { get; init; }

    /// <summary>
    /// Whether its powers of p.u. and rad are unknown. Both are ratios, and a p.u. may be of a reactance or of a rating
    /// as well as of the base.
    /// </summary>
    public bool IsLoose { get; init; }

    /// <summary>
    /// Whether a factor is a pure number, which may count something that another unit names, such as starts.
    /// </summary>
    public bool HasCount { get; init; }

    private bool IsRatio => Powers.Count > 0 && Powers.Keys.All(IsRatioName);

    public int this[string name] => Powers.TryGetValue(name, out int power) ? power : 0;

    public static Unit Named(string name) => new(One.Powers.Add(name, 1));

    /// <summary>The unit of a product of two values, or with a power of −1 of their quotient.</summary>
    public Unit OfProduct(Unit other, int power) =>
        Times(other, power) with
        {
            IsLoose = IsLoose || other.IsLoose || (IsRatio && other.IsRatio),
        };

    public Unit Times(Unit other, int power = 1)
    {
        ImmutableSortedDictionary<string, int> powers = Powers;
        foreach (string name in other.Powers.Keys)
        {
            int sum = this[name] + (power * other[name]);
            powers = sum == 0 ? powers.Remove(name) : powers.SetItem(name, sum);
        }

        return new Unit(powers) { IsLoose = IsLoose || other.IsLoose, HasCount = HasCount || other.HasCount };
    }

    public bool Fits(Unit other)
    {
        Unit ratio = Times(other, -1);
        string[] differing = [.. ratio.Powers.Keys.Where(name => !(ratio.IsLoose && IsRatioName(name)))];
        return differing.Length == 0
            || (ratio.HasCount && differing is [var word] && !Physical.Contains(word) && Math.Abs(ratio[word]) == 1);
    }

    public override string ToString()
    {
        if (Text is not null)
            return Text;

        Unit shown = Renamed("MW", PerUnit, Base).Renamed("MWh", "MW", Hour);
        string[] above = shown.Factors(sign: 1);
        string[] below = shown.Factors(sign: -1);
        string top = above.Length == 0 ? "1" : string.Join("*", above);
        return below.Length switch
        {
            0 => top,
            1 => $"{top}/{below[0]}",
            _ => $"{top}/({string.Join("*", below)})",
        };
    }

    private static bool IsRatioName(string name) => name is PerUnit or Radian;

    /// <summary>Writes the powers that two names share as one name.</summary>
    private Unit Renamed(string name, string first, string second)
    {
        int shared =
            this[first] * this[second] > 0
                ? Math.Sign(this[first]) * Math.Min(Math.Abs(this[first]), Math.Abs(this[second]))
                : 0;
        return Times(Named(name), shared).Times(Named(first).Times(Named(second)), -shared);
    }

    private string[] Factors(int sign) =>
        [
            .. Powers
                .Where(factor => factor.Value * sign > 0)
                .OrderBy(factor => factor.Key == Hour)
                .Select(factor => factor.Value == sign ? factor.Key : $"{factor.Key}^{factor.Value * sign}"),
        ];
}
