namespace UcTyped.Tests.Routines;

public partial class HookTests
{
    public static TheoryData<string> Names => [.. BuiltInRoutines.Names];

    // Without the 0.3 p.u. that is bought in, Spare would have to be on for 700.
    [Fact]
    public void Reserve_from_elsewhere_counts_towards_the_requirement()
    {
        Case grid = Grid()
            .AddGenerator("Spare", 1, pmax: 1, u: false)
            .AddCost("Spare", c1: 9000, c0: 700)
            .AddSpinningReserve(1, 1.2)
            .Build();
        using var plain = new UCES(grid);
        using var helped = new BoughtReserve(grid);
        Assert.Equal(1700, plain.Solve().Objective, 1e-6);
        Assert.Equal(1000, helped.Solve().Objective, 1e-6);
    }

    // A tenth of the 0.5 p.u.h that is stored leaks away, and must be made up.
    [Fact]
    public void Energy_that_leaks_is_charged_again()
    {
        using var routine = new Leaking(
            Grid().AddGenerator("B", 1, pmax: 1, pmin: -1).AddStorage("E", "B", en: 100, socInit: 0.5).Build()
        );
        Assert.Equal(1050, routine.Solve().Objective, 1e-6);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_variable_formula_and_output_of_a_built_in_routine_has_a_unit(string name) =>
        Assert.DoesNotContain(BuiltInRoutines.InfoOf(name).Members, member =>
            member.Kind is not (MemberKind.Axis or MemberKind.Parameter or MemberKind.Service)
            && member.Overrides is null
            && member.Declaration.Unit is null
        );

    private static CaseBuilder Grid() =>
        new CaseBuilder()
            .AddArea(1)
            .AddBus(1, area: 1)
            .AddSlots(1)
            .AddLoad("D", 1, p0: 1)
            .AddGenerator("G", 1, pmax: 2)
            .AddCost("G", c1: 1000);

    private sealed partial class BoughtReserve : UCES
    {
        protected override Linear SpinningReserve(Area a, Slot t) => base.SpinningReserve(a, t) + 0.3;
    }

    private sealed partial class Leaking : UCES
    {
        protected override Linear EnergyBefore(Storage e, Slot t) => 0.9 * base.EnergyBefore(e, t);
    }
}
