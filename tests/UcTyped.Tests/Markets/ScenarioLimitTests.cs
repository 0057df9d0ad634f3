using System.Text.Json.Nodes;
using UcTyped.Stochastic;
using UcTyped.Tests.Studies;

namespace UcTyped.Tests.Markets;

public class ScenarioLimitTests
{
    private static readonly StochasticCommitment<UC, UCResult> Commitment = new(data => new UC(data));

    [Fact]
    public void Too_many_scenarios_are_refused_before_any_is_built()
    {
        var unused = new StochasticCommitment<UC, UCResult>(_ => throw new InvalidOperationException());

        Assert.Contains(
            "there are 10,001 scenarios, above the limit of 10,000",
            Refusal(() => unused.Solve(Peak.Build(), Many(10_001)))
        );
        Assert.Contains("more than 10,000 scenarios", Refusal(() => unused.Solve(Peak.Build(), Endless(_ => { }))));
    }

    [Fact]
    public void Scenarios_that_cannot_fit_in_memory_are_refused()
    {
        using var uc = new UC(Case.Load(TestPaths.Case("pjm5bus.json")));

        ScenarioLimits.RequireMemory(1000, uc, availableBytes: 4_000_000_000);
        Assert.Contains(
            "10,000 scenarios of this case need",
            Refusal(() => ScenarioLimits.RequireMemory(10_000, uc, 4_000_000_000))
        );
    }

    [Fact]
    public void A_cancellation_ends_the_building()
    {
        using var stop = new CancellationTokenSource();
        int built = 0;
        var counting = new StochasticCommitment<UC, UCResult>(data =>
        {
            if (++built == 3)
                stop.Cancel();
            return new UC(data);
        });

        StochasticResult<UCResult> plan = counting.Solve(Peak.Build(), Many(50), cancellationToken: stop.Token);

        Assert.Equal(
            (3, SolveStatus.Cancelled, false, 50),
            (built, plan.Status, plan.HasSolution, plan.Scenarios.Count)
        );
        using var json = new MemoryStream();
        plan.WriteJson(json);
        plan.WriteHtml(Stream.Null);
        Assert.Contains("50 scenarios", (string?)JsonNode.Parse(json.ToArray())!["warnings"]![0]);
    }

    [Fact]
    public void The_time_limit_ends_the_reading()
    {
        int read = 0;

        StochasticResult<UCResult> plan = Commitment.Solve(
            Peak.Build(),
            Endless(count => read = count),
            new SolveOptions { TimeLimit = TimeSpan.Zero }
        );

        Assert.Equal(SolveStatus.TimeLimit, plan.Status);
        Assert.InRange(read, 1, 200);
    }

    [Theory]
    [InlineData("null")]
    [InlineData("NaN")]
    [InlineData("\"NaN\"")]
    public void A_weight_that_is_no_number_is_refused(string weight)
    {
        Scenario[] scenarios = [Peak.Scaled(1, 0.3), Scenario.Parse($$"""{"name": "odd", "weight": {{weight}}}""")];

        Assert.Contains("scenario 'odd': its weight must be", Refusal(() => Commitment.Solve(Peak.Build(), scenarios)));
        Assert.Contains(
            "scenario 'odd': its weight must be",
            Refusal(() => Commitment.SolveCases([Weighing("0.3", "even"), Weighing(weight, "odd")]))
        );
    }

    [Fact]
    public void Weights_that_are_all_blank_are_equal_with_a_warning()
    {
        Scenario blank = Scenario.Parse("""{"weight": null}""");

        Assert.Contains("equally likely", Assert.Single(Commitment.Solve(Peak.Build(), [blank, blank]).Warnings).Cause);
        Assert.Empty(Commitment.Solve(Peak.Build(), Many(2)).Warnings);
    }

    private static Case Weighing(string weight, string name) =>
        Study.Load(
            $$"""
            {"Config": [{"name": "{{name}}", "weight": {{weight}}}], "Bus": [{"idx": 1}],
             "PV": [{"idx": "A", "bus": 1, "pmax": 1}], "GCost": [{"gen": "A", "c1": 1}]}
            """
        );

    private static Scenario[] Many(int count) => [.. Enumerable.Repeat(Peak.Scaled(1), count)];

    private static IEnumerable<Scenario> Endless(Action<int> onRead)
    {
        for (int count = 1; ; count++)
        {
            onRead(count);
            yield return Peak.Scaled(1);
        }
    }

    private static string Refusal(Action solve) => Assert.Throws<CaseException>(solve).Message;
}
