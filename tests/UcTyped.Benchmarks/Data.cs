namespace UcTyped.Benchmarks;

/// <summary>The reference cases.</summary>
internal static class Data
{
    public const string Variable = "UCTYPED_REFERENCE_DATA";

    private static readonly string Root = Environment.GetEnvironmentVariable(Variable) ?? "";

    public static bool IsPresent => Directory.Exists(Root);

    /// <summary>The files in a folder, as paths that <see cref="Load"/> takes.</summary>
    public static IEnumerable<string> FilesIn(string folder) =>
        Directory.GetFiles(PathOf(folder)).Order().Select(path => Path.GetRelativePath(Root, path));

    /// <summary>Those whose names match the pattern in UCTYPED_BENCHMARK_CASES; all if it is not set.</summary>
    public static IEnumerable<string> Chosen(IEnumerable<string> names) =>
        names.Where(name =>
            System.Text.RegularExpressions.Regex.IsMatch(
                name,
                Environment.GetEnvironmentVariable("UCTYPED_BENCHMARK_CASES") ?? ""
            )
        );

    public static string PathOf(string name) => Path.Combine(Root, name);

    /// <summary>A network case gets the day's profile.</summary>
    public static Case Load(string name)
    {
        var data = Case.Load(PathOf(name));
        return name.EndsWith(".m", StringComparison.Ordinal) ? data.WithProfile(PathOf("profiles/day.csv")) : data;
    }
}
