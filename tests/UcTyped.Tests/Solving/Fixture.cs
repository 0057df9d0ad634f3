namespace UcTyped.Tests.Solving;

/// <summary>Small cases that are numerically awkward, and the two ways to solve them.</summary>
internal static class Fixture
{
    public static TheoryData<bool> BothPaths => [false, true];

    public static Case Load(string name) =>
        Case.Load(Path.Combine(TestPaths.Repository, "tests", "UcTyped.Tests", "Solving", "Fixtures", $"{name}.json"));
}
