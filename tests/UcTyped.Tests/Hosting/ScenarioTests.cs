using UcTyped.Tests.Rolling;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Hosting;

public sealed class ScenarioTests
{
    [Theory]
    [InlineData("{}", TwoUnits.Cost)]
    [InlineData("""{"name": null, "edits": null, "gap": null}""", TwoUnits.Cost)]
    [InlineData("""{"edits": [{"parameter": "pd", "ids": ["D"], "value": 0.5}]}""", 1500)]
    [InlineData("""{"edits": [{"parameter": "sd", "ids": ["N"], "values": [1, 1, 2]}]}""", 8000)]
    [InlineData("""{"edits": [{"parameter": "sd", "ids": ["N", "T2"], "value": 1}]}""", 2500)]
    [InlineData("""{"edits": [{"parameter": "c1", "scale": 2}, {"parameter": "t", "value": 0.25}]}""", 2500)]
    [InlineData("""{"edits": [{"parameter": "RateA", "value": 0.5}]}""", 1500 + 7500)]
    [InlineData("""{"edits": [{"parameter": "ub", "ids": [1.0], "value": 0},], /* by number */ }""", 15_000)]
    [InlineData("""{"loads": [{"scale": 2}, {"load": "D", "scale": 0.25}]}""", 1500)]
    [InlineData("""{"loads": [{"area": "N", "from": "T2", "to": "T2", "scale": 2}]}""", 500 + 11_000 + 1000)]
    [InlineData("""{"outages": [{"unit": "A", "from": "T3"}]}""", 4000 + 5000)]
    [InlineData("""{"outages": [{"line": "L"}]}""", 15_000)]
    [InlineData("""{"loads": [{"scale": "0.5"}]}""", 1500)]
    [InlineData("""{"edits": [{"parameter": "sd", "ids": ["N"], "values": ["+.5", "5e-1", "0"]}]}""", 1000)]
    [InlineData("""{"outages": [{"bus": 2}]}""", 0)]
    [InlineData("""{"commitment": {"A": [0, null, 1]}}""", 2500 + 4500)]
    [InlineData(
        """{"edits": [{"parameter": "td2", "value": 3}], "initial": [{"unit": "A", "on": false, "hours": 2}]}""",
        2500 + 4500
    )]
    [InlineData(
        """{"edits": [{"parameter": "R30", "ids": ["A"], "value": 0.25}], "initial": [{"unit": "A", "output": 0.1}]}""",
        1800 + 6000
    )]
    public void A_scenario_gives_the_cost_worked_out_by_hand(string json, double cost)
    {
        using var uc = new UC(TwoUnits.Case);

        Scenario.Parse(Scenario.Parse(json).ToJson()).ApplyTo(uc);

        Near(cost, uc.Optimum().Objective);
    }

    [Theory]
    [InlineData("", "the scenario is empty")]
    [InlineData("[]", "scenario: must be an object in { }, not []")]
    [InlineData("null", "scenario: must be an object")]
    [InlineData("""{"name": "x" """, "truncated")]
    [InlineData("""{"name": "\ud800"}""", "the JSON cannot be read")]
    [InlineData("""{"outage": []}""", "scenario: there is no key 'outage'; did you mean 'outages'?")]
    [InlineData("""{"gap": 1, "gap": 2}""", "the key 'gap' is repeated")]
    [InlineData("""{"gap": "1%"}""", "gap: must be a number, not \"1%\"")]
    [InlineData("""{"gap": "1,1"}""", "gap: must be a number")]
    [InlineData("""{"gap": -1}""", "gap: must be a finite number, 0 or more, not -1")]
    [InlineData("""{"timeLimitSeconds": "NaN"}""", "timeLimitSeconds: must be 0 or more")]
    [InlineData("""{"edits": [null]}""", "edits[0]: must be an object")]
    [InlineData(
        """{"edits": [{"parameter": "pd", "valeu": 1}]}""",
        "edits[0]: there is no key 'valeu'; did you mean 'value'?"
    )]
    [InlineData("""{"edits": [{"value": 1}]}""", "edits[0]: the key 'parameter' is missing")]
    [InlineData("""{"edits": [{"parameter": "pd", "ids": "D", "value": 1}]}""", "edits[0].ids: must be a list")]
    [InlineData(
        """{"edits": [{"parameter": "pmaxx", "value": 1}]}""",
        "edits[0]: UC has no parameter 'pmaxx'; did you mean 'pmax'?"
    )]
    [InlineData("""{"edits": [{"parameter": "p0", "value": 1}]}""", "'pd' (StaticLoad.p0)")]
    [InlineData("""{"edits": [{"parameter": "pds", "value": 1}]}""", "pds is computed from parameters")]
    [InlineData("""{"edits": [{"parameter": "pd"}]}""", "give exactly one of value, values and scale")]
    [InlineData(
        """{"edits": [{"parameter": "pd", "ids": ["D", "T1"], "value": 1}]}""",
        "pd is indexed by load, but ids lists 2"
    )]
    [InlineData(
        """{"edits": [{"parameter": "sd", "ids": ["N"], "values": [1]}]}""",
        "values must list 3 for sd, one for each slot, not 1"
    )]
    [InlineData(
        """{"edits": [{"parameter": "pmin", "ids": ["A"], "value": 2}]}""",
        "pmin[A], as set: pmin (2) is above pmax (1)"
    )]
    [InlineData("""{"edits": [{"parameter": "pd", "value": "NaN"}]}""", "pd[D], as set")]
    [InlineData("""{"loads": [{"scale": 1}, {"scale": -1}]}""", "loads[1]: scale must be a finite number, 0 or more")]
    [InlineData("""{"loads": [{"scale": 1, "load": "D", "from": "T2"}]}""", "one load is scaled in every slot")]
    [InlineData("""{"outages": [{"unit": "a"}]}""", "outages[0]: there is no gen 'a'; did you mean 'A'?")]
    [InlineData("""{"outages": [{"unit": "A", "from": "T3", "to": "T1"}]}""", "from (T3) comes after to (T1)")]
    [InlineData("""{"outages": [{"line": "L", "to": "T1"}]}""", "out in every slot")]
    [InlineData("""{"outages": [{}]}""", "give exactly one of unit, line and bus")]
    [InlineData("""{"initial": [{"unit": "A", "on": false, "output": 1}]}""", "A is off, so its output cannot be 1")]
    [InlineData("""{"initial": [{"storage": "E", "soc": 1}]}""", "UC has no state of charge")]
    [InlineData("""{"commitment": {"A": [1]}}""", "commitment.A: it must list a status for each of the 3 slots, not 1")]
    [InlineData("""{"commitment": {"A": [1, 0.5, 1]}}""", "the status in T2 must be 1, 0 or null")]
    public void A_mistake_is_named_with_its_place(string json, string message)
    {
        using var uc = new UC(TwoUnits.Case);

        Assert.Contains(message, Assert.Throws<CaseException>(() => Scenario.Parse(json).ApplyTo(uc)).Message);
    }

    [Theory]
    [InlineData("""{"loads": [{"scale": 2}], "outages": [{"unit": "X"}, {"line": "Y"}]}""", 2)]
    [InlineData("""{"loads": [{"scale": 2}], "edits": [{"parameter": "c2", "value": -1}]}""", 2)]
    public void A_wrong_scenario_lists_every_mistake_and_changes_nothing(string json, int mistakes)
    {
        using var uc = new UC(TwoUnits.Case);

        Assert.Equal(mistakes, Assert.Throws<CaseException>(() => Scenario.Parse(json).ApplyTo(uc)).Problems.Count);
        Near(TwoUnits.Cost, uc.Optimum().Objective);
    }

    [Fact]
    public void A_scenario_is_written_as_one_would_by_hand()
    {
        var scenario = new Scenario
        {
            Name = "storm",
            Edits = [new() { Parameter = "ton0", Value = double.PositiveInfinity }],
            Outages = [new() { Unit = "A", From = "T2" }],
            Commitment = new Dictionary<string, IReadOnlyList<double?>> { ["Big"] = [1, null] },
            Gap = 0.01,
        };

        Assert.Equal(
            """{"name":"storm","edits":[{"parameter":"ton0","value":"Infinity"}],"outages":[{"unit":"A","from":"T2"}],"commitment":{"Big":[1,null]},"gap":0.01}""",
            scenario.ToJson()
        );
    }

    [Fact]
    public void A_subclasss_own_parameters_are_edited_by_name()
    {
        using var uc = new TaxedUC(TwoUnits.Case);

        Scenario
            .Parse(
                """{"edits": [{"parameter": "co2", "ids": ["A"], "value": 1}, {"parameter": "budget", "value": 2}]}"""
            )
            .ApplyTo(uc);

        Near(2000 + 5000, uc.Optimum().Objective);
    }

    [Fact]
    public void The_initial_charge_is_set_by_device()
    {
        using var uc = new UCES(
            OneBus(1)
                .AddFlexible("A", 1000)
                .AddGenerator("BAT", 1, pmax: 1, pmin: -1)
                .AddStorage("E", "BAT", socEnd: 0)
                .Build()
        );

        Scenario.Parse("""{"initial": [{"storage": "E", "soc": 0.75}]}""").ApplyTo(uc);

        Near(250, uc.Optimum().Objective);
    }

    [Theory]
    [InlineData(2, 2)]
    [InlineData(1e300, 10)]
    public void A_scenario_can_shorten_the_time_limit_but_not_lengthen_it(double asked, double given)
    {
        SolveOptions options = new Scenario { Gap = 0.5, TimeLimitSeconds = asked }.ToOptions(
            new SolveOptions { TimeLimit = TimeSpan.FromSeconds(10), Threads = 2 }
        );

        Assert.Equal(
            new SolveOptions
            {
                Gap = 0.5,
                TimeLimit = TimeSpan.FromSeconds(given),
                Threads = 2,
            },
            options
        );
    }
}
