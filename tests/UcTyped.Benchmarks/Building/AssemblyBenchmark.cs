using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Google.OrTools.LinearSolver;
using Perfolizer.Horology;
using UcTyped.Matrix;

namespace UcTyped.Benchmarks.Building;

/// <summary>The generated assembly against OR-Tools, and against merely copying the arrays that it fills.</summary>
public class AssemblyBenchmark : IDisposable
{
    private const string Small = "ams-1.0/ieee39_uced.xlsx";
    private const string Large = "matpower/case_ACTIVSg2000.m";

    private double _change = 1e-3;
    private UC _uc = null!;
    private OrToolsTwin _twin = null!;
    private (Array From, Array To, int Length)[] _arrays = [];

    [Params(Small, Large)]
    public string File { get; set; } = "";

    public static void Report()
    {
        Job job = Job
            .Default.WithToolchain(InProcessEmitToolchain.Instance)
            .WithWarmupCount(5)
            .WithIterationCount(8)
            .WithIterationTime(TimeInterval.FromMilliseconds(200));
        Summary summary = BenchmarkRunner.Run<AssemblyBenchmark>(
            ManualConfig
                .CreateEmpty()
                .AddJob(job)
                .AddLogger(NullLogger.Instance)
                .WithOptions(ConfigOptions.DisableLogFile)
        );
        Measure.Header(
            "case",
            "rows",
            "non-zeros",
            "first",
            "after new loads",
            "UcTyped",
            "allocated",
            "copy",
            "OR-Tools",
            "OR-Tools / UcTyped",
            "UcTyped / copy"
        );
        foreach (string file in (string[])[Small, Large])
        {
            using var uc = new UC(Data.Load(file));
            double ours = Milliseconds(nameof(Generated));
            double copy = Milliseconds(nameof(Copy));
            double theirs = Milliseconds(nameof(OrTools));
            // Counted on this thread alone, since the runtime's own threads allocate now and then.
            uc.Assembler.Reassemble();
            long allocated = GC.GetAllocatedBytesForCurrentThread();
            uc.Assembler.Reassemble();
            allocated = GC.GetAllocatedBytesForCurrentThread() - allocated;
            Measure.Row(
                Path.GetFileName(file),
                $"{uc.Assembler.Constraints.Count:N0}",
                $"{uc.Assembler.Constraints.EntryCount:N0}",
                $"{FirstAssembly(file):G3} ms",
                $"{Milliseconds(nameof(AfterNewLoads)):G3} ms",
                $"{ours:G3} ms",
                $"{allocated} B",
                $"{copy:G3} ms",
                $"{theirs:G3} ms",
                $"{theirs / ours:F0}",
                $"{ours / copy:F1}"
            );

            BenchmarkReport Find(string method) =>
                summary.Reports.Single(report =>
                    report.BenchmarkCase.Descriptor.WorkloadMethod.Name == method
                    && file.Equals(report.BenchmarkCase.Parameters[nameof(File)])
                );

            double Milliseconds(string method) => Find(method).ResultStatistics!.Median / 1e6;
        }
        RequireSameOptimum(Data.Load(Small), keepCommitment: false);
        RequireSameOptimum(Case.Load(Data.PathOf(Large)), keepCommitment: true);
    }

    [GlobalSetup]
    public void Setup()
    {
        _uc = new UC(Data.Load(File));
        _twin = new OrToolsTwin(Data.Load(File));
        _arrays = [.. ArraysOf(_uc.Assembler.Constraints), .. ArraysOf(_uc.Assembler.Objective)];
        Measure.WarmUp(Generated);
    }

    [GlobalCleanup]
    public void Dispose()
    {
        _uc.Dispose();
        _twin.Dispose();
        GC.SuppressFinalize(this);
    }

    [Benchmark]
    public void Generated() => _uc.Assembler.Reassemble();

    [Benchmark]
    public int AfterNewLoads()
    {
        _uc.Pd[_uc.Loads.First] += _change = -_change;
        return _uc.Assembler.Constraints.Count + _uc.Assembler.Objective.Count;
    }

    [Benchmark]
    public void Copy()
    {
        foreach ((Array from, Array to, int length) in _arrays)
            Array.Copy(from, to, length);
    }

    [Benchmark]
    public void OrTools() => _twin.Build().Dispose();

    /// <summary>With warm code, but every service to compute and every buffer to allocate.</summary>
    private static double FirstAssembly(string file)
    {
        Case data = Data.Load(file);
        return 1e3 * Measure.Median(5, () =>
            {
                using var uc = new UC(data);
                return Measure.Seconds(uc.Assembler.Reassemble);
            });
    }

    private static IEnumerable<(Array, Array, int)> ArraysOf(RowSet rows) =>
        new (Array Array, int Length)[]
        {
            (rows.Starts, rows.Count + 1),
            (rows.Keys, rows.Count),
            (rows.Senses, rows.Count),
            (rows.Rhs, rows.Count),
            (rows.Columns, rows.EntryCount),
            (rows.Values, rows.EntryCount),
        }.Select(part => (part.Array, (Array)part.Array.Clone(), part.Length));

    private static void RequireSameOptimum(Case data, bool keepCommitment)
    {
        using var twin = new OrToolsTwin(data);
        twin.C2.Fill(0);
        if (keepCommitment)
            twin.KeepCommitment();
        using Solver solver = twin.Build();
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 1e-7);
        Measure.Require(solver.Solve(parameters) == Solver.ResultStatus.OPTIMAL, "OR-Tools solves its model");
        double theirs = solver.Objective().Value();
        double ours = twin.Solve(new SolveOptions { Gap = 1e-7 }).Objective;
        Measure.Require(Math.Abs(theirs - ours) <= 1e-6 * ours, $"the optima {theirs} and {ours} agree");
        Console.WriteLine(
            $"\n{Path.GetFileName(data.Source)} without squares: OR-Tools {theirs:F4}, UcTyped {ours:F4}"
        );
    }
}
