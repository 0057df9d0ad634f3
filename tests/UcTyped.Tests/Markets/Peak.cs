using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Markets;

/// <summary>
/// One slot with a load of 1. A gives up to 1 at 20. B gives 0.2 to 1 at 70, and costs 30 to keep on. C gives any
/// amount at 500. With B on, a load of 0.5 costs 50 and one of 1.5 costs 85. With B off they cost 10 and 270.
/// </summary>
internal static class Peak
{
    public static CaseBuilder WithoutC(double load = 1) =>
        OneBus(load)
            .AddFlexible("A", 20, pmax: 1)
            .AddGenerator("B", 1, pmax: 1, pmin: 0.2, u: false)
            .AddCost("B", c1: 70, c0: 30);

    public static Case Build(double load = 1) => WithoutC(load).AddFlexible("C", 500).Build();

    public static Scenario Scaled(double scale, double? weight = null, string? name = null) =>
        new()
        {
            Name = name,
            Weight = weight,
            Loads = [new LoadScaling { Scale = scale }],
        };

    public static Scenario[] LowOrHigh(double chanceOfHigh) =>
        [Scaled(0.5, 1 - chanceOfHigh, "low"), Scaled(1.5, chanceOfHigh, "high")];
}
