namespace UcTyped.Cases;

/// <summary>Settles the values of StaticGen that do not mean what they say.</summary>
internal static class UnitLayout
{
    public static void Arrange(CaseLayout layout, bool isSnapshot)
    {
        Table units = WithoutUnsetHistory(layout.Find("StaticGen")!, layout.Findings);
        units = WithFiniteMinimum(units, layout);
        // A snapshot has no time before it, so nothing ramps from p0.
        layout.Put(isSnapshot ? units.WithColumn("R30", _ => default) : units);
    }

    /// <summary>AMS writes ton0 = toff0 = 0 for every unit and never reads them.</summary>
    private static Table WithoutUnsetHistory(Table units, FileFindings findings)
    {
        Cell[] on = units.Column("ton0");
        Cell[] off = units.Column("toff0");
        int[] unset = [.. units.Rows().Where(row => IsZero(on[row]) && IsZero(off[row]))];
        if (unset.Length == 0)
            return units;
        RowOrigin first = units.OriginOf(unset[0]);
        if (unset.Length == units.RowCount)
        {
            findings.Warn(
                "ton0 and toff0 are 0 for every unit, as AMS writes them, so they count as not given: each unit "
                    + "has been on or off for long enough. For a unit that has just switched, leave the other blank",
                first.Table,
                "ton0"
            );
            return units.WithColumn("ton0", _ => default).WithColumn("toff0", _ => default);
        }
        // Such as a workbook from AMS to which a unit was added.
        if (on.Concat(off).All(cell => cell.IsBlank || IsZero(cell)))
        {
            findings.Warn(
                first,
                "ton0",
                "ton0 and toff0 are both 0 for some units only, so those units count as having just switched; "
                    + "leave both blank where the history is not known"
            );
        }
        return units;
    }

    private static bool IsZero(Cell cell) => cell.NumberOr(double.NaN) == 0;

    /// <summary>A status multiplies pmin, so "no limit" becomes one that the rest of the system cannot reach.</summary>
    private static Table WithFiniteMinimum(Table units, CaseLayout layout)
    {
        Table? bySlot = layout.Find("UCSlotGen");
        if (!HasUnlimitedMinimum(units) && !HasUnlimitedMinimum(bySlot))
            return units;
        double capacity = SizeOf(units, "pmax").Sum() + SizeOf(bySlot, "pmax").DefaultIfEmpty().Max();
        double peakFactor = SizeOf(layout.Find("UCSlotLoad"), "sd").Append(1).Max();
        double demand = peakFactor * SizeOf(layout.Find("StaticLoad"), "p0").Sum();
        double lowest = -(capacity + demand);
        if (bySlot is not null)
            layout.Put(Limited(bySlot));
        return Limited(units);

        Table Limited(Table table)
        {
            Cell[] limits = table.Column("pmin");
            int first = Array.FindIndex(limits, IsUnlimited);
            if (first < 0)
                return table;
            FormattableString cause =
                $"-Inf is taken as {lowest:G6} p.u., all finite capacity and all load together, here and in later rows";
            layout.Findings.Warn(table.OriginOf(first), "pmin", FormattableString.Invariant(cause));
            return table.WithColumn("pmin", row => IsUnlimited(limits[row]) ? lowest : limits[row]);
        }
    }

    private static bool HasUnlimitedMinimum(Table? table) => Array.Exists(table?.Column("pmin") ?? [], IsUnlimited);

    private static bool IsUnlimited(Cell cell) => double.IsNegativeInfinity(cell.NumberOr(0));

    private static IEnumerable<double> SizeOf(Table? table, string column) =>
        (table?.Column(column) ?? []).Select(cell => Math.Abs(cell.NumberOr(0))).Where(double.IsFinite);
}
