using UcTyped;

Case grid = new CaseBuilder()
    .AddBus(1)
    .AddSlots(1, 1, 1, 1)
    .AddLoad("D", 1, p0: 1)
    .AddGenerator("Cheap", 1, pmax: 1, u: false)
    .AddCost("Cheap", c1: 1000)
    .AddGenerator("Dear", 1, pmax: 1)
    .AddCost("Dear", c1: 5000)
    .Build();
using var quick = new Quick(grid);
using var strict = new Strict(grid);
using var namesake = new Namesake(grid);
QuickResult result = quick.Solve();
string author = Quick.Info.Members.Single(member => member.Name == "startReach").DeclaredBy.Name;
int faults = result.Verify().Violations.Count;
Console.WriteLine(
    FormattableString.Invariant(
        $"{result.Objective:F0} {strict.Solve().Objective:F0} {author} {faults} {namesake.Solve().Objective:F0}"
    )
);

/// <summary>Written for release 0.2, in which the cuts and their services were members of SCUC.</summary>
internal sealed partial class Quick : SCUC
{
    protected override double StartupLimit(Gen g, Slot t) => g == Gens.First ? 0.2 : 1;

    protected override double RampUpLimit(Gen g, Slot t) => g == Gens.First ? 0.3 : 1;

    protected override Relation StartReach(Gen g, Slot t) => base.StartReach(g, t);

    protected override Relation RiseReach(Gen g, Slot t) => base.RiseReach(g, t);

    [Cut(nameof(StartReach))]
    private Relation OwnReach(Gen g, Slot t) =>
        IsCuttable(g) && StartsInReach(g, t) + StopsInReach(g, t) > 0 ? Pg[g, t] <= Pmaxe(g, t) : Relation.None;
}

/// <summary>The same below a class that vouched by overriding.</summary>
internal sealed partial class Strict : UcjlUC
{
    protected override double StartupLimit(Gen g, Slot t) => g == Gens.First ? 0.2 : 1;

    protected override double RampUpLimit(Gen g, Slot t) => g == Gens.First ? 0.3 : 1;

    [Cut(nameof(Rgu), nameof(Don), nameof(Doff))]
    protected override Relation StartReach(Gen g, Slot t) => base.StartReach(g, t);
}

/// <summary>UC had no such names, so these are this class's own.</summary>
internal sealed partial class Namesake : UC
{
    [Service]
    private bool IsCuttable(Gen g) => false;

    [Constraint]
    private Relation StartReach(Gen g, Slot t) => IsCuttable(g) ? Pg[g, t] <= 0 : Relation.None;
}
