using System.Text;
using System.Text.Json.Nodes;
using UcTyped.Tests.Studies;

namespace UcTyped.Tests.Reports;

/// <summary>A day in a slot of 6 h and one of 18 h.</summary>
public sealed class SlotCalendarTests : IDisposable
{
    private const string Times = """["2024-03-01T00:00:00","2024-03-01T06:00:00"]""";

    private static readonly Case Day = Study
        .With("")
        .WithTable(
            new Table(
                "UCSlot",
                ["idx", "duration", "timestamp"],
                [
                    ["T1", 6, "2024-03-01 00:00"],
                    ["T2", 18, "2024-03-01 06:00"],
                ]
            )
        );

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_result_tells_the_lengths_that_were_solved_and_the_times()
    {
        using var study = new SCUC(Day);
        UCResult result = study.Solve();
        study.Duration["T1"] = 1;

        AssertTellsSlots(result);
    }

    [Fact]
    public void So_does_a_rolled_schedule() =>
        AssertTellsSlots(new RollingHorizon<UC, UCResult>(data => new SCUC(data), 1, 0).Solve(Day).Schedule!);

    [Fact]
    public void So_does_a_plan_for_scenarios()
    {
        StochasticResult<UCResult> plan = new StochasticCommitment<UC, UCResult>(data => new SCUC(data)).SolveCases([
            Day,
            Day,
        ]);

        AssertTellsSlots(plan.Scenarios[1].Result);
        Assert.Equal("[6,18]", JsonNode.Parse(Text(plan.WriteJson))!["slotHours"]!.ToJsonString());
        Assert.Contains("2024-03-01T06:00:00", Text(plan.WriteHtml));
    }

    [Fact]
    public void Even_slots_have_their_length_and_timestamps_only_if_the_case_has()
    {
        using var plain = new UC(Study.With("Config: [{t: 0.25}]"));
        using var dated = new UC(
            new CaseBuilder()
                .AddBus(1)
                .AddGenerator("A", 1, pmax: 1)
                .AddCost("A", c1: 1)
                .AddSlot("2024-03-01 00:00", 1)
                .AddSlot("2024-03-01 06:00", 1)
                .Build()
        );

        Assert.Equal(("[0.25,0.25]", null), SlotsIn(plain.Solve()));
        Assert.Equal(("[6,6]", Times), SlotsIn(dated.Solve()));
    }

    // A limit of 0.5 on unit A at 10 $/MWh leaves the rest to B at 50, so it is worth 40 $/MWh in any slot.
    [Fact]
    public void The_report_prices_a_subclass_limit_by_each_slots_length()
    {
        using var limited = new LimitedStudy(Day);

        Assert.Contains("[-40,-40]", Text(limited.Solve().WriteHtml));
    }

    private static string Text(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private static (string Hours, string? Times) SlotsIn(UCResult result)
    {
        JsonNode json = JsonNode.Parse(Text(result.WriteJson))!;
        return (json["slotHours"]!.ToJsonString(), json["timestamps"]?.ToJsonString());
    }

    private void AssertTellsSlots(UCResult result)
    {
        Assert.Equal(("[6,18]", Times), SlotsIn(result));
        result.WriteCsv(_folder.Root);
        Assert.Equal(
            ["slotHours,timestamp", "6,2024-03-01T00:00:00", "18,2024-03-01T06:00:00"],
            File.ReadLines(_folder.PathOf("slot.csv")).Select(line => string.Join(',', line.Split(',')[^2..]))
        );
        Assert.Contains("slot.csv,slotHours,data,h,", File.ReadAllText(_folder.PathOf("columns.csv")));
        Assert.Contains("2024-03-01T06:00:00", Text(result.WriteHtml));
    }
}

internal sealed partial class LimitedStudy : SCUC
{
    [Constraint(Unit = "p.u.")]
    private Relation FirstUnitLimit(Slot t) => Pg[Gens.First, t] <= 0.5;
}
