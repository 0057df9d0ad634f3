using UcTyped.Solving;
using UcTyped.Solving.FixedIntegers;
using UcTyped.Solving.Reduction;
using UcTyped.Solving.Relaxing;
using UcTyped.Solving.Scaling;
using UcTyped.Solving.Search;
using UcTyped.Tests.Docs;
using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Solving;

/// <summary>
/// Each step of the search on its own, forced on whatever the size of the case, against the plain path's optimum.
/// </summary>
public class SearchStepTests
{
    private const int Seeds = 4;

    // The tolerances of the two solves that are compared.
    private const double Slack = 1e-5;

    public static TheoryData<int> Steps => [.. Enumerable.Range(0, GuidedSearch.Strategy.Count)];

    [Theory]
    [MemberData(nameof(Steps))]
    public void A_step_alone_gives_only_what_it_offers_and_all_of_it_is_true(int position)
    {
        SearchStep step = GuidedSearch.Strategy[position];
        Offers given = 0;
        for (int seed = 0; seed < Seeds; seed++)
        {
            using UC uc = CaseFor(step, seed);
            UCResult reference = uc.Solve(new SolveOptions { Plain = true, Gap = NeedsManyUnits(step) ? 0.01 : 1e-6 });
            if (!reference.HasSolution)
                continue;
            using var bench = new Bench(uc, reference);
            if (step.Needs.HasFlag(Needs.Guide))
                new RelaxationStep(isRough: true).Run(bench.Search);
            if (step.Needs.HasFlag(Needs.Prices))
                new SketchStep().Run(bench.Search);
            if (step is WindowStep)
                new DiveStep().Run(bench.Search);

            given |= bench.ChangesBy(step);

            double slack = Slack * Math.Abs(reference.Objective);
            Assert.True(
                bench.Run.Bound <= reference.Objective + slack,
                $"seed {seed}: bound {bench.Run.Bound}, {reference}"
            );
            Assert.False(
                bench.Run.Objective < reference.Bound - slack,
                $"seed {seed}: cost {bench.Run.Objective}, {reference}"
            );
            bench.AssertNoRowCutsOffTheStart();
            Assert.True(!bench.Run.HasSolution || bench.Search.Full.HoldsAt(bench.Run.Best));
        }
        // Whether a step finds rows depends on the case; the rest it must give.
        Assert.Equal(step.Offers | Offers.Rows, given | Offers.Rows);
        Assert.Equal(given, given & step.Offers);
    }

    [Fact]
    public void The_manual_lists_the_steps_in_their_order()
    {
        IEnumerable<string> listed = File.ReadLines(RepositoryFiles.FullPath("docs/solving.md"))
            .SkipWhile(line => !line.StartsWith("| step |", StringComparison.Ordinal))
            .Skip(2)
            .TakeWhile(line => line.StartsWith('|'))
            .Select(line => line.Split('|', StringSplitOptions.TrimEntries))
            .Select(cells => $"{cells[2].Trim('`')}: {cells[3]}; {cells[5]}");

        Assert.Equal(
            GuidedSearch.Strategy.Select(step =>
                $"{step.GetType().Name}: {$"{step.Needs}; {step.Offers}".ToLowerInvariant()}"
            ),
            listed
        );
    }

    // Only among many units is a row long enough to be rounded, or a neighbourhood a small part of the whole.
    private static bool NeedsManyUnits(SearchStep step) => step is RoundingStep or WindowStep or NeighbourhoodStep;

    private static UC CaseFor(SearchStep step, int seed)
    {
        if (!NeedsManyUnits(step))
        {
            return new UCES(
                RandomCases.Feasible(
                    seed,
                    new CaseShape
                    {
                        Buses = 6,
                        Units = 8,
                        Slots = 6,
                    }
                )
            );
        }

        var uc = new UC(
            RandomCases.Create(
                seed,
                new CaseShape
                {
                    Buses = 1,
                    Units = step is RoundingStep ? 20 : 120,
                    Quadratic = step is not RoundingStep,
                    Slots = 3,
                    Storage = false,
                }
            )
        );
        uc.Mustrun.Fill(0);
        uc.Available.Fill(1);
        uc.Pd.SetAll([.. uc.Loads.Select(d => 0.7 * uc.Pd[d])]);
        return uc;
    }

    /// <summary>A search that no step has touched yet.</summary>
    private sealed class Bench : IDisposable
    {
        private readonly FixedLp _fixedLp;
        private readonly Relaxation _whole;

        public Bench(UC uc, UCResult start)
        {
            var matrix = new ScaledMatrix(uc.Assembler);
            matrix.Refresh();
            var full = new FullModel(matrix);
            full.Refresh();
            full.PrepareSearch(withCuts: true);
            Run = new SolveRun(full.ColumnCount);
            Run.Begin(new SolveSettings { Gap = 1e-4, TakesEveryStep = true }, CancellationToken.None);
            double[] point = new double[full.ColumnCount];
            matrix.ScalePoint(start.Store.Values, point);
            _fixedLp = new FixedLp(full, Run);
            _whole = new Relaxation(full, Run);
            Search = new SearchState(full, _fixedLp, _whole, Run)
            {
                Start = point,
                Prices = [],
                Screen = _ => false,
            };
        }

        public SolveRun Run { get; }

        public SearchState Search { get; }

        private int Rows => Search.Whole.RowCount + Search.Full.Lazy.Active.Count;

        public Offers ChangesBy(SearchStep step)
        {
            double bound = Run.Bound;
            int rows = Rows;
            double cost = Run.HasSolution ? Run.Objective : double.PositiveInfinity;
            bool hadGuide = Search.Has(Needs.Guide);
            bool hadPrices = Search.Has(Needs.Prices);
            step.Run(Search);
            Search.Helper?.WaitUntilEnded();
            Search.Helper?.Collect();
            return (Run.Objective < cost ? Offers.Cost : 0)
                | (Run.Bound > bound ? Offers.Bound : 0)
                | (Rows > rows ? Offers.Rows : 0)
                | (Search.Has(Needs.Guide) != hadGuide ? Offers.Guide : 0)
                | (Search.Has(Needs.Prices) != hadPrices ? Offers.Prices : 0);
        }

        public void AssertNoRowCutsOffTheStart()
        {
            UcTyped.Highs.LinearProgram model = Search.Whole.Model;
            double[] start = Search.Whole.Reduce(Search.Start!);
            for (int row = 0; row < model.RowCount; row++)
                Assert.InRange(model.Activity(row, start), model.RowLower[row] - 1e-4, model.RowUpper[row] + 1e-4);
        }

        public void Dispose()
        {
            Search.Dispose();
            _whole.Dispose();
            _fixedLp.Dispose();
        }
    }
}
