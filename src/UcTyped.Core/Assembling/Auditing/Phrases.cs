namespace UcTyped.Auditing;

/// <summary>What the warnings of an audit have in common.</summary>
internal static class Phrases
{
    /// <summary>A parameter by the name that sets it, and by its column.</summary>
    public static string Naming(Parameter parameter) =>
        parameter.Info.Declaration is ParamAttribute { Source: { } source }
            ? $"{parameter.Info.Name} ({source})"
            : parameter.Info.Name;

    public static string Because(Parameter[] shadows) =>
        shadows.Length == 0
            ? "no row depends on it with this data"
            : $"the rows take {string.Join(" and ", shadows.Select(Naming))} instead";

    /// <summary>For a warning about the first of several values.</summary>
    public static string AndMore(int count) => count > 1 ? FormattableString.Invariant($" (and {count - 1} more)") : "";
}
