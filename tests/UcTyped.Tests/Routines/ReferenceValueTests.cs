using System.Text.Json.Nodes;

namespace UcTyped.Tests.Routines;

/// <summary>Every entry of the reference data's expected.json.</summary>
public class ReferenceValueTests
{
    private const double Accuracy = 1e-5;
    private const string NoData = "no reference data";

    public static TheoryData<string> Runs(bool slow) =>
        Directory.Exists(Environment.GetEnvironmentVariable("UCTYPED_REFERENCE_DATA"))
            ? [.. Entries().Where(entry => ((bool?)entry["slow"] ?? false) == slow).Select(Title)]
            : [NoData];

    [SkippableTheory]
    [MemberData(nameof(Runs), false)]
    public void A_run_gives_the_expected_values(string run) => Check(run);

    [SkippableTheory]
    [Trait("Category", "Slow")]
    [MemberData(nameof(Runs), true)]
    public void A_long_run_gives_the_expected_values(string run) => Check(run);

    private static IEnumerable<JsonNode> Entries() =>
        JsonNode.Parse(File.ReadAllText(TestPaths.Reference("expected.json")))!.AsArray().OfType<JsonNode>();

    private static string Title(JsonNode entry) =>
        $"{entry["routine"]} {entry["case"]} {entry["interval"]}{entry["profile"]}".TrimEnd();

    private static void Check(string run)
    {
        JsonNode entry = Entries().Single(entry => Title(entry) == run);
        double gap = (double?)entry["gap"] ?? 1e-4;
        using UC routine = Prepare(entry);

        UCResult result = routine.Solve(new SolveOptions { Gap = gap });

        Assert.Equal((string?)entry["status"] ?? "optimal", result.Status.ToString(), ignoreCase: true);
        if (entry["status"] is not null)
            return;
        Verification verification = result.Verify();
        Assert.True(verification.Passed, verification.ToString());
        double lowest = (double)(entry["objective"] ?? entry["optimumBetween"]![0])!;
        double highest = (double)(entry["objective"] ?? entry["optimumBetween"]![1])!;
        Assert.InRange(result.Objective, lowest * (1 - Accuracy), highest * (1 + Accuracy) / (1 - gap));
        Assert.InRange(result.Bound, result.Objective * (1 - gap - Accuracy), highest * (1 + Accuracy));
        foreach ((string unit, JsonNode? outputs) in entry["pg"]?.AsObject() ?? [])
            Solved.Near([.. outputs!.AsArray().GetValues<double>()], result.Pg[unit], 1e-3);
        foreach ((string bus, JsonNode? prices) in entry["lmp"]?.AsObject() ?? [])
            Solved.Near([.. prices!.AsArray().GetValues<double>()], result.Lmp[bus], 0.01);
    }

    private static UC Prepare(JsonNode entry)
    {
        Case data = Case.Load(TestPaths.Reference((string)entry["case"]!));
        if ((string?)entry["profile"] is { } profile)
            data = data.WithProfile(TestPaths.Reference(profile));
        UC routine = BuiltInRoutines.Create(data, (string)entry["routine"]!);
        if ((double?)entry["interval"] is { } hours)
            routine.Hours.Value = hours;
        if ((bool?)entry["keepCommitment"] == true)
            routine.KeepCommitment();
        return routine;
    }
}
