namespace UcTyped.Tests.Studies.Tools;

/// <summary>A file that UnitCommitment.jl opens gives the result that follows by hand from its rules.</summary>
public class UcjlFileTests
{
    // One unit starts, and gives 50 MW at 10 $/MWh.
    private const string Usual = "ucjl-scalar-startup";
    private const string Plain = "'Generators': {'g': {'Startup costs ($)': 'remove'}}";

    [Theory]
    [InlineData("ucjl-reserve-before-stop", 2500, null)]
    [InlineData(
        "ucjl-ignored-key",
        500,
        "column Provides non-spinning reserves?: 'g': UnitCommitment.jl does not read"
    )]
    [InlineData("ucjl-trailing-brace", 500, null)]
    [InlineData("ucjl-scalar-startup", 530, null)]
    public void A_file_gives_its_cost(string name, double cost, string? warning) =>
        ToolFile.Expect(Study.Load(ToolFile.Text(name)), cost, warning);

    // The 20 MW of reserve are short, at 100 $ each, only where the minimum changes and the limit leaves no room.
    [Theory]
    [InlineData("'Ramp down limit (MW)': 500", 2500)]
    [InlineData("'Shutdown limit (MW)': 65", 1000)]
    [InlineData("'Shutdown limit (MW)': 'remove'", 500)]
    [InlineData("'Production cost curve (MW)': [10, 100]", 500)]
    public void Reserve_counts_before_a_stop_where_the_minimum_changes(string unit, double cost) =>
        ToolFile.Expect(
            ToolFile.Changed("ucjl-reserve-before-stop", "'Generators': {'g': {" + unit + "}}"),
            cost,
            warning: null
        );

    [Theory]
    [InlineData("'Generators': {'g': {'Startup delays (h)': 2}}", 530, null)]
    [InlineData("'Generators': {'g': {'Startup costs ($)': [30, 99]}}", 530, "more costs than delays")]
    [InlineData("'Generators': {'g': {'Production cost curve (MW)': 50, 'Production cost curve ($)': 70}}", 100, null)]
    [InlineData("'Generators': {'g': {'Production cost curve ($)': [100, 1000, 9]}}", 530, "more costs than outputs")]
    [InlineData("'Generators': {'g': {'Investment cost ($)': 0}}", 530, null)]
    [InlineData("'Buses': {'b': {'Load (MW)': [50, 70]}}", 530, "there are 2 values, but 1 slots")]
    [InlineData("'Parameters': {'Time horizon (min)': 120}", 1030, "column Time horizon (h)")]
    [InlineData("'Contingencies': []", 530, null)]
    [InlineData("'Parameters': {'Scenario weight': null}", 530, "counts as 1")]
    [InlineData("'Notes': {'by': 'me'}", 530, "does not read this section")]
    [InlineData("'Contingencies': {'c': {}}", 530, "no line is named")]
    [InlineData(
        "'Reserves': {'r': {'Type': '', 'Amount (MW)': 90}}, 'Generators': {'g': {'Reserve eligibility': ['r']}}",
        530,
        "column Type"
    )]
    [InlineData("'Reserves': {'Non-spinning (MW)': 90}", 530, "column Non-spinning (MW)")]
    public void A_changed_file_gives_its_cost(string changes, double cost, string? warning) =>
        ToolFile.Expect(ToolFile.Changed(Usual, changes), cost, warning);

    // The minimum is steady. A stop from 50 MW is a ramp down of 40, which leaves 5 MW of the ramp for reserve.
    [Theory]
    [InlineData("0.4", "'Ramp down limit (MW)': 45, 'Shutdown limit (MW)': 90", 2000)]
    [InlineData("0.5", "'Ramp down limit (MW)': 45, 'Shutdown limit (MW)': 90", 500)]
    [InlineData("0.5", "'Shutdown limit (MW)': 65", 1000)]
    public void Version_0_5_counts_reserve_against_the_stop_and_not_the_ramp(string version, string unit, double cost)
    {
        string changes = $$$"""
            'Parameters': {'Version': '{{{version}}}'},
            'Generators': {'g': {'Production cost curve (MW)': [10, 100], {{{unit}}} }}
            """;

        ToolFile.Expect(ToolFile.Changed("ucjl-reserve-before-stop", changes), cost, warning: null);
    }

    [Fact]
    public void A_store_may_have_the_name_of_a_unit()
    {
        // The store gives its 20 MWh for nothing.
        const string Store = """
            'Storage units': {'g': {'Bus': 'b', 'Maximum level (MWh)': 20, 'Initial level (MWh)': 20,
              'Charge cost ($/MW)': 0, 'Discharge cost ($/MW)': 0,
              'Maximum charge rate (MW)': 30, 'Maximum discharge rate (MW)': 30}}
            """;

        ToolFile.Expect(ToolFile.Changed(Usual, $"{Plain}, {Store}"), 300, warning: null);
    }

    // Unit g holds the 60 MW of reserve by leaving 10 MW to h, at 20 $ more for each. If h holds them, they are free.
    [Theory]
    [InlineData("'remove'", "null", 530)]
    [InlineData("'remove'", "false", 730)]
    [InlineData("'remove'", "[false]", 730)]
    [InlineData("'0.2'", "null", 730)]
    [InlineData("'0.2'", "true", 530)]
    public void The_version_decides_who_holds_the_reserve_of_an_old_file(string version, string provides, double cost)
    {
        string changes = $$$"""
            'Parameters': {'Version': {{{version}}} }, 'Reserves': {'Spinning (MW)': 60},
            'Generators': {'g': {'Provides spinning reserves?': true},
              'h': {'Bus': 'b', 'Production cost curve (MW)': [0, 100], 'Production cost curve ($)': [0, 3000],
                'Initial status (h)': 1, 'Initial power (MW)': 0, 'Provides spinning reserves?': {{{provides}}} }}
            """;

        ToolFile.Expect(ToolFile.Changed(Usual, changes), cost, warning: null);
    }

    [Fact]
    public void Of_several_lines_only_the_first_is_lost()
    {
        // Without line 1, line 2 can bring 40 MW, and the other 10 are curtailed at 1,000 $.
        const string Grid = """
            'Buses': {'a': {'Load (MW)': 0}}, 'Generators': {'g': {'Bus': 'a'}},
            'Transmission lines': {
              '1': {'Source bus': 'a', 'Target bus': 'b', 'Susceptance (S)': 10, 'Emergency flow limit (MW)': 30},
              '2': {'Source bus': 'a', 'Target bus': 'b', 'Susceptance (S)': 10, 'Emergency flow limit (MW)': 40}},
            'Contingencies': {'c': {'Affected lines': ['1', '2']}}
            """;

        ToolFile.Expect(ToolFile.Changed(Usual, Grid), 10_430, "the first line alone");
    }

    [Fact]
    public void Text_after_the_json_is_named() =>
        ToolFile.Expect(Study.Load(ToolFile.Text(Usual) + ", \"Reserves\": {}}"), 530, "does not read the text after");

    [Fact]
    public void Text_after_the_json_of_another_tool_is_refused() =>
        Assert.Throws<CaseException>(() => Study.Load(ToolFile.Text("egret-interval") + "}"));

    [Theory]
    [InlineData("'Generators': {'g': {'Investment cost ($)': 5}}", "'Investment cost ($)' is not modelled")]
    [InlineData("'Virtual transactions': {'v': {}}", "this section is not modelled")]
    [InlineData("'Parameters': {'Version': '0.5'}, 'Buses': {'b': {'Novelty': 1}}", "'Novelty' is not modelled")]
    public void What_a_later_release_may_use_is_refused(string changes, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<CaseException>(() => ToolFile.Changed(Usual, changes)).Message,
            StringComparison.Ordinal
        );
}
