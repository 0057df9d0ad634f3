using Carbon;
using UcTyped;

using var uc = new CarbonUC(Case.Load(Path.Combine(AppContext.BaseDirectory, "wind-battery.json")));

Console.WriteLine("A day of wind, coal, gas and a battery, under a falling cap on CO2.");
Console.WriteLine();
Console.WriteLine("   cap  emitted t    cost $  carbon $/t  coal MWh  gas MWh");

var options = new SolveOptions { Gap = 0.005 };
CarbonUCResult uncapped = uc.Solve(options);
Print("none", uncapped);
foreach (int percent in new[] { 85, 80, 70 })
{
    uc.Cap.Value = uncapped.Emitted.Sum() * percent / 100;
    Print($"{percent}%", uc.Solve(options));
}

Console.WriteLine();
Console.WriteLine("The carbon price is what one more tonne would save, with the same units running.");

void Print(string cap, CarbonUCResult result)
{
    // csharpier-ignore
    Console.WriteLine(
        $"{cap,6} {result.Emitted.Sum(),10:F1} {result.Objective,9:F0} "
            + $"{result.CarbonPrice,11:F2} {result.Energy["Coal"],9:F0} {result.Energy["Gas"],8:F0}"
    );
}
