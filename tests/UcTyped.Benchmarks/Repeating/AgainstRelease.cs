using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.Loader;

namespace UcTyped.Benchmarks.Repeating;

/// <summary>The re-dispatch of this build and of an earlier one, in turns within one process.</summary>
internal static class AgainstRelease
{
    private const string Variable = "UCTYPED_BENCHMARK_RELEASE";

    // Short turns, so that both builds meet the same load on the machine.
    private const int Turns = 60;
    private const int SolvesInATurn = 25;

    private delegate void SetLoads(ReadOnlySpan<double> loads);

    public static void Report()
    {
        if (Environment.GetEnvironmentVariable(Variable) is not { } tool)
        {
            Console.WriteLine($"Set {Variable} to the UcTyped.Cli.dll of an earlier build.");
            return;
        }
        Assembly earlier = new Release(tool).LoadFromAssemblyName(new AssemblyName("UcTyped"));
        Measure.Header("case", "this build", "earlier build", "earlier / this");
        foreach (string file in LoadMover.Cases)
        {
            Func<double>[] builds = [Redispatcher(typeof(UC).Assembly, file), Redispatcher(earlier, file)];
            Measure.WarmUp(
                () => Measure.Require(Math.Abs((builds[0]() / builds[1]()) - 1) < 1e-6, "both find the same cost"),
                seconds: 3
            );
            double[][] turns = [.. Enumerable.Range(0, Turns).Select(_ => Array.ConvertAll(builds, TimeATurn))];
            double[] times = [.. builds.Select((_, build) => Median(turns.Select(turn => turn[build])))];
            double ratio = Median(turns.Select(turn => turn[1] / turn[0]));
            Measure.Row(Path.GetFileName(file), $"{1e3 * times[0]:F3} ms", $"{1e3 * times[1]:F3} ms", $"{ratio:F2}");
        }
    }

    private static double Median(IEnumerable<double> values) => values.Order().ElementAt(Turns / 2);

    private static double TimeATurn(Func<double> solve) =>
        Measure.Seconds(() =>
        {
            for (int i = 0; i < SolvesInATurn; i++)
                solve();
        }) / SolvesInATurn;

    /// <summary>
    /// Moves the loads, solves and returns the cost. The two builds share no types, so it goes by names.
    /// </summary>
    private static Func<double> Redispatcher(Assembly library, string file)
    {
        Type caseType = library.GetType(typeof(Case).FullName!)!;
        object data = caseType.GetMethod(nameof(Case.Load), [typeof(string)])!.Invoke(null, [Data.PathOf(file)])!;
        object uc = Activator.CreateInstance(library.GetType(typeof(UC).FullName!)!, data)!;
        Type routine = uc.GetType().BaseType!;
        MethodInfo solve = routine.GetMethod(nameof(Routine.Solve))!;
        object day = solve.Invoke(uc, [null, CancellationToken.None])!;
        object reused = solve.Invoke(uc, [null, CancellationToken.None])!;
        MethodInfo into = routine.GetMethod(nameof(Routine.SolveFixedInto))!;
        Expression[] defaults = [.. into.GetParameters()[2..].Select(left => Expression.Default(left.ParameterType))];
        Expression call = Expression.Call(
            Expression.Constant(uc),
            into,
            [Expression.Constant(reused), Expression.Constant(day), .. defaults]
        );
        Expression cost = Expression.Property(Expression.Constant(reused), nameof(RoutineResult.Objective));
        Func<double> redispatch = Expression.Lambda<Func<double>>(Expression.Block(call, cost)).Compile();

        object loads = uc.GetType().GetProperty(nameof(UC.Pd))!.GetValue(uc)!;
        SetLoads setLoads = loads.GetType().GetMethod(nameof(Parameter.SetAll))!.CreateDelegate<SetLoads>(loads);
        using var original = new UC(Data.Load(file));
        var mover = new LoadMover(original, seed: 1);
        return () =>
        {
            setLoads(mover.Next());
            return redispatch();
        };
    }

    private sealed class Release(string tool) : AssemblyLoadContext
    {
        private readonly AssemblyDependencyResolver _resolver = new(tool);

        protected override Assembly? Load(AssemblyName assemblyName) =>
            _resolver.ResolveAssemblyToPath(assemblyName) is { } path ? LoadFromAssemblyPath(path) : null;
    }
}
