using System.Diagnostics;
using Google.OrTools.LinearSolver;
using UcTyped;

// Solves with each library in the order of the arguments.
foreach (string library in args)
    Console.WriteLine($"{library}={Math.Round(library == "uctyped" ? SolveCommitment() : SolveKnapsack())}");
foreach (ProcessModule module in Process.GetCurrentProcess().Modules)
    Console.WriteLine($"loaded={module.ModuleName}");

static double SolveCommitment()
{
    Case hour = new CaseBuilder()
        .AddBus(1)
        .AddLoad("D", 1, 6)
        .AddSlots(1)
        .AddGenerator("Cheap", 1, pmax: 4)
        .AddCost("Cheap", c1: 10)
        .AddGenerator("Dear", 1, pmax: 4)
        .AddCost("Dear", c1: 30)
        .Build();
    using var uc = new UC(hour);
    return uc.Solve(new SolveOptions { Plain = true }).Objective;
}

static double SolveKnapsack()
{
    using var solver = Solver.CreateSolver("HIGHS");
    var x = solver.MakeIntVar(0, 10, "x");
    var y = solver.MakeIntVar(0, 10, "y");
    solver.Add((6 * x) + (4 * y) <= 24);
    solver.Add(x + (2 * y) <= 6);
    solver.Maximize((5 * x) + (4 * y));
    return solver.Solve() == Solver.ResultStatus.OPTIMAL ? solver.Objective().Value() : double.NaN;
}
