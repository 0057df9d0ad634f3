namespace UcTyped.Tests.Modelling;

public partial class ServiceTests
{
    [Fact]
    public void A_service_is_computed_once_for_each_change_of_what_it_read()
    {
        using var routine = new Counting(WorksData.Small);
        routine.Assembler.Reassemble();
        routine.Assembler.Reassemble();
        // Two mills, though each yield is used in both weeks and by the town's total.
        Assert.Equal((2, 1), (routine.Yields, routine.Totals));

        routine.Need.Fill(3);
        routine.Assembler.Reassemble();
        Assert.Equal((2, 1), (routine.Yields, routine.Totals));

        routine.Rate.Value = 3;
        routine.Assembler.Reassemble();
        Assert.Equal((4, 2), (routine.Yields, routine.Totals));
        Assert.Equal(3 * (2 + 5), routine.Assembler.Constraints.Rhs[routine.Assembler.Constraints.Count - 1]);
    }

    [Fact]
    public void A_service_property_is_one_object_until_its_data_changes()
    {
        using var routine = new Works(WorksData.Small);
        Mill[] first = routine.Listed;
        Assert.Same(first, routine.Listed);
        Assert.Equal(["B", "A"], first.Select(routine.Mills.IdOf));

        routine.Rate.Value = 1;

        Assert.Equal(["B"], routine.Listed.Select(routine.Mills.IdOf));
    }

    [Fact]
    public void An_override_of_a_property_replaces_its_attribute()
    {
        using var routine = new Replacing(WorksData.Small);

        Assert.Equal(["A"], routine.LargeMills.Ids);
        Assert.Equal(["A"], routine.Listed.Select(routine.Mills.IdOf));
        Assert.Equal(7, routine.Rate.Value);
        Assert.Equal((1, double.PositiveInfinity), (routine.Made.Lower, routine.Made.Upper));
        Assert.Same(
            routine.Made,
            Assert.Single(routine.Model.Variables, variable => variable.Info.MemberName == nameof(Works.Made))
        );
    }

    private sealed partial class Counting : Works
    {
        public int Yields { get; private set; }

        public int Totals { get; private set; }

        protected override double Yield(Mill m)
        {
            Yields++;
            return base.Yield(m);
        }

        protected override double TownYield(Town w)
        {
            Totals++;
            return base.TownYield(w);
        }

        [Constraint]
        private Relation Capped(Town w) => Peak.Value <= TownYield(w);
    }

    private sealed partial class Replacing : Works
    {
        [Axis(Where = nameof(IsSmall))]
        public override partial Subset<LargeMill, Mill> LargeMills { get; }

        [Param(Default = 7)]
        public override partial Param Rate { get; }

        [Var(Lower = 1)]
        public override partial Var<Mill, Week> Made { get; }

        [Service(nameof(OnlyTheFirst))]
        public override partial Mill[] Listed { get; }

        private bool IsSmall(Mill m) => !IsLarge(m);

        private Mill[] OnlyTheFirst() => [Mills.First];
    }
}
