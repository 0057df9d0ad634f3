namespace UcTyped.Export;

/// <summary>The kinds of prices as files and the command line spell them.</summary>
internal static class PriceKindNames
{
    /// <summary>In the order of <see cref="PriceKind"/>.</summary>
    public static readonly string[] All = ["fixed", "relaxed", "convex-hull"];

    public static string Of(PriceKind kind) => All[(int)kind];

    public static PriceKind? Parse(string name) =>
        Array.IndexOf(All, name) is >= 0 and int kind ? (PriceKind)kind : null;
}
