using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Studies.Tools;

/// <summary>A file that Egret opens gives Egret's result. The costs are those of Egret's own runs.</summary>
public class EgretFileTests
{
    // Unit g at 10 $/MWh reaches the load of 40, 80 and 60 MW with 60 MW at most; unit h beside it costs 30 $/MWh.
    private const string Usual = "egret-area-out";

    [Theory]
    [InlineData("egret-area-out", 2200, null)]
    [InlineData("egret-contingency-penalty", 3000, "column violation_penalty: 'c': Egret does not read this key")]
    [InlineData("egret-half-slot-off", 3610, null)]
    [InlineData("egret-concave-below-pmin", 3400, null)]
    [InlineData("egret-store-named-as-unit", 1800, null)]
    [InlineData("egret-list-of-one", 3000, null)]
    [InlineData("egret-long-series", 2200, "there are 4 values, but 3 slots")]
    [InlineData("egret-blank-type", 7210, "column generator_type: 'g': the type is blank")]
    public void A_file_gives_its_cost(string name, double cost, string? warning) =>
        ToolFile.Expect(Study.Load(ToolFile.Text(name)), cost, warning);

    [Theory]
    [InlineData("'zone': {'Z': {'regulation_up_requirement': 5, 'in_service': false}}", 2200, null)]
    [InlineData("'area': {'B': {'in_service': true}}", 12_600, null)]
    [InlineData("'area': {'A': {'reserve_requirement': 500}}", 2200, "column reserve_requirement")]
    [InlineData("'generator': {'g': {'in_service': null}}", 5400, "takes null for false")]
    [InlineData(
        "'generator': {'g': {'in_service': {'data_type': 'time_series', 'values': [0, 0, 0]}}}",
        2200,
        "in service throughout"
    )]
    [InlineData("'generator': {'g': {'generator_type': 'Thermal'}}", 5400, "the type is 'Thermal'")]
    [InlineData("'generator': {'g': {'generator_type': 'remove'}}", 5400, "the type is blank")]
    [InlineData(
        "'generator': {'g': {'min_uptime': 3}, 'h': {'min_uptime': 3}}",
        2200,
        "column min_uptime: 'g': Egret's commitment does not read this key here, so it has no effect (likewise 1 more)"
    )]
    [InlineData("'generator': {'g': {'q_max': 5, 'spinning_cost': 2, 'pg': 1}}", 2200, null)]
    [InlineData("'generator': {'g': {'p_cost': {'values': [[10, 100], [100, 1000], [120, 1000]]}}}", 2200, null)]
    [InlineData("'generator': {'g': {'p_cost': {'values': [[0, 0], [10, 0], [10, 100], [100, 1000]]}}}", 2200, null)]
    [InlineData("'shunt': {'s': {'bus': 'b', 'shunt_type': '', 'gs': 9, 'bs': 0}}", 2200, "column shunt_type")]
    [InlineData("'branch': {'ab': {'branch_type': '', 'transformer_tap_ratio': 2}}", 2200, "column branch_type")]
    [InlineData("'generator': {'g': {'fuel_supply': 'pipe'}}", 2200, "there is no supply 'pipe'")]
    [InlineData("'contingency': {'c': {'branch_contingency': []}}", 2200, "no branch is named")]
    public void A_changed_file_gives_its_cost(string elements, double cost, string? warning) =>
        ToolFile.Expect(ToolFile.Changed(Usual, $"'elements': {{{elements}}}"), cost, warning);

    // Unit h starts in the first slot, for 10 $ or, after the second lag, for 90 $.
    [Theory]
    [InlineData(-2.6, 1, 3, 3690)]
    [InlineData(-3.5, 1, 4, 3690)]
    [InlineData(-3.4, 1, 4, 3610)]
    [InlineData(-2, 1, 2.5, 3690)]
    [InlineData(-0.5, 0, 3, 3690)]
    [InlineData(-2.5, 2.5, 4, 3610)]
    public void Times_off_are_rounded_to_even(double status, double leastOff, double lag, double cost)
    {
        string unit = FormattableString.Invariant(
            $"'initial_status': {status}, 'min_down_time': {leastOff}, 'startup_cost': [[{leastOff}, 10], [{lag}, 90]]"
        );
        string changes = "'elements': {'generator': {'h': {" + unit + "}}}";

        ToolFile.Expect(ToolFile.Changed("egret-half-slot-off", changes), cost, warning: null);
    }

    [Theory]
    [InlineData("'initial_status': -1, 'min_down_time': 2, 'fixed_commitment': 1", 2400, "minimum down time")]
    [InlineData("'initial_status': 1, 'min_up_time': 3, 'fixed_commitment': 0", 2400, "minimum up time")]
    public void A_minimum_time_from_before_the_horizon_outranks_a_fixed_status(string unit, double cost, string warning)
    {
        UCResult result = ToolFile.Solve(ToolFile.Changed(Usual, "'elements': {'generator': {'h': {" + unit + "}}}"));

        Solved.Near(cost, result.Objective);
        Assert.Contains(result.Warnings, found => found.ToString().Contains(warning, StringComparison.Ordinal));
    }

    [Fact]
    public void Elements_of_different_kinds_may_share_a_name()
    {
        // The constraint keeps the store idle, and not the unit; the supply limits nothing.
        const string Changes = """
            'elements': {
              'generator': {'h': {'fuel_supply': 'x', 'fuel_cost': 1, 'p_cost': 'remove',
                'p_fuel': {'data_type': 'fuel_curve', 'values': [[10, 300], [100, 3000]]}}},
              'fuel_supply': {'x': {'fuel_supply_type': 'instantaneous', 'fuel_available': 5000}},
              'security_constraint': {'x': {'security_constraint_type': 'pg', 'upper_bound': 0,
                'coefs': {'data_type': 'coefs', 'values': {'storage': {'g': 1}}}}}}
            """;

        ToolFile.Expect(ToolFile.Changed("egret-store-named-as-unit", Changes), 2200, warning: null);
    }

    [Fact]
    public void The_last_of_two_like_keys_holds()
    {
        string text = ToolFile
            .Text("egret-interval")
            .Replace("\"p_load\"", "\"p_load\": 1, \"p_load\"", StringComparison.Ordinal);

        // Steam gives 40, 60, 80 and 100 MW at 20 $/MWh, and the jet the rest at 50.
        ToolFile.Expect(Study.Load(text), 11_600, "the key appears twice");
    }

    [Theory]
    [InlineData("'generator': {'g': {'p_cost': {'values': [[10, 100], [50, 900], [100, 1000]]}}}", "not convex")]
    [InlineData("'contingency': {'c': {'branch_contingency': ['ab', 'bc']}}", "several branches at once")]
    public void What_Egret_refuses_is_refused(string elements, string message)
    {
        CaseException error = Assert.Throws<CaseException>(() =>
            ToolFile.Solve(ToolFile.Changed(Usual, $"'elements': {{{elements}}}"))
        );

        Assert.Contains(message, error.Message, StringComparison.Ordinal);
    }
}
