using System.Runtime.InteropServices;
using UcTyped.Highs;

namespace UcTyped.Tests.Solving;

public sealed class HighsLoaderTests
{
    private static string Shipped => HighsLoader.Candidates().First(File.Exists);

    [Theory]
    [InlineData("linux", "highs.so", "libuchighs.so", "libhighs.so.1")]
    [InlineData("osx", "highs.dylib", "libuchighs.dylib", "libhighs.1.dylib")]
    [InlineData("win", "highs.dll", "uchighs.dll", "highs.dll")]
    public void The_shipped_file_comes_after_HiGHS_Native_and_before_any_other(
        string system,
        string packaged,
        string shipped,
        string installed
    )
    {
        using var folder = new TempFolder();
        IEnumerable<string> candidates = HighsLoader.Candidates(folder.Root, system, Architecture.X64);
        Assert.Equal([packaged, packaged, shipped, shipped, shipped, installed], candidates.Select(Path.GetFileName));
    }

    [Fact]
    public void On_Windows_the_file_of_OR_Tools_is_not_taken_for_that_of_HiGHS_Native()
    {
        using var folder = new TempFolder();
        folder.Write("google-ortools-native.dll", "");
        folder.Write("highs.dll", "");
        string shipped = folder.Write("uchighs.dll", "");

        IEnumerable<string> candidates = HighsLoader.Candidates(folder.Root, "win", Architecture.X64);
        Assert.Equal(shipped, candidates.First(File.Exists));
    }

    [Fact]
    public void A_file_that_cannot_be_used_does_not_hide_a_later_one()
    {
        using var folder = new TempFolder();
        string runtime = RuntimeEnvironment.GetRuntimeDirectory();
        string otherLibrary = Directory.GetFiles(runtime, "*Compression.Native*").Single();
        string[] unusable = [folder.PathOf("absent.so"), folder.Write("text.so", "no library"), otherLibrary];

        Assert.Contains("is not HiGHS", Assert.Throws<SolverException>(() => HighsLoader.LoadFirst(unusable)).Message);
        Assert.Equal(HighsLoader.Load(Shipped), HighsLoader.LoadFirst([.. unusable, Shipped]));
    }
}
