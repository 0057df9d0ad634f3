using static UcTyped.Tests.Cases.CaseFiles;

namespace UcTyped.Tests.Cases;

public class CaseBuilderTests
{
    [Fact]
    public void Every_argument_lands_in_its_column()
    {
        Case built = new CaseBuilder(baseMva: 10, slotHours: 0.5)
            .AddArea("N")
            .AddBus(1, area: "N", vn: 230, u: true)
            .AddLine("L", 1, 2, x: 3, rateA: 4, tap: 5, phi: 6, amin: 7, amax: 8, u: false, sn: 9, vn1: 10)
            .AddLoad("D", 1, p0: 2, u: true, ctrl: false)
            .AddShunt(1, g: 2, u: true, sn: 3, vn: 4)
            .AddGenerator(
                "G",
                1,
                pmax: 2,
                pmin: 3,
                u: false,
                p0: 4,
                r30: 5,
                td1: 6,
                td2: 7,
                ton0: 8,
                toff0: 9,
                mustRun: true,
                psu: 10,
                psd: 11,
                ctrl: false,
                available: true,
                r10: 12
            )
            .AddGenerator("S", 1, pmax: 2, slack: true)
            .With("co2", 90)
            .AddDistributedGenerator("W", "G", gammap: 2, u: false)
            .AddStorage(
                "E",
                "G",
                en: 1,
                socInit: 2,
                socMin: 3,
                socMax: 4,
                socEnd: 5,
                etaC: 6,
                etaD: 7,
                gammap: 8,
                u: true
            )
            .AddCost("G", c1: 1, c0: 2, c2: 3, csu: 4, csd: 5)
            .AddStartupCost("G", lag: 1, cost: 2)
            .AddPiecewiseCost("G", p: 1, cost: 2)
            .AddSheddingCost("D", cdp: 1)
            .AddSpinningReserve("N", 1, u: true)
            .AddNonSpinningReserve("N", 2)
            .AddSpinningReserveCost("G", 1)
            .AddNonSpinningReserveCost("G", 2)
            .AddSlot("a")
            .AddSlotLoad("N", "a", 2)
            .AddSlotGenerator("G", "a", pmax: 1, pmin: 2, available: false)
            .AddSlotReserve("a", 3)
            .AddRow("Fuel", ("gen", "G"), ("limit", 5))
            .Build();
        Case written = Json(
            """
            "Config": [{"mva": 10, "t": 0.5}], "Area": [{"idx": "N"}], "Bus": [{"idx": 1, "area": "N", "Vn": 230, "u": 1}],
            "Line": [{"idx": "L", "bus1": 1, "bus2": 2, "x": 3, "rate_a": 4, "tap": 5, "phi": 6, "amin": 7, "amax": 8, "u": 0, "Sn": 9, "Vn1": 10}],
            "PQ": [{"idx": "D", "bus": 1, "p0": 2, "u": 1, "ctrl": 0}], "Shunt": [{"bus": 1, "g": 2, "u": 1, "Sn": 3, "Vn": 4}],
            "PV": [{"idx": "G", "bus": 1, "pmax": 2, "pmin": 3, "u": 0, "p0": 4, "R30": 5, "td1": 6, "td2": 7, "ton0": 8, "toff0": 9,
                    "mustrun": 1, "psu": 10, "psd": 11, "ctrl": 0, "available": 1, "R10": 12}],
            "Slack": [{"idx": "S", "bus": 1, "pmax": 2, "co2": 90}], "PVD1": [{"idx": "W", "gen": "G", "gammap": 2, "u": 0}],
            "ESD1": [{"idx": "E", "gen": "G", "En": 1, "SOCinit": 2, "SOCmin": 3, "SOCmax": 4, "SOCend": 5, "EtaC": 6, "EtaD": 7, "gammap": 8, "u": 1}],
            "GCost": [{"gen": "G", "c1": 1, "c0": 2, "c2": 3, "csu": 4, "csd": 5}], "StartupCost": [{"gen": "G", "lag": 1, "cost": 2}],
            "PiecewiseCost": [{"gen": "G", "p": 1, "cost": 2}], "DCost": [{"pq": "D", "cdp": 1}],
            "SR": [{"area": "N", "demand": 1, "u": 1}], "NSR": [{"area": "N", "demand": 2}],
            "SRCost": [{"gen": "G", "csr": 1}], "NSRCost": [{"gen": "G", "cnsr": 2}],
            "UCSlot": [{"idx": "a"}], "UCSlotLoad": [{"area": "N", "slot": "a", "sd": 2}],
            "UCSlotGen": [{"gen": "G", "slot": "a", "pmax": 1, "pmin": 2, "available": 0}], "UCSlotReserve": [{"slot": "a", "demand": 3}],
            "Fuel": [{"gen": "G", "limit": 5}]
            """
        );
        Assert.Equal(written.Tables.Show(), built.Tables.Show());
    }

    [Fact]
    public void A_slot_s_factor_holds_in_every_area_that_has_no_other()
    {
        Case built = new CaseBuilder().AddSlots(0.5, 2).AddBus(1, "N").AddBus(2, "S").AddSlotLoad("S", "T2", 3).Build();
        Assert.Equal("S T2 3 | N T1 0.5 | S T1 0.5 | N T2 2", built.Layout["UCSlotLoad"].Show("area slot sd"));
    }

    [Fact]
    public void A_built_case_does_not_follow_its_builder()
    {
        CaseBuilder builder = new CaseBuilder().AddBus(1, vn: 10);
        Case first = builder.Build();
        builder.With("Vn", 20).AddBus(2);
        Assert.Equal(["10", "20 | _"], [first.Tables["Bus"].Show("Vn"), builder.Build().Tables["Bus"].Show("Vn")]);
    }

    [Fact]
    public void NaN_is_not_taken_for_a_default() =>
        Assert.False(new CaseBuilder().AddCost("G", c1: double.NaN).Build().Tables["GCost"][0, "c1"].IsBlank);
}
