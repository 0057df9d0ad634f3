using UcTyped.Tests.Markets;
using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Crossing;

/// <summary>What must hold of the money in any random study, under any subclass and at any prices.</summary>
public class MoneyTests
{
    private const int QuickSeeds = 18;
    private const int SlowSeeds = 600;
    private const int SeedsInRun = 100;

    private static readonly SolveOptions Closely = new() { Gap = 1e-8, ExplainInfeasibility = false };

    private static readonly Func<Case, UC>[] Subclasses =
    [
        data => new SCUC(data),
        data => new Importing(data),
        data => new Sending(data),
        data => new Pumping(data),
        data => new Interruptible(data),
        data => new Contracted(data),
        data => new Wearing(data),
        data => new EgretUC(data),
        data => new UcjlUC(data),
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, QuickSeeds)];

    public static TheoryData<int> Runs => [.. Enumerable.Range(0, SlowSeeds / SeedsInRun)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_money_adds_up(int seed) => AssertNone([.. Faults(seed)]);

    [Theory]
    [Trait("Category", "Slow")]
    [MemberData(nameof(Runs))]
    public void The_money_adds_up_in_hundreds_of_studies(int run) =>
        AssertNone([.. Enumerable.Range(run * SeedsInRun, SeedsInRun).SelectMany(Faults)]);

    internal static IEnumerable<string> Faults(int seed)
    {
        Case data = WithPlant(new RandomStudy(seed).Case);

        // A study's round numbers often leave several schedules or prices equally good, and these numbers seldom do.
        Case untied = WithPlant(RandomCases.Feasible(seed, new CaseShape { Slots = 4, Quadratic = false }));
        foreach (PriceKind kind in Enum.GetValues<PriceKind>())
        {
            SolveOptions options = Closely with { Prices = kind };
            (string Name, Action Check)[] checks =
            [
                ("books", () => CheckBooks(Subclasses[seed % Subclasses.Length](data), options)),
                ("unused binaries", () => CheckAlike(new SCUC(data), new Idling(data), options, hasSameOrder: true)),
                ("swapped indices", () =>
                    CheckAlike(new Pumping(untied), new PumpingBySlot(untied), options, hasSameOrder: false)
                ),
            ];
            foreach ((string name, Action check) in checks)
            {
                if (Record.Exception(check) is { } fault)
                    yield return $"seed {seed}, {kind}, {name}: {fault.Message.ReplaceLineEndings(" ")}";
            }
        }
    }

    private static Case WithPlant(Case data) =>
        data.WithTable(
            new Table(
                "Plant",
                ["idx", "bus", "size"],
                [
                    ["P", 2, 0.137],
                ]
            )
        );

    private static void AssertNone(string[] faults) => Assert.True(faults.Length == 0, string.Join('\n', faults));

    private static void AssertNear(string what, double expected, double actual, double size) =>
        Assert.True(Math.Abs(expected - actual) <= 1e-3 + (2e-6 * size), $"{what} is {actual}, not {expected}");

    private static double Turnover(UCResult result) =>
        Math.Abs(result.Objective) + result.Settle().Participants.Sum(one => Math.Abs(one.EnergyRevenue));

    private static void CheckBooks(UC routine, SolveOptions options)
    {
        using var study = (SCUC)routine;
        SCUCResult result = study.Solve(options);
        if (!result.HasSolution)
            return;

        Settlement books = result.Settle();
        double size = Turnover(result);
        Func<Load, Slot, double> demand = study.FindService<Load, Slot, double>("Pds");
        double paid = study.Slots.Sum(t =>
            study.Loads.Sum(d => PriceAt(study.LoadBus[d], t) * (demand(d, t) - result.Pdu[d, t]))
            + study.Bids.Sum(d => PriceAt(study.BidBus[d], t) * result.BidServed[d, t])
        );
        double rent = study.Slots.Sum(t =>
            study.Lines.Sum(l => result.Plf[l, t] * (PriceAt(study.ToBus[l], t) - PriceAt(study.FromBus[l], t)))
        );
        AssertNear("load's payment", paid, books.LoadPayment, size);
        AssertNear("the rent of lines", rent, books["network", "lines"].EnergyRevenue, size);
        foreach (Gen g in study.Gens)
        {
            double earned = study.Slots.Sum(t =>
                PriceAt(study.GenBus[g], t) * (result.Pg[g, t] + result.TrajectoryOutput[g, t])
            );
            AssertNear($"the revenue of unit {g.Index}", earned, books.Units[g.Index].EnergyRevenue, size);
        }
        AssertNear("the sum of costs", result.Objective, books.Participants.Sum(one => one.Cost), size);
        Assert.True(books.IsBalanced, $"the books are out by {books.Imbalance}");
        Assert.True(double.IsFinite(books.TotalUplift), $"the uplift is {books.TotalUplift}");
        if (options.Prices != PriceKind.Fixed)
            AssertNear("the uplift", result.Objective - result.HullBound, books.TotalUplift, size);
        else
            CheckChart(result);

        double PriceAt(Bus b, Slot t) => result.Duals.Pb[b, t];
    }

    private static void CheckChart(UCResult result)
    {
        Dictionary<string, double[]> layers = Charts.Layers(result);
        layers.Remove("Load", out double[]? load);

        // Each layer is rounded to 0.01 MW. In these studies, everything in the balance has a name.
        Solved.Near(load!, load!.Select((_, t) => layers.Values.Sum(layer => layer[t])), tolerance: 0.1);
        Assert.DoesNotContain(layers.Keys, name => name.Contains("other", StringComparison.Ordinal));
    }

    /// <summary>
    /// Another order of the columns may pick another schedule of the same cost, or other hull prices with the same
    /// bound.
    /// </summary>
    private static void CheckAlike(UC first, UC second, SolveOptions options, bool hasSameOrder)
    {
        using UC one = first;
        using UC other = second;
        UCResult expected = one.Solve(options);
        UCResult actual = other.Solve(options);
        Assert.Equal(expected.Status, actual.Status);
        if (!expected.HasSolution)
            return;

        double size = Turnover(expected);
        AssertNear("the cost", expected.Objective, actual.Objective, size);
        if (options.Prices != PriceKind.Fixed)
            AssertNear("the uplift", expected.Settle().TotalUplift, actual.Settle().TotalUplift, size);
        bool isSameSchedule = Outputs(expected).SequenceEqual(Outputs(actual));
        if (!hasSameOrder && !(isSameSchedule && options.Prices == PriceKind.Fixed))
            return;

        foreach ((double price, double same) in expected.Pi.AsSpan().ToArray().Zip(actual.Pi.AsSpan().ToArray()))
            AssertNear("a price", price, same, size);
        Settlement books = actual.Settle();
        foreach (Participant known in expected.Settle().Participants)
        {
            Participant twin = books[known.Kind, known.Id];
            AssertNear($"the profit of {known}", known.Profit, twin.Profit, size);
            AssertNear($"the energy revenue of {known}", known.EnergyRevenue, twin.EnergyRevenue, size);
            AssertNear($"the uplift of {known}", known.LostOpportunity, twin.LostOpportunity, size);
        }

        static IEnumerable<double> Outputs(UCResult result) =>
            result.Pg.AsSpan().ToArray().Select(pg => Math.Round(pg, 6));
    }
}
