using System.Collections.Immutable;

namespace UcTyped.Generators.Units;

/// <summary>A product of powers of named units. MW is held as p.u. times MVA, and MWh as that times h.</summary>
internal sealed record Unit(ImmutableSortedDictionary<string, int> Powers)
{
    public const string Hour = "h";
    public const string PerUnit = "p.u.";
    public const string Base = "MVA";
    public const string Radian = "rad";
    public const string Second = "s";
    public const string Minute = "min";

    // Bases of less than 10 MVA are rare, and smaller factors are common as prices and margins.
    private const double LeastBase = 10;

    // The usual base is 100 MVA. Larger fractions, such as 0.05 and 0.1, are far more often shares.
    private const double LargestInverseBase = 0.01;

    private static readonly string[] Physical = [Hour, Second, Minute, PerUnit, Base, Radian, "$"];

    public static Unit One { get; } = new(ImmutableSortedDictionary.Create<string, int>(StringComparer.Ordinal));

    /// <summary>A pure number.</summary>
    public static Unit Count { get; } = One with { HasCount = true };

    /// <summary>A binary with no unit: a pure number in a product, and alone a term of any unit.</summary>
    public static Unit Binary { get; } = Count with { IsBare = true };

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

    /// <summary>Its constant factors, whose own units are not known.</summary>
    public Literals Literals { get; init; }

    /// <summary>Whether the value may well be in another unit, so that what it is added to knows better.</summary>
    public bool IsVague => IsBare || Literals != Literals.None;

    private bool IsBare { get; init; }

    private bool IsRatio => Powers.Count > 0 && Powers.Keys.All(IsRatioName);

    public int this[string name] => Powers.TryGetValue(name, out int power) ? power : 0;

    public static Unit Named(string name) => new(One.Powers.Add(name, 1));

    /// <summary>The unit of a constant that multiplies or divides.</summary>
    public static Unit OfFactor(double value) =>
        One with
        {
            Literals = Math.Abs(value) switch
            {
                >= LeastBase => Literals.Some | Literals.Large,
                <= LargestInverseBase => Literals.Some | Literals.Small,
                _ => Literals.Some,
            },
        };

    /// <summary>The unit of a value that is one of two; null if they may differ.</summary>
    public static Unit? OfEither(Unit? first, Unit? second)
    {
        if (first is null || second is null)
            return null;
        if (!first.IsVague && !second.IsVague)
            return first.Fits(second) ? first : null;
        return first.HasPowersOf(second) ? first with { Literals = first.Literals | second.Literals } : null;
    }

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

        return new Unit(powers)
        {
            IsLoose = IsLoose || other.IsLoose,
            HasCount = HasCount || other.HasCount,
            Literals = Literals | (power < 0 ? Inverse(other.Literals) : other.Literals),
        };
    }

    public bool HasPowersOf(Unit other) => Times(other, -1).Differing().Length == 0;

    /// <summary>Whether it is a power of an hour over that of a shorter time.</summary>
    public bool IsHoursOver(string time) => Powers.Count == 2 && this[Hour] != 0 && this[Hour] == -this[time];

    public bool Fits(Unit other)
    {
        Unit ratio = Times(other, -1);
        if (IsBare || other.IsBare)
            return true;
        if (ratio.IsVague)
            return !ratio.LacksConversion();
        string[] differing = ratio.Differing();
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

    private static Literals Inverse(Literals literals) =>
        (literals & Literals.Some)
        | (literals.HasFlag(Literals.Large) ? Literals.Small : Literals.None)
        | (literals.HasFlag(Literals.Small) ? Literals.Large : Literals.None);

    private string[] Differing() => [.. Powers.Keys.Where(name => !(IsLoose && IsRatioName(name)))];

    /// <summary>Whether a ratio is just MW to p.u., or hours to seconds, and no factor can be that.</summary>
    private bool LacksConversion()
    {
        if (Powers.Count == 1 && this[Base] != 0)
            return !Literals.HasFlag(this[Base] > 0 ? Literals.Small : Literals.Large);
        return IsHoursOver(Second) && !Literals.HasFlag(this[Hour] > 0 ? Literals.Large : Literals.Small);
    }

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
