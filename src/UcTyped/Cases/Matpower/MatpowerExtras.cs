namespace UcTyped.Cases;

/// <summary>
/// Keeps the fields that no routine reads as tables: mpc.dcline becomes mpc_dcline, with columns c1, c2 and so on.
/// </summary>
internal static class MatpowerExtras
{
    public static IEnumerable<Table> Keep(Dictionary<string, MatlabValue> fields, FileFindings findings)
    {
        HashSet<string> warned = [];
        HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
        foreach ((string field, MatlabValue value) in fields.Where(field => field.Value.Rows.Count > 0))
        {
            if (Describe(field.Split('.')[0]) is { } feature && warned.Add(feature))
            {
                findings.Warn(
                    new RowOrigin(null, value.Name, value.Line),
                    null,
                    $"{feature} are not modelled, so the results can differ from MATPOWER's"
                );
            }
            string name = $"mpc_{field.Replace('.', '_')}";
            // MATLAB tells mpc.N from mpc.n; tables do not.
            while (!names.Add(name))
                name += $"_{value.Line}";
            int width = value.Rows.Max(row => row.Length);
            int[] rows = [.. Enumerable.Range(0, value.Rows.Count).Where(row => !Header.IsEmpty(value.Rows[row]))];
            findings.Reserve(value.Name, rows.Length, width);
            yield return new Table(
                name,
                [.. Enumerable.Range(1, width).Select(column => $"c{column}")],
                Array.ConvertAll(rows, row => value.Rows[row]),
                Array.ConvertAll(rows, value.OriginOf)
            );
        }
    }

    /// <summary>What a field adds to MATPOWER's optimisation; null for one that only describes the case.</summary>
    private static string? Describe(string field) =>
        field switch
        {
            "dclinecost" => "the costs of DC lines",
            "busdc" or "convdc" or "branchdc" => "DC grids",
            "reserves" => "zonal reserves",
            "if" => "interface flow limits",
            "softlims" => "soft limits",
            "storage" => "storage units",
            "switch" => "switches",
            "A" or "l" or "u" => "user constraints",
            "N" or "Cw" or "H" or "fparm" => "user costs",
            _ => null,
        };
}
