using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Studies;

/// <summary>Contingencies follow a subclass's network, or refuse it by name.</summary>
public partial class OwnNetworkTests
{
    private const string ThreeLines =
        "Line: [{idx: a, bus1: 1, bus2: 2, x: 0.1, rate_a: 0.3}, {idx: b, bus1: 1, bus2: 2, x: 0.1, rate_a: 1}, "
        + "{idx: c, bus1: 1, bus2: 2, x: 0.1, rate_a: 1}]";

    // After the loss of b, a and c share the flow equally, so a's 0.3 let A send 0.6: 600 + 2,000 in each slot.
    private const string Parallel = ThreeLines + ", Contingency: [{line: b}]";

    private static readonly Dictionary<string, Func<Case, UC>> Classes = new()
    {
        [nameof(Weaker)] = data => new Weaker(data),
        [nameof(WeakerLater)] = data => new WeakerLater(data),
        [nameof(OpenedLater)] = data => new OpenedLater(data),
        [nameof(BalanceInMw)] = data => new BalanceInMw(data),
        [nameof(ShiftedFlow)] = data => new ShiftedFlow(data),
        [nameof(ByShiftFactors)] = data => new ByShiftFactors(data),
        [nameof(OwnLink)] = data => new OwnLink(data),
        [nameof(VouchedShifter)] = data => new VouchedShifter(data),
        [nameof(Switching)] = data => new Switching(data),
        [nameof(HalvedFlow)] = data => new HalvedFlow(data),
        [nameof(LineInInjection)] = data => new LineInInjection(data),
        [nameof(LineInBalance)] = data => new LineInBalance(data),
        [nameof(OwnLine)] = data => new OwnLine(data),
        [nameof(SecureHalvedFlow)] = data => new SecureHalvedFlow(data),
    };

    [Theory]
    // With half the susceptance a takes a third, so A sends 0.9: 900 + 500.
    [InlineData(nameof(Weaker), 2800)]
    [InlineData(nameof(WeakerLater), 2600 + 1400)]
    // Without a, c carries all.
    [InlineData(nameof(OpenedLater), 2600 + 1000)]
    [InlineData(nameof(BalanceInMw), 5200)]
    [InlineData(nameof(ByShiftFactors), 5200)]
    // A shift of 0.1 on a moves 0.05 to c, so A sends 0.7: 700 + 1,500. A link of 0.1 does as much.
    [InlineData(nameof(ShiftedFlow), 4400)]
    [InlineData(nameof(VouchedShifter), 4400)]
    [InlineData(nameof(OwnLink), 4400)]
    public void A_network_that_the_factors_follow_is_secured(string name, double cost)
    {
        using UC study = Classes[name](Study.With(Parallel));

        Solved.Near(cost, study.Optimum().Objective);
        Solved.Near(cost, study.Solve(new SolveOptions { Plain = true, Gap = 1e-8 }).Objective);
    }

    [Theory]
    [InlineData(nameof(Switching), "its Plf ")]
    [InlineData(nameof(HalvedFlow), "its Plf ")]
    [InlineData(nameof(LineInInjection), "its Injection ")]
    [InlineData(nameof(LineInBalance), "its Pb ")]
    [InlineData(nameof(OwnLine), "its Ohm ")]
    [InlineData(nameof(SecureHalvedFlow), "its Plf ")]
    public void Any_other_is_refused_by_name(string name, string member)
    {
        using UC study = Classes[name](Study.With(Parallel));

        Assert.Contains(member, Assert.Throws<ModelException>(() => study.Solve()).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Without_contingencies_any_network_is_solved()
    {
        using var study = new Switching(Study.With(ThreeLines));

        Solved.Near(2000, study.Optimum().Objective);
    }

    [Fact]
    public void An_edit_that_changes_the_flows_is_refused_too()
    {
        using var study = new HalvedFlow(Study.With(Parallel));
        study.Share.Value = 1;
        Solved.Near(5200, study.Optimum().Objective);

        study.Share.Value = 0.5;

        Assert.Throws<ModelException>(() => study.Solve());
    }

    [Fact]
    public void A_slot_cannot_give_a_susceptance_to_a_line_that_is_out()
    {
        using var study = new WeakerLater(Study.With(Parallel));
        study.Ul["a"] = 0;

        Assert.Contains(
            "SusceptanceAt",
            Assert.Throws<ModelException>(() => study.Solve()).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Reading_the_whole_horizons_network_beside_an_outage_is_warned_of()
    {
        using var study = new ReadsNetwork(Study.With(Parallel + ", UCSlotLine: [{line: c, slot: T2, u: 0}]"));

        Assert.Contains(study.Warnings, warning => warning.Cause.Contains("NetworkAt", StringComparison.Ordinal));
    }

    private sealed partial class Weaker(Case data) : SCUC(data)
    {
        protected override double Susceptance(Line l) => (l == Lines.First ? 0.5 : 1) * base.Susceptance(l);
    }

    private sealed partial class WeakerLater(Case data) : SCUC(data)
    {
        protected override double SusceptanceAt(Line l, Slot t) =>
            l == Lines.First && !t.IsFirst ? 5 : base.SusceptanceAt(l, t);
    }

    private sealed partial class OpenedLater(Case data) : SCUC(data)
    {
        protected override double SusceptanceAt(Line l, Slot t) =>
            l == Lines.First && !t.IsFirst ? 0 : base.SusceptanceAt(l, t);
    }

    private sealed partial class BalanceInMw(Case data) : SCUC(data)
    {
        [Constraint(Unit = "MW")]
        protected override Relation Pb(Bus b, Slot t) =>
            BaseMva * (Sum(FromBus.To(b), l => Plf(l, t)) - Sum(ToBus.To(b), l => Plf(l, t)))
            == BaseMva * Injection(b, t);
    }

    private sealed partial class ShiftedFlow(Case data) : SCUC(data)
    {
        protected override Linear Plf(Line l, Slot t) => base.Plf(l, t) - (l == Lines.First ? 0.1 : 0);
    }

    private sealed partial class VouchedShifter(Case data) : SCUC(data)
    {
        [Var(Lower = -0.1, Upper = 0.1)]
        private partial Var<Slot> Shift { get; }

        protected override bool VouchesForOutageFactors => true;

        protected override Linear Plf(Line l, Slot t) => base.Plf(l, t) + (l == Lines.First ? Shift[t] : 0);
    }

    private sealed partial class ByShiftFactors(Case data) : SCUC(data)
    {
        protected override Linear Plf(Line l, Slot t) =>
            Sum(Buses, b => NetworkAt(t).ShiftFactor(l, b) * Injection(b, t));

        protected override Relation Pb(Bus b, Slot t) =>
            b == Buses.First ? Sum(Buses, other => Injection(other, t)) == 0 : Relation.None;
    }

    private sealed partial class OwnLink(Case data) : SCUC(data)
    {
        [Var(Lower = 0, Upper = 0.1)]
        private partial Var<Slot> Sent { get; }

        protected override Linear Injection(Bus b, Slot t) =>
            base.Injection(b, t) + (b == Buses.First ? -Sent[t] : Sent[t]);

        [Constraint]
        private Relation Corridor(Slot t) => Sent[t] + Sum(Lines, l => Plf(l, t)) <= 5;
    }

    private sealed partial class Switching(Case data) : SCUC(data)
    {
        [Var(Lower = -1.5, Upper = 1.5)]
        public override partial Var<Bus, Slot> ABus { get; }

        [Var(Domain.Binary)]
        private partial Var<Line, Slot> Closed { get; }

        [Var(Lower = -5, Upper = 5)]
        private partial Var<Line, Slot> Flow { get; }

        protected override Linear Plf(Line l, Slot t) => Flow[l, t];

        [Constraint]
        private Relation Ohm(Line l, Slot t) => (Flow[l, t] == base.Plf(l, t)).When(Closed[l, t]);

        [Constraint]
        private Relation Opened(Line l, Slot t) => (Flow[l, t] == 0).When(1 - Closed[l, t]);
    }

    private sealed partial class HalvedFlow(Case data) : SCUC(data)
    {
        [Param(Default = 0.5)]
        public partial Param Share { get; }

        protected override Linear Plf(Line l, Slot t) => (l == Lines.First ? Share.Value : 1) * base.Plf(l, t);
    }

    private sealed partial class LineInInjection(Case data) : SCUC(data)
    {
        protected override Linear Injection(Bus b, Slot t) =>
            base.Injection(b, t) + (10 * (ABus[b == Buses.First ? Buses.Last : Buses.First, t] - ABus[b, t]));
    }

    private sealed partial class LineInBalance(Case data) : SCUC(data)
    {
        protected override Relation Pb(Bus b, Slot t) =>
            base.Pb(b, t).AddRight((b == Buses.First ? 1 : -1) * Plf(Lines.First, t));
    }

    private sealed partial class OwnLine(Case data) : SCUC(data)
    {
        [Var]
        private partial Var<Slot> Sent { get; }

        protected override Linear Injection(Bus b, Slot t) =>
            base.Injection(b, t) + (b == Buses.First ? -Sent[t] : Sent[t]);

        [Constraint]
        private Relation Ohm(Slot t) => Sent[t] == 10 * (ABus[Buses.First, t] - ABus[Buses.Last, t]);
    }

    private sealed partial class SecureHalvedFlow(Case data) : UC(data)
    {
        protected override Linear Plf(Line l, Slot t) => (l == Lines.First ? 0.5 : 1) * base.Plf(l, t);

        [Constraint]
        private Relation Secure(Line l, Slot t) =>
            Plf(l, t) + (Network.OutageFactor(l, Lines[1]) * Plf(Lines[1], t)) <= RateA[l];
    }

    private sealed partial class ReadsNetwork(Case data) : SCUC(data)
    {
        [Constraint]
        private Relation Secure(Line l, Slot t) =>
            Plf(l, t) + (Network.OutageFactor(l, Lines[1]) * Plf(Lines[1], t)) <= RateA[l];
    }
}
