namespace UcTyped.Tests.Modelling;

/// <summary>
/// On a base of 1 MVA, A gives up to 100 MW at 10 $/MWh and emits 1 t/MWh, and B gives the rest at 50. The load is
/// 50 MW, and then 150.
/// </summary>
internal static class TwoUnits
{
    public static Case Build(double lastHours = 1) =>
        new CaseBuilder(baseMva: 1)
            .AddArea(1)
            .AddBus(1, area: 1)
            .AddLoad("D", 1, p0: 100)
            .AddGenerator("A", 1, pmax: 100)
            .With("co2", 1)
            .AddGenerator("B", 1, pmax: 200)
            .AddCost("A", c1: 10)
            .AddCost("B", c1: 50)
            .AddSlot("T1")
            .AddSlot("T2")
            .With("duration", lastHours)
            .AddSlotLoad(1, "T1", 0.5)
            .AddSlotLoad(1, "T2", 1.5)
            .Build();
}
