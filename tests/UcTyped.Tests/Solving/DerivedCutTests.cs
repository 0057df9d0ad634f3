using UcTyped.Highs;
using UcTyped.Solving.Reduction;
using UcTyped.Solving.Rounding;
using UcTyped.Solving.Scaling;
using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Solving;

/// <summary>The cuts that the solver derives itself, against every whole solution of small models.</summary>
public class DerivedCutTests
{
    private const int Units = 9;

    [Fact]
    public void No_rounding_cut_removes_any_commitment_with_any_dispatch()
    {
        int cuts = 0;
        for (int seed = 0; seed < 60; seed++)
        {
            using var lp = new WarmLp(new Unlimited());
            WriteOneSlot(lp.Model, new Random(seed));
            if (lp.Run() != RunStatus.Optimal)
                continue;
            var rounding = new RoundingCuts(
                lp.Model,
                [.. lp.Solution],
                [.. Enumerable.Range(0, Units)],
                lp.Model.ColumnCount
            );
            foreach ((DerivedCut cut, _) in rounding.From(0).Concat(rounding.From(1)).ToArray())
            {
                cuts++;
                Assert.True(LeastActivity(lp.Model, cut) >= cut.Lower - 1e-6, $"seed {seed}");
            }
        }
        Assert.True(cuts > 25, $"Only {cuts} cuts were found.");
    }

    [Fact]
    public void A_third_of_a_stop_does_not_make_two_thirds_of_a_start_warm()
    {
        using var uc = new UC(
            Solved
                .OneBus(1, 1, 1, 1, 1)
                .AddGenerator("A", 1, pmax: 2)
                .AddStartupCost("A", 1, 100)
                .AddStartupCost("A", 4, 900)
                .Build()
        );
        var matrix = new ScaledMatrix(uc.Assembler);
        matrix.Refresh();
        var full = new FullModel(matrix);
        full.Refresh();
        double[] point = new double[full.ColumnCount];
        point[uc.Wgd.Offset + 1] = point[uc.TierStart.Offset + 2] = 1.0 / 3;
        Assert.Empty(new MatchingCuts(full).ViolatedAt(point));

        point[uc.TierStart.Offset + 3] = 1.0 / 3;
        DerivedCut cut = Assert.Single(new MatchingCuts(full).ViolatedAt(point));

        Assert.Equal(-1.0 / 3, cut.Columns.Zip(cut.Values).Sum(term => point[term.First] * term.Second), 1e-9);
        // The stops that can come last before a start in the third or fourth slot.
        Assert.Equal(
            [0, 1, 2],
            cut.Columns.Where((_, k) => cut.Values[k] > 0).Select(column => column - uc.Wgd.Offset)
        );
    }

    /// <summary>Statuses, outputs and reserves, with the balance and the reserve as the first two rows.</summary>
    private static void WriteOneSlot(LinearProgram model, Random random)
    {
        double[] sizes = [.. Enumerable.Range(0, Units).Select(_ => (double)random.Next(2, 30))];
        for (int column = 0; column < 3 * Units; column++)
        {
            model.AddColumn(
                column,
                column < 2 * Units ? random.Next(1, 40) : 0,
                0,
                column < Units ? 1 : double.PositiveInfinity
            );
        }
        double load = random.NextDouble() * 0.6 * sizes.Sum();
        double[] ones = [.. sizes.Select(_ => 1.0)];
        model.AddRow(0, load, load, [.. Enumerable.Range(Units, Units)], ones);
        model.AddRow(1, 0.2 * load, double.PositiveInfinity, [.. Enumerable.Range(2 * Units, Units)], ones);
        for (int unit = 0; unit < Units; unit++)
        {
            model.AddRow(2, 0, double.PositiveInfinity, [Units + unit, unit], [1, -0.4 * sizes[unit]]);
            model.AddRow(3, double.NegativeInfinity, 0, [Units + unit, (2 * Units) + unit, unit], [1, 1, -sizes[unit]]);
        }
    }

    private static double LeastActivity(LinearProgram model, DerivedCut cut)
    {
        using var lp = new WarmLp(new Unlimited());
        lp.Model.CopyFrom(model);
        Array.Clear(lp.Model.Cost);
        foreach ((int column, double value) in cut.Columns.Zip(cut.Values))
            lp.Model.Cost[column] = value;
        double least = double.PositiveInfinity;
        for (int pattern = 0; pattern < 1 << Units; pattern++)
        {
            for (int unit = 0; unit < Units; unit++)
                lp.Model.ColumnLower[unit] = lp.Model.ColumnUpper[unit] = (pattern >> unit) & 1;
            least = lp.Run(confirm: false) == RunStatus.Optimal ? Math.Min(least, lp.Objective) : least;
        }
        return least;
    }

    private sealed class Unlimited : IRunControl
    {
        public int Threads => 1;

        public double SecondsLeft => double.PositiveInfinity;

        public bool WantsPolling => false;

        public bool IsCautious => false;

        public long SolverTicks { get; set; }

        public bool Poll() => false;
    }
}
