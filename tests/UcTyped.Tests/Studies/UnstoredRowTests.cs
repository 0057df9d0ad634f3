using System.Text.Json.Nodes;
using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Studies;

/// <summary>Lazy rows that are never all written, with a screen and without.</summary>
public class UnstoredRowTests
{
    private const string TwoLines =
        "Line: [{idx: a, bus1: 1, bus2: 2, x: 0.1, rate_a: 0.5, rate_c: 0.7}, {idx: b, "
        + "bus1: 1, bus2: 2, x: 0.1, rate_a: 0.5, rate_c: 0.7}], Contingency: [{line: b}]";

    [Fact]
    public void Millions_of_rows_without_a_screen_give_the_optimum_and_sparse_duals()
    {
        using var routine = new Fenced(Study.With(""));

        FencedResult result = routine.Solve();

        // The tightest fence leaves A 0.75 in each slot, and B is dearer by 4,000.
        Solved.Near(4000, result.Objective);
        Assert.Equal(
            ["1 1 T1 -4000", "1 1 T2 -4000"],
            result
                .Duals.NonZero("fence")
                .Select(row => FormattableString.Invariant($"{string.Join(' ', row.Ids)} {row.Dual:F0}"))
        );
        Assert.True(result.Verify().Passed);
    }

    [Fact]
    public void A_row_that_a_screen_overlooks_is_found_in_a_small_family()
    {
        using var routine = new BlindlyFenced(Study.With(""));

        Solved.Near(4000, routine.Solve().Objective);
    }

    [Fact]
    public void An_edit_reaches_the_rows_that_an_earlier_solve_found()
    {
        using var study = new SCUC(Study.With(TwoLines));
        Solved.Near(4400, study.Optimum().Objective);

        study.RateC["a"] = 0.9;
        Solved.Near(2800, study.Optimum().Objective);
        study.RateC["a"] = 0.6;
        Solved.Near(5200, study.Optimum().Objective);
    }

    [Fact]
    public void The_exports_list_the_rows_that_bind()
    {
        using var folder = new TempFolder();
        using var study = new SCUC(Study.With(TwoLines));
        SCUCResult result = study.Solve();

        result.WriteJson(folder.PathOf("r.json"));
        result.WriteCsv(folder.PathOf("csv"));
        result.WriteHtml(folder.PathOf("r.html"));

        JsonArray rows = JsonNode.Parse(File.ReadAllText(folder.PathOf("r.json")))!["duals"]!["security"]![
            "nonZero"
        ]!.AsArray();
        Solved.Near([-4000, -4000], rows.Select(row => (double)row!["dual"]!));
        Assert.Equal(3, File.ReadAllLines(Directory.GetFiles(folder.PathOf("csv"), "binding_*").Single()).Length);
        Assert.Contains(
            "Contingencies that bind: 1 of 1.",
            File.ReadAllText(folder.PathOf("r.html")),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void The_report_shows_products_fuels_and_slack()
    {
        using var folder = new TempFolder();
        using var study = new SCUC(Case.Load(TestPaths.Case("market.json")));
        study.NeedDemand["Spin"] = 5;

        study.Solve().WriteHtml(folder.PathOf("r.html"));

        string page = File.ReadAllText(folder.PathOf("r.html"));
        Assert.All(["Reserve prices", "Output by fuel", "Limits are broken at a penalty"], title =>
            Assert.Contains(title, page, StringComparison.Ordinal)
        );
    }
}

public readonly record struct Post(int Index) : IIndex;

public readonly record struct Rail(int Index) : IIndex;

public partial class Fenced : UC
{
    [Axis(Count = 1100)]
    public partial Axis<Post> Posts { get; }

    [Axis(Count = 1000)]
    public partial Axis<Rail> Rails { get; }

    [Constraint(Lazy = true)]
    protected virtual Relation Fence(Post p, Rail r, Slot t) =>
        Pg[Gens.First, t] <= 0.75 + (0.01 * (p.Index + r.Index));
}

public partial class BlindlyFenced : UC
{
    [Constraint(Lazy = true, Screen = nameof(Overlook))]
    protected virtual Relation Fence(Slot t) => Pg[Gens.First, t] <= 0.75;

    private void Overlook(Screening rows) => rows.Add(Slots.First);
}
