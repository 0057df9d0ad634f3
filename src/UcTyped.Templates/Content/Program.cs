using MyStudy;
using UcTyped;

// The tool runs the same routine: uctyped solve case.json --assembly bin/Debug/net10.0/MyStudy.dll
using var routine = new DiverseUC(
    Case.Load(args is [string path] ? path : Path.Combine(AppContext.BaseDirectory, "case.json"))
);
DiverseUCResult day = routine.Solve();
Console.WriteLine(day);
day.WriteHtml("report.html");
