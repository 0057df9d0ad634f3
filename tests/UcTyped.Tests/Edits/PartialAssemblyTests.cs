using UcTyped.Matrix;
using UcTyped.Tests.Modelling;

namespace UcTyped.Tests.Edits;

public class PartialAssemblyTests
{
    [Fact]
    public void An_edit_runs_only_the_families_that_read_it()
    {
        using var routine = new Counting(WorksData.Small);
        RowSet rows = routine.Assembler.Constraints;
        int coefficients = rows.CoefficientsVersion;
        routine.TopRuns = 0;

        routine.Need["1", "2"] = 7;

        Assert.Equal("meet[1,2]: 4 made[A,2] + 10 made[B,2] >= 6", routine.FormatRow("meet[1,2]"));
        Assert.Equal(0, routine.TopRuns);
        Assert.Equal(coefficients, routine.Assembler.Constraints.CoefficientsVersion);

        routine.Toll.Fill(3);

        Assert.NotEqual(coefficients, routine.Assembler.Constraints.CoefficientsVersion);
        Assert.Equal(0, routine.TopRuns);
    }

    [Fact]
    public void A_family_that_changes_its_size_moves_those_after_it()
    {
        using var routine = new Counting(WorksData.Small);
        Assert.Equal("top[A,1]: made[A,1] - peak <= 0", routine.FormatRow("top[A,1]"));

        // A rate of zero takes every entry out of meet, which comes first.
        routine.Rate.Value = 0;

        Assert.Equal("meet[1,1]: 0 >= 0", routine.FormatRow("meet[1,1]"));
        Assert.Equal("top[A,1]: made[A,1] - peak <= 0", routine.FormatRow("top[A,1]"));
    }
}

public partial class Counting : Works
{
    public int TopRuns { get; set; }

    protected override Relation Top(Mill m, Week t)
    {
        TopRuns++;
        return base.Top(m, t);
    }
}
