using UcTyped.CompilerServices;

namespace UcTyped.Tests.Edits;

/// <summary>One bus with a load of 1 p.u. Unit A gives 1 p.u. at 10, and unit B at 50.</summary>
public partial class OwnStateTests
{
    private static readonly SolveOptions Plain = new() { Plain = true };

    private static readonly Dictionary<string, Func<(UC Routine, Action<double> SetLimit)>> Holders = new()
    {
        ["property"] = () => Of(new ByProperty(Units), (uc, limit) => uc.Limit = limit),
        ["primary constructor"] = () => Of(new ByParameter(Units, 1), (uc, limit) => uc.Set(limit)),
        ["dictionary"] = () => Of(new ByDictionary(Units), (uc, limit) => uc.Ceilings["A"] = limit),
        ["object"] = () => Of(new ByObject(Units), (uc, limit) => uc.Policy.Limit = limit),
        ["static"] = () => Of(new ByStatic(Units), (_, limit) => Market.Limit = limit),
        ["another assembly"] = () =>
            Of(new ByFramework(Units), (_, limit) => AppContext.SetData(nameof(ByFramework), limit)),
        ["delegate"] = () =>
        {
            double held = 1;
            return (new ByDelegate(Units, () => held), limit => held = limit);
        },
        ["inherited service"] = () => Of(new ByService(Units), (uc, limit) => uc.Limit = limit),
        ["helper given the routine"] = () => Of(new ByHelper(Units), (uc, limit) => uc.Limit = limit),
    };

    public static TheoryData<string> HolderNames => [.. Holders.Keys];

    private static Case Units =>
        new CaseBuilder()
            .AddBus(1)
            .AddLoad("D", 1, 1)
            .AddSlots(1)
            .AddGenerator("A", 1, 1)
            .AddCost("A", 10)
            .AddGenerator("B", 1, 1)
            .AddCost("B", 50)
            .Build();

    [Theory]
    [MemberData(nameof(HolderNames))]
    public void Each_solve_follows_the_state_and_each_result_keeps_its_own(string holder)
    {
        (UC routine, Action<double> setLimit) = Holders[holder]();
        using UC uc = routine;
        setLimit(1);
        UCResult first = uc.Solve();
        setLimit(0.5);
        UCResult second = uc.Solve();
        setLimit(0.25);
        UCResult third = uc.SolveFixed(second);
        setLimit(0.1);
        UCResult fourth = uc.Solve(Plain);
        setLimit(0);

        UCResult[] results = [first, second, third, fourth];
        Assert.Equal([10, 30, 40, 46], results.Select(result => Math.Round(result.Objective, 6)));
        Assert.All(results, result => Assert.True(result.Verify().Passed));
    }

    [Fact]
    public void The_objective_outputs_checks_and_exports_follow_a_property()
    {
        using var uc = new Taxed(Units);
        TaxedResult untaxed = uc.Solve();
        uc.Tax = 20;
        Assert.Equal(20, uc.Rates[0]);
        Assert.Contains("20 pg[A,T1]", uc.FormatRow("cost"));
        TaxedResult taxed = uc.Solve();
        uc.Tax = -1;

        Assert.Throws<CaseException>(() => uc.Solve());
        Assert.Equal((10, 0, 30, 20), (untaxed.Objective, untaxed.TaxPaid, taxed.Objective, taxed.TaxPaid));
        Assert.Empty(untaxed.Warnings);
        Assert.Contains("high tax", Assert.Single(taxed.Warnings).ToString());
        Assert.True(taxed.WithValue("pg", ["A", "T1"], 1).Verify().Passed);
    }

    [Fact]
    public void Rows_that_are_derived_from_an_overridden_limit_follow_its_state()
    {
        using var uc = new Uprated(Units);
        uc.Pd["D"] = 1.2;
        Assert.Equal(20, uc.Solve().Objective, 6);
        uc.Factor = 1.2;

        Assert.Equal(12, uc.Solve().Objective, 6);
    }

    [Fact]
    public void A_result_has_the_warnings_of_the_collection_that_it_was_solved_with()
    {
        using var uc = new ByDictionary(Units);
        uc.Ceilings["A"] = 0.5;
        UCResult limited = uc.Solve();
        uc.Ceilings["A"] = 1;

        Assert.Single(limited.Warnings);
        Assert.Empty(uc.Warnings);
    }

    [Fact]
    public void Routines_that_read_only_parameters_and_constants_are_not_assembled_again()
    {
        UC[] routines =
        [
            new UC(Units),
            new UCES(Units),
            new PglibUC(Units),
            new UCAsPublished(Units),
            new Steady(Units, 0.5),
        ];
        foreach (UC uc in routines)
        {
            uc.Solve();
            int version = uc.Assembler.Constraints.Version;
            uc.Solve();

            Assert.Equal(version, uc.Assembler.Constraints.Version);
            Assert.Equal(CodeTraits.None, uc.Model.StateRead & ~CodeTraits.ReadsUnset);
            uc.Dispose();
        }
    }

    [Fact]
    public void A_subsets_test_and_Validate_see_what_the_constructor_sets()
    {
        using var uc = new Banned(Units, 20);

        Assert.Equal(["A"], uc.Dirties.Ids);
        Assert.Equal(50, uc.Solve().Objective, 6);
        Assert.Throws<CaseException>(() => new Banned(Units, -1).Solve());
    }

    [Fact]
    public void A_subset_follows_a_property_and_edits_and_results_survive()
    {
        using var uc = new Banned(Units, 20);
        Param<Load> load = uc.Pd;
        uc.Allowance["A"] = 0.25;
        BannedResult first = uc.Solve();
        Param<Dirty> earlier = uc.Allowance;

        // A's edited price does not take it out of the subset.
        uc.C1["A"] *= 9;
        uc.Extra = 40;
        uc.Allowance["B"] = 0.75;
        BannedResult second = uc.Solve();
        load["D"] = 0.5;

        Assert.Equal(
            [40, 60, 25],
            new[] { first, second, uc.Solve() }.Select(result => Math.Round(result.Objective, 6))
        );
        Assert.Equal((1, 2), (first.Dirties.Count, second.Dirties.Count));
        Assert.True(first.Verify().Passed && second.Verify().Passed);
        Assert.Throws<InvalidOperationException>(() => earlier["A"] = 1);
    }

    [Fact]
    public async Task In_a_pool_no_change_reaches_the_next_caller()
    {
        Assert.Equal(1, await RoutinesMadeAsync(() => new ByProperty(Units), uc => uc.Limit = 0.5));
        Assert.Equal(1, await RoutinesMadeAsync(() => new ByParameter(Units, 1), uc => uc.Set(0.5)));
        Assert.Equal(2, await RoutinesMadeAsync(() => new ByDictionary(Units), uc => uc.Ceilings["A"] = 0.5));
        Assert.Equal(
            1,
            await RoutinesMadeAsync(() => new ByDictionary(Units), uc => uc.Ceilings = new() { ["A"] = 0.5 })
        );
        Assert.Equal(2, await RoutinesMadeAsync(() => new ByObject(Units), uc => uc.Policy.Limit = 0.5));
        Assert.Equal(
            2,
            await RoutinesMadeAsync(
                () => new Banned(Units, 5),
                uc =>
                {
                    uc.Extra = 10;
                    uc.Allowance["A"] = 0.5;
                }
            )
        );
    }

    [Fact]
    public void Scalar_parameters_compare_and_print_as_numbers()
    {
        using var uc = new Band(Units);

        Assert.Equal(34, uc.Solve().Objective, 6);
        Assert.True(uc.Lo.Equals(uc.Hi) && uc.Lo.Equals(0.4) && uc.Lo == 0.4 && uc.Lo != null);
        Assert.Equal($"{0.4} {0.4:F2}", $"{uc.Lo.ToString()} {uc.Lo:F2}");
        Assert.Equal(2, new HashSet<Param> { uc.Lo, uc.Hi }.Count);
        uc.Hi.Value = 0.5;
        Assert.Equal(10, uc.Solve().Objective, 6);
    }

    private static (UC, Action<double>) Of<T>(T routine, Action<T, double> set)
        where T : UC => (routine, limit => set(routine, limit));

    private static async Task<int> RoutinesMadeAsync<T>(Func<T> create, Action<T> halveA)
        where T : UC
    {
        int made = 0;
        await using var pool = new RoutinePool<T, UCResult>(
            () =>
            {
                made++;
                return create();
            },
            new() { Workers = 1 }
        );
        UCResult changed = await pool.RunAsync(
            (uc, token) =>
            {
                halveA(uc);
                return uc.Solve(null, token);
            }
        );
        UCResult next = await pool.SolveAsync();

        Assert.Equal(30, changed.Objective, 6);
        Assert.Equal(10, next.Objective, 6);
        Assert.True(changed.Verify().Passed);
        return made;
    }
}
