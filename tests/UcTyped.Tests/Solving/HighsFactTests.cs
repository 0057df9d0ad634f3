using System.Diagnostics;
using System.Runtime.CompilerServices;
using UcTyped.Highs;
using UcTyped.Solving;

namespace UcTyped.Tests.Solving;

/// <summary>What HiGHS 1.12 does that the runtime must allow for, each shown on HiGHS itself.</summary>
public class HighsFactTests
{
    [Fact]
    public void After_a_MIP_the_duals_are_zeros_and_are_not_taken_for_prices()
    {
        using var highs = new HighsInstance(Control());
        highs.Pass(TwoUnits(), [1, 0]);
        Assert.Equal(RunStatus.Optimal, highs.Run());
        double[] duals = [double.NaN];
        highs.Read(default, default, duals);
        Assert.Equal((0, false), (duals[0], highs.HasDuals));

        highs.Pass(TwoUnits());
        highs.Run();
        highs.Read(default, default, duals);
        Assert.Equal((70, true), (duals[0], highs.HasDuals));
    }

    [Fact]
    public void A_repeated_column_is_refused()
    {
        LinearProgram model = TwoUnits();
        model.AddRow(1, 0, 1, [0, 0], [1, 1]);
        using var highs = new HighsInstance(Control());
        Assert.Throws<SolverException>(() => highs.Pass(model));
    }

    [Fact]
    public void Entries_that_HiGHS_would_drop_are_dropped_first()
    {
        var row = new SparseRow();
        row.Add(1, [0, 1, 2, 2], [1e-9, 2e-9, 1, -1]);
        row.DropNegligible();
        Assert.Equal([1], row.Columns.ToArray());
    }

    [Fact]
    public void A_changed_limit_is_sent_alone_and_keeps_the_basis()
    {
        using var lp = new WarmLp(Control());
        lp.Model.CopyFrom(TwoUnits());
        lp.Run();
        lp.Model.RowLower[0] = lp.Model.RowUpper[0] = 1.6;
        Assert.Equal(RunStatus.Optimal, lp.Run());
        Assert.Equal((1, 1, 0), (lp.PassCount, lp.ChangeCount, lp.Highs.SimplexIterations));
        Assert.Equal(20 + (0.6 * 70), lp.Objective, 1e-9);
    }

    [Fact]
    public void The_basis_follows_the_columns_into_a_rebuilt_model()
    {
        using var lp = new WarmLp(Control());
        lp.Model.CopyFrom(TwoUnits());
        lp.Run();
        lp.Rebuild();
        lp.Model.AddColumn(7, 90, 0, 1);
        lp.Model.AddColumn(1, 70, 0, 1);
        lp.Model.AddColumn(0, 20, 0, 1);
        lp.Model.AddRow(0, 1.5, 1.5, [0, 1, 2], [1, 1, 1]);
        lp.Run();
        Assert.Equal((2, 0, 55), (lp.PassCount, lp.Highs.SimplexIterations, lp.Objective));
    }

    [Fact]
    public void The_time_limit_is_held_against_one_run_not_all_so_far()
    {
        // The runs go on until together they have taken longer than the limit of each.
        var control = new FixedControl();
        using var lp = new WarmLp(control);
        lp.Model.CopyFrom(TwoUnits());
        for (int i = 0; Stopwatch.GetElapsedTime(0, control.SolverTicks).TotalSeconds < 3 * control.SecondsLeft; i++)
        {
            lp.Model.RowLower[0] = lp.Model.RowUpper[0] = 0.5 + (i % 2);
            // One run may be descheduled for that long, but not two in a row.
            Assert.True(lp.Run() == RunStatus.Optimal || lp.Run() == RunStatus.Optimal);
        }
    }

    [Fact]
    public void The_number_of_threads_can_change_on_a_thread_that_has_solved()
    {
        foreach (int threads in (int[])[1, 2, 1])
        {
            using var highs = new HighsInstance(Control(new SolveOptions { Threads = threads }));
            using var other = new HighsInstance(Control(new SolveOptions { Threads = 3 }));
            other.Pass(TwoUnits());
            highs.Pass(TwoUnits(), [1, 0]);
            Assert.Equal((RunStatus.Optimal, RunStatus.Optimal), (other.Run(), highs.Run()));
        }
    }

    [Fact]
    public void A_handle_that_is_never_disposed_is_destroyed_off_the_finalizer_thread()
    {
        using var destroyed = new ManualResetEventSlim();
        bool onPoolThread = false;
        Abandon(() =>
        {
            onPoolThread = Thread.CurrentThread.IsThreadPoolThread;
            destroyed.Set();
        });
        GC.Collect();
        GC.WaitForPendingFinalizers();
        Assert.True(destroyed.Wait(TimeSpan.FromMinutes(2)));
        Assert.True(onPoolThread);
    }

    [Fact]
    public void A_verdict_of_infeasible_is_asked_for_twice()
    {
        LinearProgram model = TwoUnits();
        model.RowLower[0] = model.RowUpper[0] = 3;
        var control = new FixedControl();
        using var highs = new HighsInstance(control);
        highs.Pass(model);
        Assert.Equal((RunStatus.Infeasible, 1), (highs.Run(confirm: false), control.Runs));
        Assert.Equal((RunStatus.Infeasible, 3), (highs.Run(), control.Runs));
    }

    [Theory]
    [InlineData(1, 12, 4, null)]
    [InlineData(1, 15, 4, null)]
    [InlineData(1, 11, 4, "is HiGHS 1.11")]
    [InlineData(2, 0, 4, "is HiGHS 2.0")]
    [InlineData(1, 12, 8, "is built with 64-bit integers, not 32-bit")]
    public void A_library_must_have_the_right_version_and_integer_size(
        int major,
        int minor,
        int integerSize,
        string? misfit
    ) => Assert.Equal(misfit, HighsLoader.Misfit(new Version(major, minor), integerSize));

    [Fact]
    public void A_chosen_path_is_the_only_one_tried()
    {
        using var folder = new TempFolder();
        Assert.Contains(
            "absent.so was not found",
            Assert.Throws<SolverException>(() => HighsLoader.Load(folder.PathOf("absent.so"))).Message
        );
        Assert.Contains(
            "text.so cannot be loaded",
            Assert.Throws<SolverException>(() => HighsLoader.Load(folder.Write("text.so", "no library"))).Message
        );
        Assert.Equal(HighsLoader.Library, HighsLoader.Load(HighsLoader.Candidates().First(File.Exists)));
    }

    [Fact]
    public void The_file_of_the_package_HiGHS_Native_is_preferred() =>
        Assert.StartsWith("highs.", Path.GetFileName(HighsLoader.Candidates().First()));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Abandon(Action onDestroyed) => HighsHandle.Create().Destroyed = onDestroyed;

    private static SolveRun Control(SolveOptions? options = null)
    {
        var run = new SolveRun(0);
        run.Begin((options ?? SolveOptions.Default).Settings, CancellationToken.None);
        return run;
    }

    /// <summary>Units at 20 and 70, of 1 each, and a load of 1.5.</summary>
    private static LinearProgram TwoUnits()
    {
        var model = new LinearProgram();
        model.AddColumn(0, 20, 0, 1);
        model.AddColumn(1, 70, 0, 1);
        model.AddRow(0, 1.5, 1.5, [0, 1], [1, 1]);
        return model;
    }

    private sealed class FixedControl : IRunControl
    {
        public int Runs { get; private set; }

        public int Threads => 1;

        public double SecondsLeft => 0.3;

        public bool WantsPolling => false;

        public bool IsCautious => false;

        public long SolverTicks { get; set; }

        public bool Poll() => ++Runs < 0;
    }
}
