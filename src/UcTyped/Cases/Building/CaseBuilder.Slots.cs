using UcTyped.Cases;

namespace UcTyped;

public sealed partial class CaseBuilder
{
    /// <summary>
    /// Adds a slot for each factor. They are named T1, T2 and so on, counting on from the slots already added.
    /// </summary>
    /// <param name="factors">
    /// Each slot's load factor, for every area that <see cref="AddSlotLoad"/> gives no other.
    /// </param>
    public CaseBuilder AddSlots(params IEnumerable<double> factors)
    {
        ArgumentNullException.ThrowIfNull(factors);
        foreach (double factor in factors)
            AddSlot($"T{_tables["UCSlot"].RowCount + 1}", factor);
        return this;
    }

    /// <summary>Adds a row to UCSlot.</summary>
    /// <param name="idx">The slot's id.</param>
    /// <param name="sd">
    /// Its load factor, for every area that <see cref="AddSlotLoad"/> gives no other. Default 1.
    /// </param>
    public CaseBuilder AddSlot(Cell idx, double? sd = null)
    {
        if (sd is not null)
            _systemFactors.Add((idx, Given(sd)));
        return AddRow("UCSlot", ("idx", idx));
    }

    /// <summary>Adds a row to UCSlotLoad.</summary>
    /// <param name="area">The area's id.</param>
    /// <param name="slot">The slot's id.</param>
    /// <param name="sd">The factor on the area's loads in that slot.</param>
    public CaseBuilder AddSlotLoad(Cell area, Cell slot, double sd) =>
        AddRow("UCSlotLoad", ("area", area), ("slot", slot), ("sd", Given(sd)));

    /// <summary>Adds a row to UCSlotGen. What is not given is the generator's own.</summary>
    /// <param name="gen">The generator's id.</param>
    /// <param name="slot">The slot's id.</param>
    /// <param name="pmax">Greatest output in that slot, p.u.</param>
    /// <param name="pmin">Least output in that slot, p.u.</param>
    /// <param name="available">Able to run in that slot.</param>
    public CaseBuilder AddSlotGenerator(
        Cell gen,
        Cell slot,
        double? pmax = null,
        double? pmin = null,
        bool? available = null
    ) =>
        AddRow(
            "UCSlotGen",
            ("gen", gen),
            ("slot", slot),
            ("pmax", Given(pmax)),
            ("pmin", Given(pmin)),
            ("available", Given(available))
        );

    /// <summary>Adds a row to UCSlotReserve, which marks the case as one for the pglib-uc model.</summary>
    /// <param name="slot">The slot's id.</param>
    /// <param name="demand">The spinning reserve required, p.u.</param>
    public CaseBuilder AddSlotReserve(Cell slot, double demand) =>
        AddRow("UCSlotReserve", ("slot", slot), ("demand", Given(demand)));

    /// <summary>
    /// Spreads the factors given for the whole system over the areas, which are known only once every bus is.
    /// </summary>
    private Case WithSystemFactors(Case built)
    {
        Table given = built.Tables.Find("UCSlotLoad") ?? CaseLayout.Empty("UCSlotLoad");
        HashSet<(string, string)> taken =
        [
            .. given.Column("area").Zip(given.Column("slot"), (area, slot) => (area.Id, slot.Id)),
        ];
        Cell[] areas = built.Layout["Area"].Column("idx");
        var spread = new TableDraft(given.Name);
        foreach ((Cell slot, Cell factor) in _systemFactors)
        {
            foreach (Cell area in areas.Where(area => taken.Add((area.Id, slot.Id))))
            {
                spread.Add(
                    new RowOrigin(null, given.Name, given.RowCount + spread.RowCount + 1),
                    ("area", area),
                    ("slot", slot),
                    ("sd", factor)
                );
            }
        }
        return built.WithTable(TableOperations.Stack(given.Name, [given, spread.ToTable()], new FileFindings(_name)));
    }
}
