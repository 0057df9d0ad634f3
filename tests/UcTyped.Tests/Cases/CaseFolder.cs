using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Cases;

/// <summary>A folder of files for a test to change. In their texts, a slash between spaces ends a line.</summary>
internal sealed class CaseFolder : IDisposable
{
    private readonly TempFolder _folder = new();

    public CaseFolder(params (string Name, string Text)[] files)
    {
        foreach ((string name, string text) in files)
            Put(name, text);
    }

    public string Root => _folder.Root;

    public string PathOf(string name) => _folder.PathOf(name);

    public void Put(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        _folder.Write(name, Lines(text));
    }

    public void Change(string name, string before, string after)
    {
        string text = File.ReadAllText(PathOf(name));
        Assert.Contains(Lines(before), text, StringComparison.Ordinal);
        _folder.Write(name, text.Replace(Lines(before), Lines(after), StringComparison.Ordinal));
    }

    public void Rename(string name, string other) => File.Move(PathOf(name), PathOf(other));

    /// <summary>Requires this cost, and one warning with each of these texts.</summary>
    public static void AssertSolves(Case data, double cost, params string[] warnings)
    {
        using UC routine = BuiltInRoutines.Create(data);
        AssertWarnings(routine.Warnings, warnings);
        Assert.Equal(cost, routine.Optimum().Objective, tolerance: 0.006);
    }

    public static void AssertWarnings(IEnumerable<Problem> found, params string[] expected)
    {
        string[] texts = [.. found.Select(problem => problem.ToString())];
        Assert.True(texts.Length == expected.Length, $"Warnings: {string.Join('\n', texts)}");
        foreach ((string text, string part) in texts.Zip(expected))
            Assert.Contains(part, text, StringComparison.Ordinal);
    }

    public static void AssertRefused(Func<Case> load, string error)
    {
        CaseException refusal = Assert.Throws<CaseException>(() => BuiltInRoutines.Create(load()));
        Assert.Contains(error, refusal.Message, StringComparison.Ordinal);
    }

    public void Dispose() => _folder.Dispose();

    private static string Lines(string text) => text.Replace(" / ", "\n", StringComparison.Ordinal);
}
