using UcTyped.Matrix;
using UcTyped.Tests.Crossing;

namespace UcTyped.Tests.Modelling;

/// <summary>
/// No schedule breaks a cut. One unit faces a price and a load that swing from slot to slot, which drives it to the
/// corners of what it can do. The plain path finds those without the cuts.
/// </summary>
public class CutValidityTests
{
    private const int Seeds = 120;
    private const int Slots = 7;

    private static readonly SolveOptions Plainly = new() { Plain = true, ExplainInfeasibility = false };

    [Theory]
    [InlineData(nameof(UC))]
    [InlineData(nameof(PglibUC))]
    [InlineData(nameof(SCUC))]
    [InlineData(nameof(EgretUC))]
    [InlineData(nameof(UcjlUC))]
    public void The_cuts_hold_for_limits_that_change_from_slot_to_slot(string routine)
    {
        HashSet<string> met = [];
        for (int seed = 0; seed < Seeds; seed++)
        {
            using UC uc = BuiltInRoutines.Create(Build(new Dice(seed, isVaried: false), routine), routine);
            UCResult result = uc.Solve(Plainly);
            RowSet cuts = uc.Assembler.Cuts;
            for (int row = 0; result.HasSolution && row < cuts.Count; row++)
            {
                double activity = cuts.Activity(row, result.Store.Values);
                double excess = Math.Max(activity - cuts.Upper(row), cuts.Lower(row) - activity);
                Assert.True(
                    excess < 1e-4,
                    $"seed {seed} breaks {Binding.Model.LabelIn(uc.Model.Cuts, cuts.Keys[row])}"
                );
                if (excess > -1e-6)
                    met.Add(Binding.Model.OwnerIn(uc.Model.Cuts, cuts.Keys[row]).Info.Name);
            }
        }

        Assert.Superset(new HashSet<string> { "stopReach", "riseReach", "fallReach", "startCostReach" }, met);
    }

    private static Case Build(Dice dice, string routine)
    {
        bool isStudy = routine is not (nameof(UC) or nameof(PglibUC));
        bool isOn = dice.OneIn(2);
        bool isUneven = isStudy && dice.OneIn(3);
        bool hasSteadyMinimum = dice.OneIn(2);
        CaseBuilder builder = new CaseBuilder().AddBus(1, "N").AddLoad("D", 1, 1);
        builder.AddRow(
            "PV",
            ("idx", "G"),
            ("bus", 1),
            ("pmax", 1),
            ("pmin", 0.2),
            ("u", isOn ? 1 : 0),
            ("p0", isOn ? dice.Pick(0.2, 0.6, 1) : 0),
            ("td1", dice.Between(1, 4)),
            ("td2", dice.Between(1, 2)),
            ("R30", dice.Pick(0, 0.15, 0.25, 0.4)),
            ("ramp_up", routine == nameof(UC) ? double.NaN : dice.Sometimes(2, 0.1, 0.3)),
            ("psu", dice.Sometimes(2, 0.2, 0.35, 0.7)),
            ("psd", dice.Sometimes(2, 0.2, 0.35, 0.7))
        );
        foreach ((double output, double cost) in ((double, double)[])[(0.2, 200), (0.5, 500), (0.8, 1100), (1, 1700)])
            builder.AddRow("PiecewiseCost", ("gen", "G"), ("p", output), ("cost", cost));
        builder.AddRow("SR", ("area", "N"), ("demand", dice.Pick(0, 0, 0.05)));

        // A cheap and a dear unit make the price: each slot has much or nothing of the cheap one.
        builder.AddGenerator("Free", 1, pmax: 2).AddCost("Free", c1: 1);
        builder.AddGenerator("Dear", 1, pmax: 2).AddCost("Dear", c1: dice.Pick(2500, 9000));
        foreach (string slot in Enumerable.Range(1, Slots).Select(number => $"T{number}"))
        {
            builder.AddRow("UCSlot", ("idx", slot), ("duration", isUneven ? dice.Pick(0.5, 1, 2) : double.NaN));
            builder.AddRow("UCSlotLoad", ("area", "N"), ("slot", slot), ("sd", dice.Pick(0.01, 1, 1, 1)));
            builder.AddRow("UCSlotGen", ("gen", "Free"), ("slot", slot), ("pmax", dice.Pick(0, 0, 2)));
            builder.AddRow(
                "UCSlotGen",
                ("gen", "G"),
                ("slot", slot),
                ("pmax", dice.Sometimes(4, 0.5, 0.8)),
                ("pmin", hasSteadyMinimum ? double.NaN : dice.Sometimes(3, 0.25, 0.35))
            );
        }
        return builder.Build();
    }
}
