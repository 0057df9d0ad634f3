using TieLines;
using UcTyped;

Case grid = Case.Load(Path.Combine(AppContext.BaseDirectory, "wind-battery.json"));
Cell[] row = ["Southward", "North", "South", 1.0];
var ties = new Table("Tie", ["idx", "from", "to", "limit"], [row]);

using var uc = new TieLineUC(grid.WithTable(ties));
TieLineUCResult result = uc.Solve(new SolveOptions { Gap = 0.005 });

Tie southward = uc.Ties["Southward"];
Console.WriteLine($"North may send South at most {uc.Limit[southward] * uc.BaseMva:F0} MW. Prices are in $/MWh.");
Console.WriteLine();
Console.WriteLine("slot  sent MW  North (Mill)  South (Town)  tie price");
foreach (Slot t in uc.Slots)
{
    double sent = result.Transfer[southward, t] * uc.BaseMva;
    // csharpier-ignore
    Console.WriteLine(
        $"{uc.Slots.IdOf(t),-4} {sent,8:F1} {result.Lmp["Mill"][t],13:F2} "
            + $"{result.Lmp["Town"][t],13:F2} {result.TiePrice[southward, t],10:F2}"
    );
}

using var unlimited = new UCES(grid);
Console.WriteLine();
Console.WriteLine(
    $"The day costs ${result.Objective:F0} with the limit and ${unlimited.Solve().Objective:F0} without it."
);
