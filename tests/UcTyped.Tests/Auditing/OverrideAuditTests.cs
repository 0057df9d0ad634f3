using UcTyped.Tests.Studies;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Auditing;

/// <summary>A user's code has its effect, or is named in a warning.</summary>
public partial class OverrideAuditTests
{
    private const string Uneven = "UCSlot: [{idx: T1, duration: 1}, {idx: T2, duration: 4}]";

    [Theory]
    [InlineData(
        ", ramp_up: 1, ramp_down: 1",
        ", ramp_up: 1, ramp_down: 1",
        "has no effect, since the rows take rampUp"
    )]
    [InlineData("", ", ramp_up: 1, ramp_down: 1", "has no effect on B, since the rows take rampUp")]
    [InlineData(", ramp_up: 1", "", "holds one way for A")]
    public void An_override_that_the_data_replaces_is_named(string first, string second, string cause)
    {
        Case data = Study.With($"PV: [{{idx: A, bus: 1, pmax: 2{first}}}, {{idx: B, bus: 2, pmax: 2{second}}}]");
        using var uc = new SlowRamps(data);
        Assert.StartsWith($"SlowRamps's override of RampLimit {cause}", Assert.Single(uc.Warnings).Cause);
    }

    [Fact]
    public void An_override_that_counts_raises_no_warning()
    {
        using var uc = new SlowRamps(Study.With(Uneven));
        Assert.Empty(uc.Warnings);
    }

    [Fact]
    public void An_override_that_nothing_reads_is_named()
    {
        using var uc = new Guessing(Study.With(""));
        Assert.Contains("InitialGuess has no effect, since Guessing never", Assert.Single(uc.Warnings).Cause);
    }

    [Fact]
    public void An_override_that_a_base_class_has_stopped_reading_is_named()
    {
        using var heard = new Heard(Study.With(""));
        Assert.Empty(heard.Warnings);

        using var unheard = new Unheard(Study.With(""));
        Assert.Equal(
            [
                "Unheard's override of Margin has no effect on the solution, since no row of Replacing reads it",
                "Unheard's override of Used has no effect on the solution, since no row of Replacing reads it",
            ],
            unheard.Warnings.Select(warning => warning.Cause).Order()
        );
    }

    [Theory]
    [InlineData(Uneven, true)]
    [InlineData("UCSlot: [{idx: T1, duration: 2}, {idx: T2, duration: 2}]", true)]
    [InlineData("UCSlot: [{idx: T1, duration: 2}, {idx: T2}], Config: [{t: 2}]", false)]
    [InlineData("", false)]
    public void The_length_of_the_usual_slot_is_named_where_slots_have_another(string tables, bool isNamed)
    {
        using var uc = new ByUsualSlot(Study.With(tables));
        string[] expected = isNamed ? ["ByUsualSlot.Burnt uses Hours", "ByUsualSlot.Early uses Steps"] : [];
        Assert.Equal(expected, uc.Warnings.Select(warning => warning.Cause.Split(',')[0]).Order());
        Assert.All(uc.Warnings, warning => Assert.Contains("HoursOf(t)", warning.Cause));
    }

    [Fact]
    public void A_cap_by_each_slot_s_own_length_holds()
    {
        using var uc = new ByOwnSlot(Study.With(Uneven));
        UCResult result = uc.Optimum();
        // Of five hours' load, two come from A and three from B.
        Near((2 * 1000) + (3 * 5000), result.Objective);
        Assert.Empty(result.Warnings);
    }

    public partial class SlowRamps : SCUC
    {
        protected override double RampLimit(Gen g) => 0.25 * Hours;
    }

    public partial class Guessing : UC
    {
        protected override double InitialGuess(Gen g) => 1;
    }

    public partial class Capped : UC
    {
        protected virtual double Margin => 1;

        [Expression]
        protected virtual Linear Used(Slot t) => Pg[Gens.First, t];

        [Constraint]
        protected virtual Relation Cap(Slot t) => Used(t) <= Margin;
    }

    public partial class Heard : Capped
    {
        protected override double Margin => 2;

        protected override Linear Used(Slot t) => 2 * base.Used(t);
    }

    public partial class Replacing : Capped
    {
        protected override Relation Cap(Slot t) => Pg[Gens.First, t] <= 1;
    }

    public partial class Unheard : Replacing
    {
        protected override double Margin => 2;

        protected override Linear Used(Slot t) => 2 * base.Used(t);
    }

    public partial class ByUsualSlot : SCUC
    {
        [Constraint]
        private Relation Cap() => Sum(Slots, t => Burnt(t)) <= 2;

        [Constraint]
        private Relation Early(Slot t) => t.Index < Steps(1) ? Ugd[Gens.Last, t] == 1 : Relation.None;

        private Linear Burnt(Slot t) => Hours * Pg[Gens.First, t];
    }

    public partial class ByOwnSlot : SCUC
    {
        [Constraint]
        private Relation Cap() => Sum(Slots, t => HoursOf(t) * Pg[Gens.First, t]) <= 2;
    }
}
