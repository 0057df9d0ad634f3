using System.Diagnostics;

namespace UcTyped.Benchmarks;

/// <summary>Times work and prints Markdown tables.</summary>
internal static class Measure
{
    public static double Seconds(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    /// <summary>The highest resident set during the work, in bytes, sampled every 50 ms.</summary>
    public static long PeakMemory(Action work)
    {
        GC.Collect(2, GCCollectionMode.Aggressive);
        long peak = 0;
        using var sampler = new Timer(_ => peak = Math.Max(peak, Environment.WorkingSet), null, 0, 50);
        work();
        return peak;
    }

    /// <summary>Repeats work for a while, so that the runtime has optimised it.</summary>
    public static void WarmUp(Action work, double seconds = 1.5)
    {
        double spent = 0;
        while (spent < seconds)
            spent += Seconds(work);
    }

    public static double Median(int count, Func<double> sample) =>
        Enumerable.Range(0, count).Select(_ => sample()).Order().ElementAt(count / 2);

    public static void Header(params string[] columns)
    {
        Row(columns);
        Console.WriteLine($"|{string.Concat(columns.Select(_ => "---|"))}");
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    /// <summary>A benchmark of wrong answers means nothing, so it stops.</summary>
    public static void Require(bool holds, string claim)
    {
        if (!holds)
            throw new InvalidOperationException($"It is not true that {claim}.");
    }
}
