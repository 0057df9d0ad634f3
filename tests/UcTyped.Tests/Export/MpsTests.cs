using UcTyped.Highs;
using UcTyped.Tests.Reports;

namespace UcTyped.Tests.Export;

public sealed class MpsTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("A", "B")]
    [InlineData("a b", "a_b")]
    [InlineData("x,T1]", "* Müller\n'MARKER' $")]
    public void HiGHS_reads_a_linear_model_back_to_the_same_optimum(string a, string b)
    {
        using var uc = new UC(TwoBus.Builder(a, b).Build());
        Assert.Equal(TwoBus.Cost, OptimumOf(uc), 1e-6);
    }

    [Fact]
    public void Long_ids_that_differ_only_at_their_ends_stay_distinct_and_short()
    {
        using var uc = new UC(TwoBus.Builder(new string('é', 400) + "1", new string('é', 400) + "2").Build());
        Assert.Equal(TwoBus.Cost, OptimumOf(uc), 1e-6);
        Assert.All(Lines(uc).SelectMany(line => line.Split(' ')), word => Assert.InRange(word.Length, 0, 255));
    }

    [Fact]
    public void Every_kind_of_bound_and_the_constant_reach_HiGHS()
    {
        using var workshop = new Workshop();
        Assert.Equal(5.5, OptimumOf(workshop), 1e-9);
    }

    [Fact]
    public void Names_are_readable()
    {
        using var uc = new UC(TwoBus.Builder().Build());
        string[] lines = Lines(uc);
        Assert.Contains("L pgub[B,T2]", lines);
        Assert.Contains("pg[B,T2] pgub[B,T2] 1", lines);
        Assert.Contains("BV BND ugd[B,T2]", lines);
        Assert.DoesNotContain("QUADOBJ", lines);
    }

    [Fact]
    public void A_square_is_multiplied_out()
    {
        using var workshop = new Workshop();
        workshop.Weight.Value = 3;
        string[] lines = Lines(workshop);
        // 3(2c − f + 1)² = 12c² − 12cf + 3f² + 12c − 6f + 3, and the format halves its matrix.
        Assert.Equal(
            ["count[] count[] 24", "count[] free[] -12", "free[] free[] 6", "ENDATA"],
            lines[(Array.IndexOf(lines, "QUADOBJ") + 1)..]
        );
        Assert.Contains("count[] cost[] 11", lines);
        Assert.Contains("free[] cost[] -5", lines);
        Assert.Contains("RHS cost[] -13", lines);
    }

    [Fact]
    public void A_model_that_is_refused_leaves_the_old_file()
    {
        string path = _folder.Write("model.mps", "old");
        using var workshop = new Workshop();
        workshop.Weight.Value = -1;
        Assert.Throws<ModelException>(() => workshop.WriteMps(path));
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(_folder.Root))));
    }

    private string[] Lines(Routine routine)
    {
        routine.WriteMps(_folder.PathOf("model.mps"));
        return [.. File.ReadAllLines(_folder.PathOf("model.mps")).Select(line => line.Trim())];
    }

    private double OptimumOf(Routine routine)
    {
        routine.WriteMps(_folder.PathOf("model.mps"));
        using HighsHandle highs = HighsHandle.Create();
        Assert.Equal(0, HighsApi.SetBoolOptionValue(highs, "output_flag", 0));
        Assert.Equal(0, HighsApi.ReadModel(highs, _folder.PathOf("model.mps")));
        Assert.Equal(0, HighsApi.Run(highs));
        return HighsApi.GetObjectiveValue(highs);
    }
}
