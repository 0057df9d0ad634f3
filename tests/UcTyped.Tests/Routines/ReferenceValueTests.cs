using System.Globalization;
using System.Text.Json.Nodes;

namespace UcTyped.Tests.Routines;

/// <summary>
/// Every entry of the reference data's expected.json, and of expected-studies.json.
/// </summary>
public class ReferenceValueTests
{
    private const double Accuracy = 1e-5;
    private const string CaseWithManyHullPrices = "market_rt3_simple";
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

    [SkippableFact]
    public void Convex_hull_prices_give_the_expected_bounds_and_prices()
    {
        JsonNode[] entries = [.. Entries().Where(entry => entry["hullBound"] is not null)];
        Assert.NotEmpty(entries);
        foreach (JsonNode entry in entries)
        {
            using UC routine = Prepare(entry);

            UCResult result = routine.Optimum(Solved.Exactly with { Prices = PriceKind.ConvexHull });

            double bound = (double)entry["hullBound"]!;
            Solved.Near(bound, result.HullBound, 1e-6);
            // Any prices that leave no more uplift than this are convex-hull prices.
            Solved.Near(result.Objective - bound, result.Settle().TotalUplift, 1e-4);
            if (((string)entry["case"]!).Contains(CaseWithManyHullPrices, StringComparison.Ordinal))
                continue;
            // The file's are for a MW over the slot, whatever its length.
            foreach ((string bus, JsonNode? prices) in entry["hullPrices"]?.AsObject() ?? [])
            {
                Solved.Near(
                    [.. prices!.AsArray().GetValues<double>()],
                    result.Lmp[bus].Select(price => price * routine.Hours.Value),
                    1e-3
                );
            }
        }
    }

    [SkippableFact]
    public void Scenarios_give_the_expected_cost()
    {
        JsonNode[] entries = [.. AllEntries().Where(entry => entry["scenarios"] is not null)];
        Assert.NotEmpty(entries);
        foreach (JsonNode entry in entries)
        {
            IEnumerable<Case> cases = entry["scenarios"]!
                .AsArray()
                .GetValues<string>()
                .Select(file => Case.Load(TestPaths.Reference(file)));

            StochasticResult<UCResult> plan = new StochasticCommitment<UC, UCResult>(data =>
                BuiltInRoutines.Create(data)
            ).SolveCases(cases, Solved.Exactly);

            Solved.Near((double)entry["objective"]!, plan.ExpectedCost, 1e-6);
        }
    }

    private static IEnumerable<JsonNode> Entries() => AllEntries().Where(entry => entry["case"] is not null);

    private static IEnumerable<JsonNode> AllEntries() =>
        ((string[])["expected.json", "expected-studies.json"]).SelectMany(file =>
            JsonNode.Parse(File.ReadAllText(TestPaths.Reference(file)))!.AsArray().OfType<JsonNode>()
        );

    private static string Title(JsonNode entry) =>
        $"{entry["routine"]} {entry["case"]} {entry["interval"]}{entry["profile"]}{entry["from"]}".Trim();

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
        double ceiling = highest + (Accuracy * Math.Abs(highest));
        double allowed = (gap + Accuracy) * Math.Abs(result.Objective);
        Assert.InRange(result.Objective, lowest - (Accuracy * Math.Abs(lowest)), ceiling + allowed);
        Assert.InRange(result.Bound, result.Objective - allowed, ceiling);
        foreach ((string unit, JsonNode? outputs) in entry["pg"]?.AsObject() ?? [])
            Solved.Near([.. outputs!.AsArray().GetValues<double>()], result.Pg[unit], 1e-3);
        foreach ((string bus, JsonNode? prices) in entry["lmp"]?.AsObject() ?? [])
            Solved.Near([.. prices!.AsArray().GetValues<double>()], result.Lmp[bus], 0.01);
    }

    private static UC Prepare(JsonNode entry)
    {
        string path = TestPaths.Reference((string)entry["case"]!);
        Case data = (string?)entry["from"] is { } from
            ? Case.LoadRtsGmlc(path, DateOnly.Parse(from, CultureInfo.InvariantCulture), (int)entry["days"]!)
            : Case.Load(path);
        if ((string?)entry["profile"] is { } profile)
            data = data.WithProfile(TestPaths.Reference(profile));
        UC routine = BuiltInRoutines.Create(data, (string?)entry["routine"]);
        if ((double?)entry["interval"] is { } hours)
            routine.Hours.Value = hours;
        if ((bool?)entry["keepCommitment"] == true)
            routine.KeepCommitment();
        return routine;
    }
}
