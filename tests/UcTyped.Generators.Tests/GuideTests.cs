namespace UcTyped.Generators.Tests;

public class GuideTests
{
    // B makes 9 / 0.9 = 10 at a wage of 3, A makes 18 at 1, and each runs for one week at 2.
    [Fact]
    public void The_guide_to_writing_routines_compiles_and_gives_the_figures_it_states()
    {
        double[] figures = Build.Of(Examples.Blocks(Build.Resource("writing-routines.md"))).Run<double[]>();

        Assert.Equal([30 + 18 + 4, 10, 3 / 0.9], figures, (expected, actual) => Math.Abs(expected - actual) < 1e-6);
    }
}
