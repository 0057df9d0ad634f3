using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Solving;

/// <summary>No cost or status depends on the base MVA, or on how small the units are.</summary>
public class ScaleTests
{
    private static readonly SolveOptions Tight = new() { Gap = 1e-6, ExplainInfeasibility = false };

    [Theory]
    [MemberData(nameof(Fixture.BothPaths), MemberType = typeof(Fixture))]
    public void A_microgrid_is_solved_to_optimality(bool plain)
    {
        using var uc = new UC(Fixture.Load("microgrid"));
        UCResult result = uc.Optimum(new SolveOptions { Plain = plain });

        // Equal marginal costs: 20,000 + 3e6 · 0.002 = 22,000 + 4e6 · 0.001 = 26,000 $/p.u.
        Solved.Near(70, result.Objective, 1e-6);
        Assert.Equal(260, result.Lmp["B"][0], 0.01);
    }

    [Fact]
    public void Small_units_reach_a_small_gap()
    {
        using var uc = new UC(Fixture.Load("never-ends"));
        UCResult guided = uc.Optimum(Tight);
        UCResult plain = uc.Optimum(Tight with { Plain = true });
        Solved.Near(plain.Objective, guided.Objective, 2e-6);
    }

    [Theory]
    [MemberData(nameof(Fixture.BothPaths), MemberType = typeof(Fixture))]
    public void One_system_has_one_optimum_on_every_base(bool plain) => CompareBases(plain, firstSeed: 0, seeds: 6);

    [Theory]
    [Trait("Category", "Slow")]
    [MemberData(nameof(Fixture.BothPaths), MemberType = typeof(Fixture))]
    public void Many_more_systems_have_one_optimum_on_every_base(bool plain) =>
        CompareBases(plain, firstSeed: 6, seeds: 100);

    [Theory]
    [MemberData(nameof(Fixture.BothPaths), MemberType = typeof(Fixture))]
    public void A_unit_of_a_few_kW_beside_large_ones_keeps_its_limits(bool plain)
    {
        // T is free once it runs, but 2 kW is below its minimum. So it runs only in T2, and the rest costs 10 $/kWh.
        CaseBuilder system = new CaseBuilder()
            .AddBus(1)
            .AddBus(2)
            .AddSlots(1, 2)
            .AddLoad("D", 1, 5)
            .AddLoad("d", 2, 2e-5)
            .AddFlexible("A", 1000, pmax: 20)
            .AddFlexible("B", 1e6, pmax: 9e-5, bus: 2)
            .AddGenerator("T", 2, pmax: 3e-5, pmin: 2.05e-5, u: false);
        using var uc = new UC(system.Build());

        UCResult result = uc.Optimum(Solved.Exactly with { Plain = plain });

        Solved.Near(15_000 + 20 + 10, result.Objective, 1e-8);
        Assert.Equal([0, 1], result.Ugd["T"]);
    }

    [Fact]
    public void A_load_that_outgrows_its_unit_is_measured_again()
    {
        using var uc = new UC(Solved.OneBus(1).AddFlexible("A", 20, pmax: 1).AddFlexible("B", 70).Build());
        uc.Pd["D"] = 1e-7;
        Solved.Near(2e-6, uc.Optimum().Objective, 1e-12);
        uc.Pd["D"] = 5;
        Solved.Near(20 + 280, uc.Optimum().Objective, 1e-9);
    }

    [Fact]
    public void A_shortage_of_fifty_watts_is_explained_in_the_routines_units()
    {
        string[] conflicts = Solved.OneBus(3.05e-5).AddFlexible("A", 20, pmax: 3e-5).Conflicts();
        Assert.Equal(
            ["pb[1, T1]: 5E-05 MW short"],
            conflicts.Select(conflict => conflict.Replace("bus ", "", StringComparison.Ordinal))
        );
    }

    private static void CompareBases(bool plain, int firstSeed, int seeds)
    {
        int feasible = 0;
        List<string> faults = [];
        foreach (int seed in Enumerable.Range(firstSeed, seeds))
        {
            Case data = RandomCases.Create(
                seed,
                new CaseShape
                {
                    Buses = 4,
                    Units = 4,
                    Slots = 4,
                }
            );
            UCResult reference = SolveScaled(data, seed, _ => { }, Tight);
            feasible += reference.HasSolution ? 1 : 0;
            foreach (double mva in (double[])[0.001, 1, 100, 1e4, 1e7])
                Compare($"on {mva} MVA", uc => Rebase(uc, mva));
            Compare("in kW", uc => Shrink(uc, 2e-5));

            void Compare(string name, Action<UCES> change)
            {
                UCResult result = SolveScaled(data, seed, change, Tight with { Plain = plain });
                bool isSameCost =
                    !reference.HasSolution || Math.Abs((result.Objective / reference.Objective) - 1) <= 3e-6;
                if (result.Status != reference.Status || !isSameCost)
                    faults.Add($"Seed {seed} {name}: {result}, but {reference}.");
            }
        }
        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.InRange(feasible, seeds / 3, seeds);
    }

    private static UCESResult SolveScaled(Case data, int seed, Action<UCES> change, SolveOptions options)
    {
        using var uc = new UCES(data);
        uc.LineSn.Fill(0);
        uc.ShuntSn.Fill(0);
        uc.X[uc.Lines[seed % uc.Lines.Count]] = Math.Pow(10, -2 - (seed % 4));
        change(uc);
        return uc.Solve(options);
    }

    /// <summary>The same physical system on another base.</summary>
    private static void Rebase(UCES uc, double mva)
    {
        double ratio = uc.BaseMva / mva;
        ScalePowers(uc, ratio);
        Multiply(uc.X, 1 / (ratio * ratio));
        uc.BaseMva.Value = mva;
    }

    /// <summary>A system whose powers are smaller and whose prices are higher, on the same reactances.</summary>
    private static void Shrink(UCES uc, double ratio)
    {
        ScalePowers(uc, ratio);
        Multiply(uc.X, 1 / ratio);
        foreach (Parameter parameter in (Parameter[])[uc.En, uc.Phi, uc.Amin, uc.Amax])
            Multiply(parameter, ratio);
    }

    /// <summary>Scales by the unit's name, so also the reactances, which are in p.u. too.</summary>
    private static void ScalePowers(UC uc, double ratio)
    {
        foreach (Parameter parameter in uc.Parameters)
        {
            int power = parameter.Info.Unit switch
            {
                "p.u." or "p.u./h" => 1,
                "$/(p.u.*h)" => -1,
                "$/(p.u.^2*h)" => -2,
                _ => 0,
            };
            Multiply(parameter, Math.Pow(ratio, power));
        }
    }

    private static void Multiply(Parameter parameter, double factor) =>
        parameter.SetAll([.. parameter.AsSpan().ToArray().Select(value => factor * value)]);
}
