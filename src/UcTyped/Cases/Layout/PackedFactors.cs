namespace UcTyped.Cases;

/// <summary>
/// Unpacks the column sd of AMS 1.0, in which one cell lists a slot's factors in the order of the Area table.
/// </summary>
internal static class PackedFactors
{
    public const string NoFactors = "there is no column sd, so every load factor is 1";

    public static Table Unpack(Table slots, Table areas, FileFindings findings)
    {
        Cell[] areaIds = areas.Column("idx");
        Cell[] slotIds = slots.Column("idx");
        Cell[] packed = slots.Column("sd");
        if (slots.IndexOf("sd") < 0)
        {
            findings.Warn(NoFactors, slots.Name);
        }
        else if (SlotOrder.IsShuffled(areas, "uid") || (areas.IndexOf("uid") < 0 && SlotOrder.IsShuffled(areas, "idx")))
        {
            findings.Warn(
                $"the rows are not in the order of their numbers; "
                    + $"the factors in {slots.Name} follow the rows as they stand",
                areas.OriginOf(0).Table
            );
        }

        List<Cell[]> rows = [];
        List<RowOrigin> origins = [];
        HashSet<string> seen = [];
        // The routine reports a blank or repeated slot id once, at the slot itself.
        foreach (
            int row in slots
                .Rows()
                .Where(row => !packed[row].IsBlank && !slotIds[row].IsBlank && seen.Add(slotIds[row].Id))
        )
        {
            RowOrigin origin = slots.OriginOf(row);
            string text = packed[row].ToString().Trim().TrimStart('[', '(').TrimEnd(']', ')', ',', ';', ' ');
            // Semicolons between the factors leave the comma free to be a decimal mark.
            string[] factors =
                text.Contains(';') ? text.Replace(',', '.').Split(';')
                : text.Contains(',') ? text.Split(',')
                : text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (factors.Length != areaIds.Length)
            {
                string hint =
                    factors.Length > areaIds.Length && !text.Contains('.') && !text.Contains(';')
                        ? "; write decimals with a point"
                        : "";
                findings.Error(
                    origin,
                    "sd",
                    $"{FileFindings.Quote(text)} has {Count(factors.Length, "factor")}, "
                        + $"but the case has {Count(areaIds.Length, "area")}{hint}"
                );
                continue;
            }
            findings.Reserve(slots.Name, factors.Length, 3);
            for (int area = 0; area < factors.Length; area++)
            {
                if (!((Cell)factors[area]).TryGetNumber(out double factor))
                {
                    findings.Error(
                        origin,
                        "sd",
                        $"factor {area + 1}, {FileFindings.Quote(factors[area])}, is not a number"
                    );
                    continue;
                }
                rows.Add([areaIds[area], slotIds[row], factor]);
                origins.Add(origin);
            }
        }
        return new Table("UCSlotLoad", ["area", "slot", "sd"], [.. rows], [.. origins]);
    }

    private static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";
}
