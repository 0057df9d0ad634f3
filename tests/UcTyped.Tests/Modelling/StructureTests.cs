using UcTyped.Solving.Reduction;
using UcTyped.Structure;

namespace UcTyped.Tests.Modelling;

/// <summary>The slot and the owner of a column, as declared and by the fallback.</summary>
public partial class StructureTests
{
    private static readonly TableSet Data = new([
        new Table(
            "Week",
            ["idx"],
            [
                ["W1"],
                ["W2"],
                ["W3"],
            ]
        ),
        new Table(
            "Town",
            ["idx"],
            [
                ["York"],
            ]
        ),
        new Table(
            "Mill",
            ["idx", "town"],
            [
                ["A", "York"],
                ["B", "York"],
            ]
        ),
        new Table(
            "Stone",
            ["idx", "mill"],
            [
                ["S", "B"],
            ]
        ),
        new Table(
            "Cart",
            ["idx", "town"],
            [
                ["C", "York"],
            ]
        ),
    ]);

    [Theory]
    [InlineData("Running", "W2 B", "W2", "B")]
    [InlineData("Worn", "S W3", "W3", "B")]
    [InlineData("Feast", "W3", "W3", null)]
    [InlineData("Lent", "A B", null, null)]
    [InlineData("Lent", "B B", null, "B")]
    [InlineData("Lack", "York W1", "W1", null)]
    [InlineData("Carried", "C W1", "W1", "C")]
    [InlineData("Fetched", "C A", null, "A")]
    public void A_column_has_the_slot_and_the_owner_that_its_axes_lead_to(
        string variable,
        string ids,
        string? slot,
        string? owner
    )
    {
        using var routine = new Declared(Data);

        Assert.Equal((slot, owner), Describe(routine, variable, ids));
    }

    [Theory]
    [InlineData("Running", "B W2", "W2", "B")]
    [InlineData("Worn", "W3 S", "W3", "B")]
    [InlineData("Lack", "York W1", "W1", null)]
    public void A_routine_that_declares_nothing_goes_by_its_integer_variables(
        string variable,
        string ids,
        string slot,
        string? owner
    )
    {
        using var routine = new Undeclared(Data);

        Assert.Equal((slot, owner), Describe(routine, variable, ids));
    }

    [Fact]
    public void Starts_and_stops_are_found_though_time_is_the_first_index()
    {
        using var routine = new Declared(Data);

        var switches = new Switches(routine.Assembler);

        int status = switches.StatusOf(routine.Running.Column(routine.Weeks["W2"], routine.Mills["B"]));
        Assert.Equal(6, switches.Changes.Count());
        Assert.Equal("running[W3, B]", routine.Model.ColumnLabel(switches.ColumnOf(status + 1)));
        Assert.Equal("started[B, W2]", routine.Model.ColumnLabel(switches.ChangeOf(status)!.Value.Start));
        Assert.Equal("stopped[W2, B]", routine.Model.ColumnLabel(switches.ChangeOf(status)!.Value.Stop));
    }

    [Fact]
    public void A_row_spans_the_slots_of_its_columns()
    {
        using var routine = new Declared(Data);
        Matrix.RowSet rows = routine.Assembler.Constraints;

        Assert.Equal(
            [(0, 0), (0, 1), (1, 2)],
            Enumerable.Range(0, 6).Select(row => routine.Model.Structure.SpanOf(rows.ColumnsOf(row))).Distinct()
        );
    }

    private static (string? Slot, string? Owner) Describe(Routine routine, string name, string ids)
    {
        IndexedMember variable = routine.Model.Find(name)!;
        int column = variable.Offset + variable.Flat(ids.Split());
        ModelStructure structure = routine.Model.Structure;
        Owner? owner = structure.OwnerOf(column) is >= 0 and int number ? structure.Owners[number] : null;
        return (
            routine.Model.Time!.Ids.ElementAtOrDefault(structure.SlotOf(column)),
            owner?.Axis.Ids[owner.Value.Position]
        );
    }

    private readonly record struct Week(int Index) : IIndex;

    private readonly record struct Holiday(int Index) : IIndex;

    private readonly record struct Town(int Index) : IIndex;

    private readonly record struct Mill(int Index) : IIndex;

    private readonly record struct Stone(int Index) : IIndex;

    private readonly record struct Cart(int Index) : IIndex;

#pragma warning disable UCT020
    private sealed partial class Declared(TableSet tables) : Routine(tables)
    {
        [Axis("Cart")]
        public partial Axis<Cart> Carts { get; }

        [Axis("Week", Role = AxisRole.Time)]
        public partial Axis<Week> Weeks { get; }

        [Axis(Where = nameof(IsHoliday))]
        public partial Subset<Holiday, Week> Holidays { get; }

        [Axis("Town", Role = AxisRole.System)]
        public partial Axis<Town> Towns { get; }

        [Axis("Mill", Role = AxisRole.Owner)]
        public partial Axis<Mill> Mills { get; }

        [Axis("Stone")]
        public partial Axis<Stone> Stones { get; }

        [Param("Stone.mill")]
        public partial Ref<Stone, Mill> StoneMill { get; }

        [Param("Cart.town")]
        public partial Ref<Cart, Town> CartTown { get; }

        [Var(Domain.Binary)]
        public partial Var<Week, Mill> Running { get; }

        [Var(Domain.Binary, Implied = true)]
        public partial Var<Mill, Week> Started { get; }

        [Var(Domain.Binary, Implied = true)]
        public partial Var<Week, Mill> Stopped { get; }

        [Var]
        public partial Var<Stone, Week> Worn { get; }

        [Var]
        public partial Var<Holiday> Feast { get; }

        [Var]
        public partial Var<Mill, Mill> Lent { get; }

        [Var(Domain.Binary)]
        public partial Var<Town, Week> Lack { get; }

        [Var]
        public partial Var<Cart, Week> Carried { get; }

        [Var]
        public partial Var<Cart, Mill> Fetched { get; }

        [Constraint]
        private Relation Change(Week t, Mill m) =>
            Running[t, m] - (t.Index == 0 ? 0 : Running[t - 1, m]) == Started[m, t] - Stopped[t, m];

        private bool IsHoliday(Week t) => t == Weeks.Last;
    }

    private sealed partial class Undeclared(TableSet tables) : Routine(tables)
    {
        [Axis("Town")]
        public partial Axis<Town> Towns { get; }

        [Axis("Week")]
        public partial Axis<Week> Weeks { get; }

        [Axis("Mill")]
        public partial Axis<Mill> Mills { get; }

        [Axis("Stone")]
        public partial Axis<Stone> Stones { get; }

        [Param("Mill.town")]
        public partial Ref<Mill, Town> MillTown { get; }

        [Param("Stone.mill")]
        public partial Ref<Stone, Mill> StoneMill { get; }

        [Var(Domain.Binary)]
        public partial Var<Mill, Week> Running { get; }

        [Var]
        public partial Var<Week, Stone> Worn { get; }

        [Var]
        public partial Var<Town, Week> Lack { get; }
    }
#pragma warning restore UCT020
}
