namespace UcTyped.Cases;

/// <summary>The tables into which another tool's file is read, and the parts that such files have in common.</summary>
internal sealed class ToolCase(FileFindings findings, string[] slots, double hours, double baseMva)
{
    // In p.u.: our tables take a rating of 0 for none, so a real 0 is written as next to nothing.
    private const double LeastRating = 1e-9;

    private readonly TableDrafts _tables = new();
    private readonly HashSet<(string Table, string Id)> _ids = [];

    public FileFindings Findings => findings;

    public string[] Slots => slots;

    public double Hours => hours;

    public double BaseMva => baseMva;

    public TableDraft this[string table] => _tables[table];

    public SlotRows BySlot(string table, RowOrigin origin, params (string Column, Cell Value)[] keys) =>
        new(this, table, origin, keys);

    /// <summary>
    /// An id in a table that holds several kinds of element: the name, with its kind before it if that is taken.
    /// </summary>
    public string ClaimId(string table, string kind, string name)
    {
        string id = name;
        while (!_ids.Add((table, Cell.NormalizeId(id))))
            id = $"{kind} {id}";
        return id;
    }

    public void AddSystem(RowOrigin origin, params (string Column, Cell Value)[] settings)
    {
        this["Config"].Add(origin, [("mva", baseMva), ("t", hours), .. settings]);
        foreach ((int position, string slot) in slots.Index())
            this["UCSlot"].Add(origin, ("idx", slot), ("position", position + 1));
    }

    /// <summary>A limit in MW as a rating, which is infinite where none is given.</summary>
    public Series Rating(Series mw) =>
        mw.Map(limit =>
            double.IsNaN(limit) ? double.PositiveInfinity
            : limit == 0 ? LeastRating
            : limit / baseMva
        );

    /// <summary>Adds a load, given in MW, whose p0 is its peak. The penalty is in $/MWh.</summary>
    public void AddLoad(RowOrigin origin, string id, Cell bus, Series mw, Series penalty)
    {
        double peak = -mw.Lowest > mw.Highest ? mw.Lowest : mw.Highest;
        SlotRows rows = BySlot("UCSlotLoad", origin, ("pq", id));
        if (!mw.IsConstant)
            rows.PutBySlot("sd", mw / peak);
        this["PQ"].Add(origin, ("idx", id), ("bus", bus), ("p0", peak / baseMva));
        this["DCost"].Add(origin, ("pq", id), ("cdp", rows.Put("cdp", penalty * baseMva, penalty.Highest * baseMva)));
    }

    /// <summary>Adds a price-sensitive load, in MW and $/MWh.</summary>
    public void AddBid(RowOrigin origin, string id, Cell bus, Series mw, Series price)
    {
        SlotRows rows = BySlot("UCSlotBid", origin, ("bid", id));
        this["Bid"]
            .Add(
                origin,
                ("idx", id),
                ("bus", bus),
                ("pmax", rows.Put("pmax", mw / baseMva)),
                ("price", rows.Put("price", price * baseMva))
            );
    }

    /// <summary>Adds a unit with limits in MW, and returns its rows by slot.</summary>
    public SlotRows AddUnit(
        RowOrigin origin,
        string id,
        Cell bus,
        Series lowest,
        Series highest,
        params (string Column, Cell Value)[] cells
    )
    {
        _ids.Add(("PV", Cell.NormalizeId(id)));
        SlotRows rows = BySlot("UCSlotGen", origin, ("gen", id));
        Cell pmin = rows.Put("pmin", lowest / baseMva, lowest.Lowest / baseMva);
        Cell pmax = rows.Put("pmax", highest / baseMva, highest.Highest / baseMva);
        this["PV"].Add(origin, [("idx", id), ("bus", bus), ("pmin", pmin), ("pmax", pmax), .. cells]);
        return rows;
    }

    /// <summary>Adds a unit that has no commitment, in MW and $/MWh.</summary>
    public void AddProfiledUnit(
        RowOrigin origin,
        string id,
        Cell bus,
        Series lowest,
        Series highest,
        Series price,
        Cell fuel
    )
    {
        SlotRows rows = AddUnit(origin, id, bus, lowest, highest, ("renewable", 1), ("genfuel", fuel));
        this["GCost"].Add(origin, ("gen", id), ("c1", rows.Put("c1", price * baseMva)));
    }

    /// <summary>Adds the unit of a store, in MW, after the generators, and returns its id.</summary>
    public string AddStoreUnit(ToolRecord store, Cell bus, Series mostIn, Series mostOut)
    {
        string id = ClaimId("PV", "storage", store.Name);
        AddProfiledUnit(store.Origin, id, bus, mostIn * -1, mostOut, 0, default);
        return id;
    }

    /// <summary>Sets a cell of the unit that was added last.</summary>
    public void SetOnUnit(string column, Cell value) => this["PV"].Set(this["PV"].RowCount - 1, column, value);

    /// <summary>Adds a unit's cost curve, in MW and $/h: once if it is the same in every slot.</summary>
    public void AddCurve(RowOrigin origin, string unit, Func<int, (double Mw, double Cost)[]> curveIn)
    {
        (double Mw, double Cost)[] first = curveIn(0);
        bool isConstant = Enumerable
            .Range(1, slots.Length - 1)
            .All(slot => curveIn(slot).AsSpan().SequenceEqual(first));
        for (int slot = 0; slot < (isConstant ? 1 : slots.Length); slot++)
        {
            foreach ((double mw, double cost) in curveIn(slot).Distinct())
            {
                findings.Reserve(origin.Table, rows: 1, columns: 4);
                this[isConstant ? "PiecewiseCost" : "UCSlotCost"]
                    .Add(
                        origin,
                        ("gen", unit),
                        ("slot", isConstant ? null : slots[slot]),
                        ("p", mw / baseMva),
                        ("cost", cost)
                    );
            }
        }
    }

    /// <summary>Adds an interface, in MW and $/MWh.</summary>
    public void AddInterface(
        RowOrigin origin,
        string id,
        IEnumerable<(Cell Line, double Weight)> lines,
        Series lowest,
        Series highest,
        Series penalty
    )
    {
        SlotRows rows = BySlot("UCSlotInterface", origin, ("interface", id));
        this["Interface"]
            .Add(
                origin,
                ("idx", id),
                ("pmin", rows.Put("pmin", lowest / baseMva)),
                ("pmax", rows.Put("pmax", highest / baseMva)),
                ("penalty", rows.Put("penalty", penalty * baseMva))
            );
        foreach ((Cell line, double weight) in lines)
            this["InterfaceLine"].Add(origin, ("interface", id), ("line", line), ("weight", weight));
    }

    public List<Table> ToTables() => [.. _tables.ToTables().Where(table => table.RowCount > 0)];
}
