using UcTyped;
using static System.Math;

Case grid = new CaseBuilder()
    .AddBus(1)
    .AddSlots(1)
    .AddLoad("D", 1, p0: 1)
    .AddGenerator("G", 1, pmax: 2)
    .AddCost("G", c1: 1000)
    .Build();
using var routine = new Early(grid);
EarlyResult result = routine.Solve();
string names = string.Join(
    " ",
    result.Tables.Select(table => table.Info.Name).Where(name => name is "injection" or "spinningReserve").Order()
);
Console.WriteLine(
    FormattableString.Invariant(
        $"{result.Objective:F0} {result.Injection[0]:F2} {names} {result.Verify().Violations.Count}"
    )
);

/// <summary>Written for the first release, with names that the library has gained since.</summary>
internal sealed partial class Early : UCES
{
    [Var(Lower = 0)]
    public partial Var<Slot> Injection { get; }

    protected override Relation Pb(Bus b, Slot t) =>
        Sum(Gens, g => Pg[g, t]) + Injection[t] == Sum(Loads, d => Pds(d, t));

    [Expression]
    private Linear SpinningReserve(Area a, Slot t) => Max(Injection[t]);

    [Constraint]
    private Relation Cap(Slot t) => SpinningReserve(Areas.First, t) <= Min(Abs(-0.5), Hours);

    private static Linear Max(Linear formula) => 2 * formula;
}
