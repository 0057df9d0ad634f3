namespace UcTyped.Cases;

/// <summary>The tables and columns that the library's own routines read.</summary>
internal static class Schema
{
    private const string GeneratorColumns =
        "idx bus pmax pmin u p0 ctrl R10 R30 td1 td2 ton0 toff0 "
        + "mustrun psu psd available position ramp_up ramp_down renewable next_start";

    private const string LoadColumns = "idx bus p0 u ctrl";
    private const string StorageColumns = "cesdc cesdd loss inflow pcmin pdmin simultaneous";
    private const string DeviceColumns = "idx gen gammap u";

    private static readonly Dictionary<string, string[]> Known = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Config"] = Split("mva t snapshot model reserve_ramps reserve_at_stop ramp_t"),
        ["Bus"] = Split("idx area zone Vn u"),
        ["Area"] = Split("idx"),
        ["Zone"] = Split("idx"),
        ["PV"] = Split(GeneratorColumns),
        ["Slack"] = Split(GeneratorColumns),
        ["StaticGen"] = Split(GeneratorColumns + " slack"),
        ["PQ"] = Split(LoadColumns),
        ["StaticLoad"] = Split(LoadColumns),
        ["Shunt"] = Split("idx bus g u Sn Vn"),
        ["Line"] = Split("idx bus1 bus2 x u tap phi rate_a amin amax Sn Vn1 rate_b rate_c penalty"),
        ["Jumper"] = Split("idx bus1 bus2 u"),
        ["GCost"] = Split("gen c2 c1 c0 csu csd"),
        ["SR"] = Split("area zone demand u penalty"),
        ["NSR"] = Split("area zone demand u penalty"),
        ["SRCost"] = Split("gen csr"),
        ["NSRCost"] = Split("gen cnsr"),
        ["DCost"] = Split("pq cdp"),
        ["UCTSlot"] = Split("idx sd position timestamp"),
        ["UCSlot"] = Split("idx position timestamp duration"),
        ["UCSlotLoad"] = Split("area zone slot sd pq p0 cdp"),
        ["UCSlotGen"] = Split("gen slot available pmin pmax c2 c1 c0 csu csd mustrun status psu psd"),
        ["UCSlotReserve"] = Split("slot demand"),
        ["StartupCost"] = Split("gen lag cost fuel"),
        ["PiecewiseCost"] = Split("gen p cost"),
        ["PVD1"] = Split(DeviceColumns),
        ["ESD1"] = Split(
            DeviceColumns
                + " En SOCmin SOCmax SOCinit SOCend EtaC EtaD SOCendmax "
                + StorageColumns
                + " charge_up charge_down discharge_up discharge_down pc0 pd0"
        ),
        ["DG"] = Split(DeviceColumns),
        ["UCSlotStorage"] = Split("storage slot SOCmin SOCmax EtaC EtaD " + StorageColumns),
        ["UCSlotCost"] = Split("gen slot p cost"),
        ["UCSlotLine"] = Split("line slot u rate_a rate_c penalty"),
        ["Trajectory"] = Split("gen step p"),
        ["Bid"] = Split("idx bus pmax price"),
        ["UCSlotBid"] = Split("bid slot pmax price"),
        ["SoftBus"] = Split("bus surplus deficit"),
        ["DcLink"] = Split("idx bus1 bus2 u pmin pmax loss0 loss1"),
        ["UCSlotLink"] = Split("link slot u pmin pmax"),
        ["Interface"] = Split("idx pmin pmax penalty"),
        ["InterfaceLine"] = Split("interface line weight"),
        ["UCSlotInterface"] = Split("interface slot pmin pmax penalty"),
        ["UnitGroup"] = Split("idx pmin pmax penalty energy fuel fuel_rate"),
        ["GroupUnit"] = Split("group gen weight"),
        ["UCSlotGroup"] = Split("group slot pmin pmax penalty fuel_rate"),
        ["FuelCurve"] = Split("gen p fuel"),
        ["Reserve"] = Split("idx direction up response duration offline ramps alone parent"),
        ["ReserveNeed"] = Split("idx reserve area group includes demand share penalty"),
        ["UCSlotNeed"] = Split("need slot demand"),
        ["ReserveOffer"] = Split("reserve gen cost pmax"),
        ["UCSlotOffer"] = Split("reserve gen slot cost pmax"),
        ["Contingency"] = Split("idx line penalty"),
        ["Regulation"] = Split("gen"),
        ["UCSlotRegulation"] = Split("gen slot pmin pmax cost status"),
    };

    /// <summary>
    /// Columns that AMS and MATPOWER data carry for other studies, and that are no slip for one that routines read.
    /// </summary>
    public static HashSet<string> UnreadColumns { get; } =
        new(
            Split(
                "uid idx name u type owner zone area bus busr xcoord ycoord position "
                    + "gentype genfuel Sn Vn Vn2 fn vmax vmin v0 a0 q0 qmax qmin ra xs uf "
                    + "Pc1 Pc2 Qc1min Qc1max Qc2min Qc2max Ragc R10 Rq apf pg0 r b g b1 "
                    + "g1 b2 g2 trans rate_b rate_c gammaq cesdc cesdd tdc tdd tdc0 tdd0"
            ),
            StringComparer.OrdinalIgnoreCase
        );

    /// <summary>The usual headings of a column of remarks.</summary>
    public static string[] NoteColumns { get; } = Split("note notes remark remarks comment comments description");

    public static IEnumerable<string> TableNames => Known.Keys;

    public static bool IsKnown(string table) => Known.ContainsKey(table);

    /// <summary>Empty for an unknown table.</summary>
    public static string[] ColumnsOf(string table) => Known.GetValueOrDefault(table) ?? [];

    /// <summary>A table's name without stray spaces: those around it, and those inside a known name.</summary>
    public static string TableName(string written) => IsKnown(Squeeze(written)) ? Squeeze(written) : Trim(written);

    /// <summary>A column's name without stray spaces: those around it, and those inside a known name.</summary>
    public static string ColumnName(string table, string written) =>
        KnownColumn(table, written) is null ? Trim(written) : Squeeze(written);

    /// <summary>
    /// What tells one column of a table from another. Letter case does so only among unknown columns, where
    /// power-system models have both <c>D</c> and <c>d</c>.
    /// </summary>
    public static string ColumnKey(string table, string written) => KnownColumn(table, written) ?? Trim(written);

    /// <summary>The documented spelling of a column, or null when it is unknown.</summary>
    public static string? KnownColumn(string table, string written)
    {
        string name = Squeeze(written);
        foreach (string column in ColumnsOf(table))
        {
            if (column.Equals(name, StringComparison.OrdinalIgnoreCase))
                return column;
        }
        return null;
    }

    private static string[] Split(string names) => names.Split(' ');

    private static string Trim(string name) => name.Replace("\u200B", "").Replace("\uFEFF", "").Trim();

    private static string Squeeze(string name) => string.Concat(Trim(name).Split((char[]?)null));
}
