using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Solving;

/// <summary>How a solve ends when it does not simply succeed.</summary>
public class StatusTests
{
    private const double KazarlisOptimum = 563_937.69;

    public static TheoryData<bool> BothPaths => [false, true];

    [Theory]
    [MemberData(nameof(BothPaths))]
    public void A_square_far_from_zero_on_a_free_variable_is_minimised(bool plain)
    {
        using var model = new Parabola();
        ParabolaResult result = model.Solve(new SolveOptions { Plain = plain, Gap = 1e-8 });
        // 2(x − 1000) = 6 at x = 1003, where the cost is 9 − 6018 + 1.
        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.Equal(1003, result.X, 0.02);
        Assert.Equal(-6008, result.Objective, 1e-3);
        Assert.InRange(result.Bound, -6008.01, -6008 + 1e-6);
    }

    [Theory]
    [MemberData(nameof(BothPaths))]
    public void A_model_is_unbounded_only_if_its_lazy_rows_leave_it_so(bool plain)
    {
        using var model = new Parabola();
        model.Weight.Value = 0;
        ParabolaResult result = model.Solve(new SolveOptions { Plain = plain });
        Assert.Equal((SolveStatus.Unbounded, false), (result.Status, result.HasSolution));

        model.Limit.Value = 11;
        result = model.Solve(new SolveOptions { Plain = plain });
        Assert.Equal((10, -59, -6), (result.X, result.Objective, result.Duals.Most));
    }

    [Theory]
    [InlineData("factor", double.NaN, "least: the coefficient of n is NaN.")]
    [InlineData("factor", double.PositiveInfinity, "least: the coefficient of n is Infinity.")]
    [InlineData("factor", 1e20, "least: the coefficient of n is 1E+20, which is too large to solve with.")]
    [InlineData("limit", double.NegativeInfinity, "most: the constant term is Infinity.")]
    [InlineData("slope", double.NaN, "cost: the coefficient of x is NaN.")]
    [InlineData("weight", -1, "cost: the cost must be convex, but the weight on the square of x is -1.")]
    public void A_number_that_HiGHS_would_swallow_is_refused_and_the_routine_recovers(
        string parameter,
        double value,
        string message
    )
    {
        using var model = new Parabola();
        model.Parameters.Single(candidate => candidate.Info.Name == parameter).Fill(value);
        Assert.Equal(message, Assert.Throws<ModelException>(() => model.Solve()).Message);
        model.Reset();
        Assert.Equal(SolveStatus.Optimal, model.Solve().Status);
    }

    [Fact]
    public void A_refused_coefficient_is_named_with_its_indices()
    {
        using var uc = new Cornered(Solved.OneBus(1, 1).AddFlexible("A", 1).Build());
        uc.OutputPrice["A", "T2"] = double.NaN;
        Assert.Equal(
            "cost: the coefficient of pg[A, T2] is NaN.",
            Assert.Throws<ModelException>(() => uc.Solve()).Message
        );
    }

    [Theory]
    [MemberData(nameof(BothPaths))]
    public void A_solve_that_stops_before_any_schedule_has_no_values(bool plain)
    {
        using UC uc = Kazarlis();
        UCResult late = uc.Solve(new SolveOptions { Plain = plain, TimeLimit = TimeSpan.Zero });
        UCResult cancelled = uc.Solve(new SolveOptions { Plain = plain }, new CancellationToken(canceled: true));
        Assert.Equal((SolveStatus.TimeLimit, SolveStatus.Cancelled), (late.Status, cancelled.Status));
        Assert.All([late, cancelled], result =>
        {
            Assert.Equal((false, double.NaN), (result.HasSolution, result.Objective));
            Assert.Throws<InvalidOperationException>(() => result.Pg);
        });
    }

    [Theory]
    [MemberData(nameof(BothPaths))]
    public void Cancelling_gives_the_best_schedule_so_far(bool plain)
    {
        using UC uc = Kazarlis();
        using var stop = new CancellationTokenSource();
        var progress = new Watcher(_ => stop.Cancel(), report => !double.IsNaN(report.Objective));
        UCResult result = uc.Solve(new SolveOptions { Plain = plain, Progress = progress }, stop.Token);
        Assert.Equal(SolveStatus.Cancelled, result.Status);
        Assert.True(result.Verify().Passed, result.Verify().ToString());
        Assert.InRange(KazarlisOptimum, result.Bound, result.Objective + 0.01);
    }

    [Fact]
    public void An_exception_from_a_progress_report_reaches_the_caller_and_the_routine_recovers()
    {
        using UC uc = Kazarlis();
        var progress = new Watcher(
            report => throw new FormatException(report.Step),
            report => !double.IsNaN(report.Objective)
        );
        Assert.Equal(
            "branch and cut",
            Assert
                .Throws<FormatException>(() => uc.Solve(new SolveOptions { Plain = true, Progress = progress }))
                .Message
        );
        UCResult result = uc.Solve(new SolveOptions { Gap = 0.01 });
        Assert.InRange(KazarlisOptimum, result.Bound, result.Objective + 0.01);
    }

    [Fact]
    public void A_model_past_the_size_limit_is_refused_before_it_is_allocated()
    {
        CaseBuilder builder = Solved.OneBus([.. Enumerable.Repeat(1.0, 20_000)]).AddFlexible("A", 1);
        for (int load = 0; load < 10_000; load++)
            builder.AddLoad(load, 1, 0.001);
        Case data = builder.Build();
        Assert.Empty(data.Warnings);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Contains("above the limit of 500,000,000", Assert.Throws<CaseException>(() => new UC(data)).Message);
        // One value for each load and slot would be 1.6 GB.
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 50_000_000);
    }

    private static UC Kazarlis() => new(Case.Load(TestPaths.Case("kazarlis10.json")));

    private sealed class Watcher(Action<SolveProgress> act, Predicate<SolveProgress> when) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value)
        {
            if (when(value))
                act(value);
        }
    }
}
