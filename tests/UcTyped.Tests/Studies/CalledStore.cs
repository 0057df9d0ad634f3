namespace UcTyped.Tests.Studies;

/// <summary>
/// A random store of 1 p.u. and 1 p.u.*h whose output in one slot is given, and the reserve that it delivers when it is
/// called at any time in the slot, found by following its charge step by step.
/// </summary>
internal sealed record CalledStore
{
    private const int Steps = 16;

    public CalledStore(int seed)
    {
        var random = new Random(seed);
        IsUp = seed % 2 == 0;
        Hours = Pick(0.5, 1, 2);
        Duration = Hours * Pick(0.25, 0.5, 1);
        EtaC = Pick(0.7, 0.9, 1);
        EtaD = Pick(0.8, 1);
        Inflow = Pick(0, 0, 0.3);
        Charge = Pick(0, 0.1, 0.5, 0.9, 1);
        do
        {
            Output = Pick(-0.6, -0.3, -0.1, 0, 0.1, 0.3, 0.6);
        } while (!Delivers(0));

        double Pick(params double[] values) => values[random.Next(values.Length)];
    }

    public bool IsUp { get; }

    public double Hours { get; }

    public double Duration { get; }

    public double EtaC { get; }

    public double EtaD { get; }

    public double Inflow { get; }

    public double Charge { get; }

    public double Output { get; }

    public double Range => IsUp ? 1 - Output : 1 + Output;

    /// <summary>A gives exactly 1, so the load sets the store's output.</summary>
    public Case ToCase() =>
        Study.With(
            FormattableString.Invariant(
                $$"""
                UCSlot: [{idx: T1, duration: {{Hours}}}], UCSlotLoad: [{slot: T1, sd: {{1 + Output}}}],
                PV: [{idx: A, bus: 1, pmin: 1, pmax: 1, mustrun: 1}, {idx: S, bus: 1, pmin: -1, pmax: 1}],
                GCost: [{gen: A, c1: 1000}], Reserve: [{idx: r, up: {{(IsUp ? 1 : 0)}}, duration: {{Duration}}}],
                ESD1: [{idx: E, gen: S, SOCinit: {{Charge}}, SOCend: 0, EtaC: {{EtaC}}, EtaD: {{EtaD}}, inflow: {{Inflow}}}],
                ReserveOffer: [{reserve: r, gen: S}], ReserveNeed: [{reserve: r, demand: 2, penalty: 1000}]
                """
            )
        );

    public double MostReserve()
    {
        (double low, double high) = (0, Range);
        while (high - low > 1e-7)
        {
            double middle = (low + high) / 2;
            (low, high) = Delivers(middle) ? (middle, high) : (low, middle);
        }
        return low;
    }

    private bool Delivers(double reserve)
    {
        int length = (int)(Steps * Duration / Hours);
        return Enumerable.Range(0, Steps - length + 1).All(start => Delivers(reserve, start, length));
    }

    // Spilling makes the charge a range: from all inflow let pass, to all kept that fits.
    private bool Delivers(double reserve, int start, int length)
    {
        (double least, double most) = (Charge, Charge);
        for (int step = 0; step < Steps; step++)
        {
            bool isCalled = step >= start && step < start + length;
            double power = Output + (isCalled ? (IsUp ? reserve : -reserve) : 0);
            double change = -(power > 0 ? power / EtaD : power * EtaC) * Hours / Steps;
            least = Math.Max(least + change, 0);
            most = Math.Min(most + change + (Inflow * Hours / Steps), 1);
            if (least > most + 1e-9)
                return false;
        }
        return true;
    }
}
