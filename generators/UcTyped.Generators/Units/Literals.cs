namespace UcTyped.Generators.Units;

/// <summary>What the constant factors of a product may be hiding.</summary>
[Flags]
internal enum Literals
{
    None = 0,

    /// <summary>There is one, which may be a price or a rate in any unit.</summary>
    Some = 1,

    /// <summary>One is large enough to be the base MVA, or the seconds of an hour.</summary>
    Large = 2,

    /// <summary>One may be the inverse of such a number.</summary>
    Small = 4,
}
