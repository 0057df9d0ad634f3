using System.Globalization;
using UcTyped;

Case twoHours = new CaseBuilder()
    .AddBus(1)
    .AddLoad("D", 1, 6)
    .AddSlots(1, 1)
    .AddGenerator("Coal", 1, pmax: 10)
    .With("co2", 100)
    .AddCost("Coal", c1: 1000)
    .AddGenerator("Gas", 1, pmax: 10)
    .With("co2", 50)
    .AddCost("Gas", c1: 3000)
    .Build();
twoHours.Save("two-hours.xlsx");
using var capped = new CappedUC(Case.Load("two-hours.xlsx"));
CappedUCResult result = capped.Solve();
Print("cost", result.Objective);
Print("dual", result.Duals.CarbonCap);
Print("lmp", result.Lmp["1"][0]);
Print("violations", result.Verify().Violations.Count);
result.WriteJson("result.json");
result.WriteHtml("result.html");
Print("reloaded", capped.ReadResult<CappedUCResult>("result.json").Pg["Coal"].Sum());

Case triangle = new CaseBuilder()
    .AddBus(1)
    .AddBus(2)
    .AddBus(3)
    .AddLoad("D", 3, 1)
    .AddGenerator("G", 1, pmax: 2)
    .AddLine("12", 1, 2, x: 0.1)
    .AddLine("23", 2, 3, x: 0.1)
    .AddLine("13", 1, 3, x: 0.2)
    .Build();
using var meshed = new UC(triangle);
Print("shift", meshed.Network.ShiftFactor(meshed.Lines["13"], meshed.Buses["3"]));

using var benchmark = new UC(Case.Load(args[0]));
Print("benchmark", benchmark.Solve().Objective);

static void Print(string name, double value) =>
    Console.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{name}={value}"));

internal sealed partial class CappedUC : UCES
{
    [Param("StaticGen.co2", Default = 0)]
    public partial Param<Gen> Co2 { get; }

    [Var(Lower = 0)]
    public partial Var<Slot> Emitted { get; }

    protected override Quadratic Cost() => base.Cost() + Sum(Slots, t => 10 * Emitted[t]);

    [Constraint]
    private Relation Emission(Slot t) => Emitted[t] == Sum(Gens, g => Co2[g] * Hours * Pg[g, t]);

    [Constraint]
    private Relation CarbonCap() => Sum(Slots, t => Emitted[t]) <= 1000;
}
