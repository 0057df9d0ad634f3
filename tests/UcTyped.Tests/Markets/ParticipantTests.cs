using System.Text;
using System.Text.Json.Nodes;
using Cookbook;
using UcTyped.Tests.Studies;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Markets;

/// <summary>
/// Who is paid what, derived by hand. Unless a test says otherwise, A costs 1,000 a unit and B 5,000.
/// </summary>
public class ParticipantTests
{
    private const string OneSlot = "UCSlot: [{idx: T1}], UCSlotLoad: [{slot: T1, sd: 1}]";

    // A can give 1, so the price is A's in the first slot and B's in the second: load pays 500 + 7,500.
    private const string LowAndHigh =
        "PV: [{idx: A, bus: 1, pmax: 1}, {idx: B, bus: 2, pmax: 2}], UCSlotLoad: [{slot: T1, sd: 0.5}, {slot: T2, sd: 1.5}]";

    private const string WithPlant = LowAndHigh + ", Plant: [{idx: P, bus: 1, size: 0.4}]";

    public static TheoryData<PriceKind> Kinds => [.. Enum.GetValues<PriceKind>()];

    // The link takes 0.5 at 1,000 and gives 0.45 at 5,000.
    [Fact]
    public void A_link_pays_for_its_losses_out_of_its_rent()
    {
        Settlement books = Settle(
            data => new SCUC(data),
            OneSlot + ", Line: [], DcLink: [{idx: K, bus1: 1, bus2: 2, pmax: 0.5, loss0: 0.05}]"
        );

        Near([5000, 1750, 1750], [books.LoadPayment, books.CongestionRent, books["link", "K"].Profit]);
    }

    // A cannot give less than 1.2, so the price is minus the penalty.
    [Fact]
    public void A_surplus_is_no_load()
    {
        Settlement books = Settle(
            data => new SCUC(data),
            OneSlot
                + ", PV: [{idx: A, bus: 1, pmax: 2, pmin: 1.2, p0: 1.2, mustrun: 1}, {idx: B, bus: 2, pmax: 2}], "
                + "SoftBus: [{bus: 1, surplus: 300}]"
        );

        Near([-300, 60, 60], [books.LoadPayment, books.OtherEnergyRevenue, books["system", "surplus"].Cost]);
    }

    // A stopped an hour before, and gives 0.2 in the first slot on its way down.
    [Fact]
    public void A_unit_is_paid_for_the_end_of_its_run_down()
    {
        Settlement books = Settle(
            data => new SCUC(data),
            "PV: [{idx: A, bus: 1, pmax: 1, pmin: 0.6, u: 0, toff0: 1, td2: 3}, {idx: B, bus: 2, pmax: 2}], "
                + "Trajectory: [{gen: A, step: 1, p: 0.4}, {gen: A, step: 2, p: 0.2}]"
        );

        Near([10000, 1000, 1000], [books.LoadPayment, books["A"].EnergyRevenue, books["A"].Profit]);
    }

    // A shift that drives flow round the loop takes no energy from anybody: 0.3 goes over a, and 0.2 over b.
    [Fact]
    public void A_phase_shifter_is_part_of_the_network()
    {
        Settlement books = Settle(
            data => new UC(data),
            OneSlot
                + ", Line: [{idx: a, bus1: 1, bus2: 2, x: 0.1, rate_a: 0.3}, {idx: b, bus1: 1, bus2: 2, x: 0.1, phi: 0.01}]"
        );

        Near([5000, 0.5 * 4000, 0], [books.LoadPayment, books.CongestionRent, books.OtherEnergyRevenue]);
    }

    [Fact]
    public void What_nobody_owns_is_shown_under_its_name()
    {
        Settlement imports = Settle(data => new Importing(data), LowAndHigh);
        Settlement link = Settle(data => new Sending(data), LowAndHigh + ", Line: []");

        Near([8000, 2400, 400], [imports.LoadPayment, imports.OtherEnergyRevenue, imports["system", "bought"].Cost]);
        Near([8000, 0.6 * 4000], [link.LoadPayment, link["system", "sent"].EnergyRevenue]);
    }

    [Fact]
    public void A_switched_line_earns_its_rent_once()
    {
        Settlement books = Settle(
            data => new LineSwitching(data),
            "UCSlot: [{idx: T1}], UCSlotLoad: [{slot: T1, sd: 1.5}], Line: [{idx: a, bus1: 1, bus2: 2, x: 0.1, rate_a: 1}]"
        );

        Near([7500, 4000, 0], [books.LoadPayment, books.CongestionRent, books.OtherEnergyRevenue]);
    }

    // The plant buys 0.4 at 1,000 and sells 0.3 at 5,000.
    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_subclass_s_plant_is_settled_whatever_the_order_of_its_indices(PriceKind kind)
    {
        Settlement[] both =
        [
            Settle(data => new Pumping(data), WithPlant, kind),
            Settle(data => new PumpingBySlot(data), WithPlant, kind),
        ];

        Assert.All(both, books => Near([8000, 1100], [books.LoadPayment, books["plant", "P"].Profit]));
        Assert.All(both, books => Near(0, books.TotalUplift));
    }

    // B runs in the second slot only, and no price covers its 1,000 for being on.
    [Fact]
    public void A_binary_over_buses_or_areas_takes_nothing_from_the_units()
    {
        Settlement books = Settle(
            data => new Interruptible(data),
            LowAndHigh + ", GCost: [{gen: A, c1: 1000}, {gen: B, c1: 5000, c0: 1000}]"
        );

        Near([8000, 4000, -1000], [books.LoadPayment, books["A"].Profit, books["B"].Profit]);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_binary_over_areas_leaves_their_reserve_its_price(PriceKind kind)
    {
        const string reserve = ", SR: [{area: 1, demand: 0.1}], SRCost: [{gen: A, csr: 300}, {gen: B, csr: 300}]";
        using var study = new Interruptible(
            Study.With(LowAndHigh + reserve + ", Bus: [{idx: 1, area: 1}, {idx: 2, area: 1}]")
        );

        UCResult result = study.Optimum(Exactly with { Prices = kind });

        Near([300, 300], result.Duals.Rsr["1"]);
        Near(0.2 * 300, result.Settle().Units.Sum(unit => unit.ReserveRevenue));
        Near(-0.2 * 300, result.Settle()["system", "rsr"].ReserveRevenue);
    }

    // With fuel for 1.4 in all, A makes 4,000 on each.
    [Theory]
    [InlineData("fuel: 14")]
    [InlineData("energy: 140")]
    [InlineData("pmax: 0.7, penalty: 9000")]
    public void A_limit_on_one_unit_alone_is_its_own_row(string limit)
    {
        Settlement books = Settle(
            data => new SCUC(data),
            $"UnitGroup: [{{idx: G, {limit}}}], GroupUnit: [{{group: G, gen: A}}], "
                + "FuelCurve: [{gen: A, p: 0, fuel: 0}, {gen: A, p: 2, fuel: 20}]"
        );

        UnitSettlement unit = books["A"];
        Near([5600, 0, 0, 0], [unit.Profit, unit.OtherRevenue, unit.MakeWhole, unit.LostOpportunity]);
    }

    [Fact]
    public void So_is_a_subclass_s_limit_with_a_slack_on_an_axis_of_its_own()
    {
        Settlement books = Settle(data => new Contracted(data), "Plant: [{idx: P}]");

        Near([5600, 0], [books["A"].Profit, books["A"].OtherRevenue]);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_declared_market_has_a_price_though_one_unit_alone_is_in_it(PriceKind kind)
    {
        Settlement books = Settle(data => new Permitted(data), OneSlot, kind);

        Payment permits = Assert.Single(books["gen", "A"].Payments, payment => payment.Market == "permits");
        Near([-3000, 0, 3000], [permits.Amount, books["A"].Profit, books["system", "permits"].Profit]);
    }

    [Fact]
    public void Load_pays_however_the_balance_is_written() =>
        Near(8000, Settle(data => new Rebalanced(data), LowAndHigh).LoadPayment);

    [Fact]
    public void A_constant_is_paid_to_the_owner_whose_term_it_is()
    {
        Settlement books = Settle(data => new Drawing(data), OneSlot);

        Near([1000, 950, -50], [books.LoadPayment, books["A"].EnergyRevenue, books["B"].EnergyRevenue]);
        Near(100, books["system", "pb"].EnergyRevenue);
    }

    // The store buys 0.2 at 1,000 and sells it at 5,000. The bid takes 0.1 in the first slot, worth 3,000 a unit.
    [Fact]
    public void Stores_and_bids_are_listed()
    {
        Settlement books = Settle(
            data => new SCUC(data),
            "PV: [{idx: A, bus: 1, pmax: 1}, {idx: B, bus: 2, pmax: 2}, {idx: S, bus: 1, pmax: 0.2, pmin: -0.2}], "
                + "UCSlotLoad: [{slot: T1, sd: 0.5}, {slot: T2, sd: 1.5}], Bid: [{idx: F, bus: 2, pmax: 0.1, price: 3000}], "
                + "ESD1: [{idx: E, gen: S, En: 100, SOCinit: 0.5, EtaC: 1, EtaD: 1}]"
        );

        Near([800, 200, 8100], [books["store", "S"].Profit, books["bid", "F"].Profit, books.LoadPayment]);
        Near(-8000, books["load", "D"].EnergyRevenue);
    }

    [Fact]
    public void The_books_do_not_balance_if_supply_does_not_meet_demand()
    {
        using var uc = new UC(Study.With(OneSlot));
        using var written = new MemoryStream();
        uc.Optimum().WriteJson(written);
        JsonNode json = JsonNode.Parse(written.ToArray())!;
        json["values"]!["pg"]!["A"]![0] = 0.9;
        using var changed = new MemoryStream(Encoding.UTF8.GetBytes(json.ToJsonString()));

        Settlement books = uc.ReadResult<UCResult>(changed).Settle();

        Assert.False(books.IsBalanced);
        Near([1000, 900, 100], [books.LoadPayment, books["A"].EnergyRevenue, books.Imbalance]);
    }

    [Fact]
    public void The_report_and_the_files_show_a_subclass_s_plant()
    {
        using var folder = new TempFolder();
        using var study = new Pumping(Study.With(WithPlant));
        UCResult result = study.Optimum();

        result.WriteCsv(folder.Root);
        result.WriteHtml(folder.PathOf("page.html"));

        string[] plant = File.ReadLines(folder.PathOf("settlement_participants.csv"))
            .Single(line => line.StartsWith("plant,P,", StringComparison.Ordinal))
            .Split(',');
        Near(1100, double.Parse(plant[2], System.Globalization.CultureInfo.InvariantCulture));
        Assert.Contains("plant,P,energy,pb,", File.ReadAllText(folder.PathOf("settlement_payments.csv")));
        Assert.Contains("1,100.00", File.ReadAllText(folder.PathOf("page.html")));
        Near([-40, 30], Charts.Layers(result)["Net of plants"]);
    }

    private static Settlement Settle(Func<Case, UC> create, string tables, PriceKind kind = PriceKind.Fixed)
    {
        using UC routine = create(Study.With(tables));
        Settlement books = routine.Optimum(Exactly with { Prices = kind }).Settle();
        Assert.True(books.IsBalanced, $"the books are out by {books.Imbalance}");
        return books;
    }
}
