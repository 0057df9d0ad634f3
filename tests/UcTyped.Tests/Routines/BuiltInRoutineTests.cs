using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Routines;

public class BuiltInRoutineTests
{
    [Fact]
    public void The_smallest_routine_that_covers_the_tables_is_picked()
    {
        CaseBuilder data = OneBus(1).AddFlexible("A", 1);

        Assert.Equal("UC", BuiltInRoutines.NameFor(data.Build()));
        Assert.Equal("UCDG", BuiltInRoutines.NameFor(data.AddDistributedGenerator("P", "A").Build()));
        Assert.Equal("UCES", BuiltInRoutines.NameFor(data.AddStorage("E", "A").Build()));
        Assert.Equal("PglibUC", BuiltInRoutines.NameFor(data.AddSlotReserve("T1", 0).Build()));
    }

    [Theory]
    [MemberData(nameof(EveryRoutine), MemberType = typeof(Solved))]
    public void A_routine_is_found_by_name_in_any_case_and_describes_every_member(string name)
    {
        Case data = OneBus(1).AddFlexible("A", 1).Build();
        using UC routine = BuiltInRoutines.Create(data, name.ToUpperInvariant());

        Assert.Equal(name, routine.GetType().Name);
        Assert.Same(data, routine.Case);
        Assert.Same(routine.RoutineInfo, BuiltInRoutines.InfoOf(name));
        Assert.DoesNotContain(routine.RoutineInfo.Members, member => member.Description.Length == 0);
    }

    [Fact]
    public void An_unknown_name_lists_the_known_ones() =>
        Assert.Contains("UC, UCDG, UCES", Assert.Throws<ArgumentException>(() => BuiltInRoutines.InfoOf("ED")).Message);

    [Fact]
    public void A_slot_prints_as_its_position() => Assert.Equal("Slot { Index = 3 }", new Slot(3).ToString());
}
