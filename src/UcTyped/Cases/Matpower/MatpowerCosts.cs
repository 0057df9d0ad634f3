namespace UcTyped.Cases;

/// <summary>Turns mpc.gencost into the tables GCost and PiecewiseCost.</summary>
internal static class MatpowerCosts
{
    private const int Piecewise = 1;
    private const int Polynomial = 2;
    private const int CountColumn = 4;

    public static void Add(MatlabValue costs, int generators, double baseMva, TableDrafts tables, FileFindings findings)
    {
        var start = new RowOrigin(null, costs.Name, costs.Line);
        if (costs.Rows.Count < generators)
        {
            findings.Error(start, null, $"there are {costs.Rows.Count} rows for {generators} generators");
        }
        else if (costs.Rows.Count != generators && costs.Rows.Count != 2 * generators)
        {
            findings.Warn(
                start,
                null,
                $"there are {costs.Rows.Count} rows for {generators} generators; only the first {generators} are read"
            );
        }

        // Rows past the last generator price reactive power.
        for (int i = 0; i < Math.Min(generators, costs.Rows.Count); i++)
        {
            var row = new MatpowerRow(costs, i, findings);
            double model = row.Optional(1);
            double count = row.Optional(CountColumn);
            double needed = CountColumn + (model == Piecewise ? 2 * count : count);
            if (model is not (Piecewise or Polynomial))
            {
                findings.Error(row.Origin, "MODEL", "the model is 1 (piecewise linear) or 2 (polynomial)");
            }
            else if (count < 0 || !double.IsInteger(count))
            {
                findings.Error(row.Origin, "NCOST", "a whole number that is not negative is required");
            }
            else if (needed > row.Width)
            {
                findings.Error(
                    row.Origin,
                    "NCOST",
                    $"the row has {row.Width} values, but NCOST = {(Cell)count} needs {(Cell)needed}"
                );
            }
            else
            {
                AddRow(row, model == Piecewise, (int)count, baseMva, tables, findings);
            }
        }
    }

    private static void AddRow(
        MatpowerRow row,
        bool isPiecewise,
        int count,
        double baseMva,
        TableDrafts tables,
        FileFindings findings
    )
    {
        string generator = $"G{row.Index + 1}";
        double Coefficient(int degree) =>
            isPiecewise || degree >= count ? 0 : row.Required(CountColumn + count - degree, "COST");

        if (
            Enumerable.Range(0, count).LastOrDefault(degree => degree > 2 && Coefficient(degree) != 0)
            is > 0
                and int highest
        )
        {
            findings.Error(row.Origin, "COST", $"the polynomial has degree {highest}; costs up to degree 2 are read");
        }
        tables["GCost"]
            .Add(
                row.Origin,
                ("gen", generator),
                ("c2", Coefficient(2) * baseMva * baseMva),
                ("c1", Coefficient(1) * baseMva),
                ("c0", Coefficient(0)),
                ("csu", row.Required(2, "STARTUP")),
                ("csd", row.Required(3, "SHUTDOWN"))
            );
        for (int point = 0; isPiecewise && point < count; point++)
        {
            int column = CountColumn + 1 + (2 * point);
            tables["PiecewiseCost"]
                .Add(
                    row.Origin,
                    ("gen", generator),
                    ("p", row.Required(column, "COST") / baseMva),
                    ("cost", row.Required(column + 1, "COST"))
                );
        }
    }
}
