using System.Diagnostics;
using System.Text.Json.Nodes;
using UcTyped.Cli;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Hosting;

/// <summary><c>uctyped batch</c>, as a process of its own.</summary>
public sealed class BatchCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public BatchCommandTests() => TwoUnits.Case.Save(_folder.PathOf("case.json"));

    private string Output => _folder.PathOf("out.jsonl");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Every_line_gets_a_result_or_its_errors_in_the_order_of_the_file()
    {
        WriteScenarios(
            TwoUnits.Scaled(2).ToJson(),
            """{"name": "cut short""",
            "",
            """{"outages": [{"unit": "a"}]}""",
            TwoUnits.Scaled(9).ToJson(),
            "{}"
        );

        (int code, string text) = await RunAsync("--workers", "2", "--progress");

        JsonNode[] lines = Lines();
        Assert.Equal([0, 1, 2, 3, 4], lines.Select(line => (int)line["index"]!));
        Assert.Equal(
            ["optimal", null, null, "infeasible", "optimal"],
            lines.Select(line => (string?)line["result"]?["status"])
        );
        Near(2, (double)lines[0]["result"]!["values"]!["pg"]!["B"]![1]!);
        Assert.Contains("did you mean 'A'?", (string?)lines[2]["errors"]![0]);
        Assert.Contains("scenarios.jsonl, line 4: outages[0]", text);
        Assert.Contains(" 5/5 ", text);
        Assert.Contains("5 scenarios: 2 with a schedule, 1 without a schedule, 2 invalid.", text);
        Assert.Equal(2, code);
    }

    [Fact]
    public async Task A_killed_batch_resumes_and_solves_only_what_is_missing()
    {
        // Far more than can be solved before the kill.
        WriteScenarios([.. Enumerable.Range(0, 50_000).Select(Numbered)]);
        using (Process killed = Start("--workers", "2"))
        {
            try
            {
                using var patience = new CancellationTokenSource(Gate.Patience);
                while (!killed.HasExited && (!File.Exists(Output) || new FileInfo(Output).Length < 30_000))
                    await Task.Delay(5, patience.Token);
                (int refusal, string reason) = await RunAsync();
                Assert.Equal(2, refusal);
                Assert.Contains("another batch is writing it", reason);
            }
            finally
            {
                killed.Kill();
                await killed.WaitForExitAsync();
            }
        }

        // The last whole line is torn as by a kill in mid-write, and the others are marked to show that they are not
        // written again.
        string[] written = File.ReadAllText(Output).Split('\n')[..^1];
        File.WriteAllText(
            Output,
            string.Concat(written[..^1].Select(line => line.Replace("\"name\":\"x", "\"name\":\"kept x") + "\n"))
                + written[^1][..(written[^1].Length / 2)]
        );
        int total = written.Max(line => (int)JsonNode.Parse(line)!["index"]!) + 10;
        WriteScenarios([.. Enumerable.Range(0, total).Select(Numbered)]);

        (int code, string text) = await RunAsync("--workers", "1");

        Assert.Contains($"Resuming: {written.Length - 1} of {total} scenarios are done.", text);
        JsonNode[] lines = Lines();
        Assert.Equal(Enumerable.Range(0, total), lines.Select(line => (int)line["index"]!));
        Assert.Equal(
            written.Length - 1,
            lines.Count(line => ((string)line["name"]!).StartsWith("kept", StringComparison.Ordinal))
        );
        Assert.All(lines, (line, i) => Near(TwoUnits.CostAt(ScaleOf(i)), (double)line["result"]!["objective"]!));
        Assert.Equal(
            ["case.json", "out.jsonl", "scenarios.jsonl"],
            Directory.GetFiles(_folder.Root).Select(Path.GetFileName).Order()
        );
        Assert.Equal(0, code);

        static double ScaleOf(int i) => 0.5 + (i / 32768.0);

        static string Numbered(int i) => TwoUnits.Scaled(ScaleOf(i)).ToJson();
    }

    [Fact]
    public async Task A_changed_scenario_is_solved_again_and_one_that_only_moved_is_not()
    {
        WriteScenarios(TwoUnits.Scaled(1).ToJson(), TwoUnits.Scaled(2).ToJson(), "{}");
        await RunAsync("--summary");
        WriteScenarios(
            "[",
            """  { "loads": [{ "scale": 2.0 }],""",
            """    "name": "x2" }, // moved""",
            """  {"name": "x1", "loads": [{"scale": 0.5}]}, {}, {}""",
            "]"
        );

        (int code, string text) = await RunAsync("--summary");

        Assert.Contains("Resuming: 2 of 4", text);
        Near(
            [TwoUnits.CostAt(2), TwoUnits.CostAt(0.5), TwoUnits.Cost, TwoUnits.Cost],
            Lines().Select(line => (double)line["result"]!["objective"]!),
            1e-3
        );
        Assert.Equal([0, 1, 2, 3], Lines().Select(line => (int)line["index"]!));
        Assert.Contains("\"name\":\"x1\"", Assert.Single(File.ReadAllLines(Output + ".old")));
        Assert.Equal(0, code);
    }

    [Fact]
    public async Task Results_of_another_case_or_other_options_are_neither_reused_nor_lost()
    {
        WriteScenarios("{}");
        await RunAsync();
        string first = File.ReadAllText(Output);

        (int Code, string Text) otherOptions = await RunAsync("--interval", "0.5");
        TwoUnits
            .Case.WithTable(
                new Table(
                    "PQ",
                    ["idx", "bus", "p0"],
                    [
                        ["D", 2, 2],
                    ]
                )
            )
            .Save(_folder.PathOf("case.json"));
        (int Code, string Text) otherCase = await RunAsync();

        Assert.Equal((2, 2, first), (otherOptions.Code, otherCase.Code, File.ReadAllText(Output)));
        Assert.Contains("other options; add --restart", otherOptions.Text);
        Assert.Contains("another case", otherCase.Text);
        Assert.Equal(0, (await RunAsync("--restart")).Code);
        Near(TwoUnits.CostAt(2), (double)Assert.Single(Lines())["result"]!["objective"]!);
        Assert.Equal(first, File.ReadAllText(Output + ".old"));
    }

    [Fact]
    public async Task A_redispatch_holds_a_saved_commitment_and_exits_with_1_where_that_leaves_no_schedule()
    {
        using (var uc = new UC(TwoUnits.Case))
        {
            Scenario.Parse("""{"commitment": {"A": [0, 1, 1], "B": [1, 1, 0]}}""").ApplyTo(uc);
            uc.Solve().WriteJson(_folder.PathOf("day.json"));
        }
        WriteScenarios(TwoUnits.Scaled(0.5).ToJson(), TwoUnits.Scaled(2).ToJson());

        (int code, _) = await RunAsync("--redispatch", "day.json");

        Near(1250 + 750 + 500, (double)Lines()[0]["result"]!["objective"]!);
        Assert.Equal((1, "infeasible"), (code, (string?)Lines()[1]["result"]!["status"]));
    }

    [Fact]
    public async Task A_file_that_is_no_batchs_output_is_left_alone()
    {
        WriteScenarios("{}");
        File.WriteAllText(Output, "notes");

        (int code, string text) = await RunAsync("--restart");

        Assert.Equal((2, "notes"), (code, File.ReadAllText(Output)));
        Assert.Contains("it is not the output of a batch", text);
    }

    [Theory]
    [InlineData("", "the file has no scenarios")]
    [InlineData("[]", "the file has no scenarios")]
    [InlineData("[\n{}\n{}\n]", "line 3: this is not valid JSON")]
    [InlineData("{\n  \"gap\": 1\n  \"name\": \"x\"\n}", "line 3: this is not valid JSON")]
    public void A_file_whose_scenarios_cannot_be_told_apart_is_refused(string content, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<CaseException>(() => ScenarioFile.Read(_folder.Write("broken.json", content))).Message
        );

    [Theory]
    [InlineData("""{"gap": x}""", "position 9: this is not valid JSON")]
    [InlineData("""{"gap": 1""", "the line ends before")]
    public void A_broken_line_is_named_once(string broken, string cause)
    {
        BatchEntry entry = ScenarioFile.Read(_folder.Write("broken.jsonl", $"{{}}\n{{}}\n{broken}"))[2];
        Assert.EndsWith("line 3", entry.Place);
        Assert.StartsWith(cause, Assert.Throws<CaseException>(entry.Parse).Message);
    }

    [Fact]
    public void The_bar_judges_the_time_left_from_this_run_alone() =>
        Assert.Equal(
            "###############--------------- 50/100  0:01:00, 0:05:00 left",
            ProgressBar.Describe(done: 50, resumed: 40, total: 100, TimeSpan.FromMinutes(1), hasUnicode: false)
        );

    private void WriteScenarios(params string[] lines) => File.WriteAllLines(_folder.PathOf("scenarios.jsonl"), lines);

    private JsonNode[] Lines() => [.. File.ReadLines(Output).Select(line => JsonNode.Parse(line)!)];

    private Process Start(params string[] options) =>
        Process.Start(
            new ProcessStartInfo(
                Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
                [Cli.ToolProcess.Tool, "batch", "case.json", "scenarios.jsonl", "--output", "out.jsonl", .. options]
            )
            {
                WorkingDirectory = _folder.Root,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;

    private async Task<(int Code, string Text)> RunAsync(params string[] options)
    {
        using Process process = Start(options);
        string[] texts = await Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(),
            process.StandardError.ReadToEndAsync()
        );
        await process.WaitForExitAsync();
        return (process.ExitCode, string.Concat(texts));
    }
}
