using UcTyped.Markets;

namespace UcTyped;

public partial record EgretUCResult
{
    /// <inheritdoc/>
    public override IEnumerable<Breach> Breaches() =>
        [.. base.Breaches(), .. BreachesOf("overload after a contingency", MonitoredLines, SecurityExcess)];
}
