using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace UcTyped.Tests.Reports;

public class ResultJsonTests
{
    [Fact]
    public void Values_are_nested_by_id_with_the_slots_as_an_array()
    {
        JsonNode json = JsonOf(TwoBus.Solve());
        string[] header = ["formatVersion", "routine", "status", "baseMva", "interval", "slots", "warnings"];
        Assert.Equal(
            """1 "UC" "optimal" 100 1 ["T1","T2"] []""",
            string.Join(' ', header.Select(name => json[name]!.ToJsonString()))
        );
        Assert.Equal(TwoBus.Cost, (double)json["objective"]!, 1e-6);
        Assert.Equal("[0,1]", json["values"]!["ugd"]!["B"]!.ToJsonString());
        Assert.Equal([0.5, 0.6], Numbers(json["values"]!["pg"]!["A"]));
        Assert.Equal([0.5, 0.6], Numbers(json["values"]!["plf"]!["L"]));
        Assert.Equal([2000, 5000], Numbers(json["values"]!["pi"]!["2"]));
        Assert.Equal([2000, 5000], Numbers(json["duals"]!["pb"]!["2"]));
        Assert.Equal([20, 50], Numbers(json["lmp"]!["2"]));
        Assert.Equal(200, (double)json["costs"]!["startupCost"]!, 1e-6);
    }

    [Fact]
    public void Members_over_no_axis_and_over_three_are_written_and_read()
    {
        using var uc = new CappedUC(TwoBus.Builder().Build());
        JsonNode json = JsonOf(uc.Solve());
        Assert.Equal(100, (double)json["values"]!["total"]!, 1e-6);
        Assert.Equal(0.4, (double)json["values"]!["produced"]!["B"]!, 1e-6);
        Assert.Equal(0.4, (double)json["values"]!["injected"]!["2"]![1]!["B"]!, 1e-6);

        CappedUCResult read = Read<CappedUCResult>(uc, json);
        Assert.Equal(-30, read.Duals.CarbonCap, 1e-6);
        Assert.Equal(0.4, read.Injected["2", "T2", "B"], 1e-6);
    }

    [Fact]
    public void An_infeasible_result_has_conflicts_and_no_numbers()
    {
        using var uc = new UC(TwoBus.Infeasible().Build());
        JsonNode json = JsonOf(uc.Solve());
        Assert.Equal("infeasible", (string?)json["status"]);
        Assert.All(["objective", "bound", "gap"], name =>
            Assert.True(json.AsObject().TryGetPropertyValue(name, out JsonNode? value) && value is null)
        );
        Assert.All(["values", "duals", "lmp"], name => Assert.Empty(json[name]!.AsObject()));
        Assert.Equal(0.2, Math.Abs((double)json["conflicts"]![0]!["amount"]!), 1e-6);

        UCResult read = Read<UCResult>(uc, json);
        Assert.False(read.HasSolution);
        Assert.Contains("20 MW", read.Conflicts[0].ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void What_is_not_finite_is_null()
    {
        UCResult result = TwoBus.Solve();
        result.Store.HasDuals = false;
        result.Store.Bound = double.NegativeInfinity;
        result.Store.Status = SolveStatus.TimeLimit;
        result.Store.Complete();
        JsonNode json = JsonOf(result);
        Assert.Equal("timeLimit", (string?)json["status"]);
        Assert.Null(json["gap"]);
        Assert.Equal("[null,null]", json["lmp"]!["1"]!.ToJsonString());
        Assert.False(Read<UCResult>((Routine)result.Store.Routine, json).HasDuals);
    }

    [Fact]
    public void Every_status_has_a_spelling() =>
        Assert.All(Enum.GetValues<SolveStatus>(), status =>
            Assert.Equal(status, UcTyped.Export.StatusNames.Parse(UcTyped.Export.StatusNames.Of(status)))
        );

    [Fact]
    public void The_interval_is_the_one_that_was_solved()
    {
        using var uc = new UC(TwoBus.Builder().Build());
        uc.Hours.Value = 0.25;
        UCResult result = uc.Solve();
        uc.Reset();
        Assert.Equal(0.25, (double)JsonOf(result)["interval"]!);
    }

    [Fact]
    public void A_result_can_be_part_of_a_larger_document()
    {
        using var stream = new MemoryStream();
        using (var writer = new Utf8JsonWriter(stream))
        {
            writer.WriteStartArray();
            TwoBus.Solve().WriteJson(writer);
            using var workshop = new Export.Workshop();
            workshop.Solve().WriteJson(writer);
            writer.WriteEndArray();
        }
        Assert.Equal(
            [TwoBus.Cost, 5.5],
            JsonNode.Parse(stream.ToArray())!.AsArray().Select(result => Math.Round((double)result!["objective"]!, 6))
        );
    }

    [Fact]
    public void A_saved_result_reads_back_to_the_same_json()
    {
        using var uc = new UCES(Case.Load(TestPaths.Case("wind-battery.json")));
        JsonNode json = JsonOf(uc.Solve(new SolveOptions { Gap = 0.01 }));
        UCESResult read = Read<UCESResult>(uc, json);
        Assert.Equal(json.ToJsonString(), JsonOf(read).ToJsonString());
        Assert.True(read.Verify().Passed);
    }

    [Fact]
    public void The_stored_result_of_format_1_opens_against_its_stored_case()
    {
        using var uc = new UC(Case.Load(TwoBus.CasePath));
        UCResult saved = uc.ReadResult<UCResult>(TwoBus.ResultPath);
        Assert.Equal(0.3, saved.Pg["B", "T2"], 1e-9);
        Assert.Equal(50, saved.Lmp["2", "T2"], 1e-9);
        Assert.Equal(5000, saved.Duals.Pb["2", "T2"], 1e-6);
        Assert.DoesNotContain(saved.Verify().Violations, violation => violation.Name.Contains("coupler"));
        Assert.Equal(TwoBus.Cost, uc.Solve(new SolveOptions { Start = saved }).Objective, 1e-6);
    }

    [Fact]
    public void A_loaded_commitment_is_what_is_held_and_tried_first()
    {
        // With B on from T1 at its minimum: 10 MWh at 30 $ more, and another hour at 100 $.
        JsonNode json = JsonNode.Parse(File.ReadAllText(TwoBus.ResultPath))!;
        json["values"]!["ugd"]!["B"] = new JsonArray(1, 1);
        json["values"]!["vgd"]!["B"] = new JsonArray(1, 0);
        using var uc = new UC(Case.Load(TwoBus.CasePath));
        UCResult early = Read<UCResult>(uc, json);
        Assert.Equal(TwoBus.Cost + 400, uc.SolveFixed(early).Objective, 1e-6);

        var costs = new CostLog();
        uc.Solve(new SolveOptions { Start = early, Progress = costs });
        Assert.Equal(TwoBus.Cost + 400, costs.First(double.IsFinite), 1e-6);
    }

    [Fact]
    public void Unknown_members_are_skipped_and_absent_ones_are_unknown()
    {
        using var uc = new UC(TwoBus.Builder(c2: 100).Build());
        JsonNode json = JsonOf(uc.Solve());
        json["values"]!.AsObject().Remove("pg");
        json["values"]!.AsObject().Remove("zug");
        json["values"]!["retired"] = 1;
        using var fresh = new UC(uc.Case);
        UCResult read = Read<UCResult>(fresh, json);
        Assert.True(double.IsNaN(read.Zug["A", "T1"]));
        Assert.Equal(TwoBus.Cost + 25 + 36, fresh.Solve(new SolveOptions { Start = read }).Objective, 1e-3);
        Assert.Equal(TwoBus.Cost + 25 + 36, fresh.SolveFixed(read).Objective, 1e-3);
    }

    [Fact]
    public void Slots_are_matched_by_id()
    {
        JsonNode json = JsonNode.Parse(File.ReadAllText(TwoBus.ResultPath))!;
        json["slots"] = new JsonArray("T2", "T1");
        using var uc = new UC(Case.Load(TwoBus.CasePath));
        Assert.Equal(0.3, Read<UCResult>(uc, json).Pg["B", "T1"], 1e-9);
    }

    [Theory]
    [InlineData("\"formatVersion\": 1", "\"formatVersion\": 2", "a later version")]
    [InlineData("\"formatVersion\": 1,", "", "not a saved result")]
    [InlineData("\"routine\": \"UC\"", "\"routine\": \"UCES\"", "a result of UCES, not of UC")]
    [InlineData("\"optimal\"", "\"great\"", "'great' is not a status")]
    [InlineData("\"interval\": 1", "\"interval\": 0.5", "its interval is 0.5")]
    [InlineData("\"B\":", "\"C\":", "has gen 'C', which the case has not")]
    [InlineData("\"B\":", "\"A\":", "has gen 'A' twice")]
    [InlineData("\"B\": [0, 1],", "", "lacks the case's gen 'B'")]
    [InlineData("\"B\": [0, 1]", "\"B\": [0]", "values.ugd.B has 1 values for 2 slots")]
    [InlineData("\"B\": [0, 1]", "\"B\": [0, \"on\"]", "values.ugd.B must hold finite numbers")]
    [InlineData("\"B\": [0, 1]", "\"B\": [0, null]", "no value for ugd[B, T2]")]
    [InlineData("\"B\":", "\"\\ud800\":", "not valid Unicode")]
    [InlineData("\"duals\"", "duals", "not valid JSON")]
    public void A_file_that_does_not_fit_is_a_typed_error(string text, string replacement, string message)
    {
        using var folder = new TempFolder();
        string path = folder.Write(
            "r.json",
            File.ReadAllText(TwoBus.ResultPath).Replace(text, replacement, StringComparison.Ordinal)
        );
        using var uc = new UC(Case.Load(TwoBus.CasePath));
        Problem problem = Assert.Single(Assert.Throws<CaseException>(() => uc.ReadResult<UCResult>(path)).Problems);
        Assert.Equal(path, problem.File);
        Assert.Contains(message, problem.Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void Any_damage_gives_a_result_or_the_typed_error()
    {
        using var uc = new UC(Case.Load(TwoBus.CasePath));
        byte[] whole = File.ReadAllBytes(TwoBus.ResultPath);
        var random = new Random(7);
        int refused = 0;
        for (int i = 0; i < 500; i++)
        {
            byte[] damaged = [.. whole];
            damaged[random.Next(damaged.Length)] =
                i % 2 == 0 ? (byte)random.Next(256) : whole[random.Next(whole.Length)];
            Exception? error = Record.Exception(() => uc.ReadResult<UCResult>(new MemoryStream(damaged)));
            Assert.True(error is null or CaseException, error?.ToString());
            refused += error is null ? 0 : 1;
        }
        Assert.InRange(refused, 100, 499);
    }

    [Fact]
    public void The_utf_16_of_a_windows_shell_is_read()
    {
        using var uc = new UC(Case.Load(TwoBus.CasePath));
        using var stream = new MemoryStream([
            0xFF,
            0xFE,
            .. Encoding.Unicode.GetBytes(File.ReadAllText(TwoBus.ResultPath)),
        ]);
        Assert.Equal(TwoBus.Cost, uc.ReadResult<RoutineResult>(stream).Objective, 1e-6);
        Assert.Throws<ArgumentException>(() => uc.ReadResult<UCESResult>(TwoBus.ResultPath));
    }

    private static JsonNode JsonOf(RoutineResult result)
    {
        using var stream = new MemoryStream();
        result.WriteJson(stream);
        return JsonNode.Parse(stream.ToArray())!;
    }

    private static T Read<T>(Routine routine, JsonNode json)
        where T : RoutineResult => routine.ReadResult<T>(new MemoryStream(Encoding.UTF8.GetBytes(json.ToJsonString())));

    private static double[] Numbers(JsonNode? array) =>
        [.. array!.AsArray().Select(number => Math.Round((double)number!, 6))];

    private sealed class CostLog : List<double>, IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => Add(value.Objective);
    }
}
