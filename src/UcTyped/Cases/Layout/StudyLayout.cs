namespace UcTyped.Cases;

/// <summary>Writes out what the tables of SCUC may leave unsaid.</summary>
internal static class StudyLayout
{
    private const string EveryLine = "*";

    public static void Arrange(CaseLayout layout)
    {
        if (layout.Find("mpc_dcline") is { } matpower && layout.Find("DcLink") is null)
            layout.Put(Links(matpower, layout.Find("Config")![0, "mva"].NumberOr(ConfigLayout.DefaultBaseMva)));
        if (layout.Find("Contingency") is { } contingencies && contingencies.HasValues("line"))
            layout.Put(Expanded(contingencies, layout.Find("Line")?.Ids("idx") ?? []));
        RefuseLinksAsLines(layout);
        if (layout.Find("Reserve") is not { } products || layout.Find("ReserveNeed") is not { } needs)
            return;
        layout.Put(WithDirections(products, layout.Findings));
        if (!needs.HasValues("idx"))
            layout.Put(needs.WithColumn("idx", row => NameOfNeed(needs, row)));

        // The other tools list every unit that may hold a product.
        if (ConfigLayout.ModelOf(layout.Find("Config")) is null)
            layout.Put(Offers(layout, products));
    }

    private static void RefuseLinksAsLines(CaseLayout layout)
    {
        HashSet<string> links = [.. layout.Find("DcLink")?.Ids("idx") ?? []];
        links.ExceptWith(["", .. layout.Find("Line")?.Ids("idx") ?? []]);
        Refuse(
            "Contingency",
            "a contingency takes out only a row of Line; for a link's outage, give u = 0 in UCSlotLink"
        );
        Refuse("InterfaceLine", "an interface has only rows of Line");
        Refuse("UCSlotLine", "its data by slot goes in UCSlotLink");

        void Refuse(string name, string advice)
        {
            if (layout.Find(name) is not { } table)
                return;
            foreach (int row in table.Rows().Where(row => links.Contains(table[row, "line"].Id)))
            {
                string link = FileFindings.Quote(table[row, "line"].Id);
                layout.Findings.Error(table.OriginOf(row), "line", $"{link} is a DC link: {advice}");
            }
        }
    }

    private static Table Links(Table matpower, double baseMva)
    {
        var links = new TableDraft("DcLink");
        foreach (int row in matpower.Rows())
        {
            links.Add(
                matpower.OriginOf(row),
                ("idx", $"DC{row + 1}"),
                ("bus1", matpower[row, "c1"]),
                ("bus2", matpower[row, "c2"]),
                ("u", matpower[row, "c3"].NumberOr(1) > 0 ? 1 : 0),
                ("pmin", PerUnit("c10")),
                ("pmax", PerUnit("c11")),
                ("loss0", PerUnit("c16")),
                ("loss1", matpower[row, "c17"])
            );

            Cell PerUnit(string column) =>
                matpower[row, column].TryGetNumber(out double mw) ? mw / baseMva : matpower[row, column];
        }
        return links.ToTable();
    }

    /// <summary>A row for each line in place of a star. A contingency without an id has that of its line.</summary>
    private static Table Expanded(Table contingencies, string[] lines)
    {
        HashSet<string> listed = [.. contingencies.Ids("line")];
        (int Row, Cell Id, Cell Line)[] rows =
        [
            .. contingencies
                .Rows()
                .SelectMany(row =>
                    contingencies[row, "line"].Id == EveryLine
                        ? lines.Where(listed.Add).Select(line => (row, (Cell)line, (Cell)line))
                        :
                        [
                            (
                                row,
                                contingencies[row, contingencies[row, "idx"].IsBlank ? "line" : "idx"],
                                contingencies[row, "line"]
                            ),
                        ]
                ),
        ];
        return contingencies
            .Pick(rows.Select(entry => entry.Row))
            .WithColumn("idx", row => rows[row].Id)
            .WithColumn("line", row => rows[row].Line);
    }

    private static Table WithDirections(Table products, FileFindings findings) => products.WithColumn("up", row =>
        {
            string direction = products[row, "direction"].Id.ToLowerInvariant();
            if (direction is not ("" or "up" or "down"))
            {
                findings.Error(
                    products.OriginOf(row),
                    "direction",
                    $"the direction is 'up' or 'down', not {FileFindings.Quote(direction)}"
                );
            }
            return direction.Length == 0 ? products[row, "up"]
                : direction == "down" ? 0
                : 1;
        });

    private static string NameOfNeed(Table needs, int row) =>
        string.Join(
            ' ',
            ((Cell[])[needs[row, "reserve"], needs[row, "area"], needs[row, "group"]])
                .Where(cell => !cell.IsBlank)
                .Select(cell => cell.Id)
        );

    /// <summary>A product that no unit offers is offered, at no cost, by all that are not renewable.</summary>
    private static Table Offers(CaseLayout layout, Table products)
    {
        Table given = layout.Find("ReserveOffer") ?? CaseLayout.Empty("ReserveOffer", "reserve", "gen");
        HashSet<string> offered = [.. given.Ids("reserve")];
        Table units = layout.Find("StaticGen")!;
        var added = new TableDraft(given.Name);
        foreach (int product in products.Rows().Where(row => offered.Add(products[row, "idx"].Id)))
        {
            layout.Findings.Reserve(given.Name, units.RowCount, 2);
            foreach (int unit in units.Rows().Where(row => units[row, "renewable"].NumberOr(0) == 0))
            {
                added.Add(
                    products.OriginOf(product),
                    ("reserve", products[product, "idx"]),
                    ("gen", units[unit, "idx"])
                );
            }
        }
        return TableOperations.Stack(given.Name, [given, added.ToTable()], layout.Findings);
    }
}
