using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped.Solving.Scaling;

/// <summary>
/// The unit in which the solver measures each column, row and root of a square. Its tolerances are absolute, so what is
/// small gets a unit of its own size, and so does what is steep. Every unit is a power of two, which changes no digit,
/// and is 1 for ordinary sizes.
/// </summary>
internal sealed class Units
{
    // From this size on, a tolerance of 1e-6 is well inside the default gap.
    private const double Small = 1.0 / 16;

    // Smaller units would make coefficients that HiGHS drops, at 1e-9, where small and ordinary columns share a row.
    private const double SmallestUnit = 1.0 / (1 << 24);

    // A limit far below the demand is as good as zero, and is not the size of its row: the flow on a line that is
    // limited to nothing is still a difference of whole outputs. So no size counts as less than this share of the
    // demand's unit, and no row is steeper for it than susceptances make others.
    private const double LeastShare = 1.0 / 1024;

    // A larger unit loosens the tolerances, and a large limit often stands for none. So units rise above 1 only when
    // all that the equations demand is above Large, and then leave it at about LargeInItsUnit.
    private const double Large = 64;
    private const double LargeInItsUnit = 8;

    // The coefficients that an unbounded column can keep; susceptances are commonly in the hundreds.
    private const double LargestCoefficient = 1024;

    private readonly Magnitudes _magnitudes;
    private readonly SteepRows _steepRows;
    private readonly double _largestUnit;
    private readonly double _leastSize;

    public Units(Model model, RowSet rows)
    {
        _magnitudes = new Magnitudes(model, rows);
        Range[] families = RowsByFamily(model, rows);
        double[] demands = Array.ConvertAll(families, family => DemandOf(rows, family));
        double leastDemand = demands.Where(demand => demand > 0).DefaultIfEmpty().Min();
        _largestUnit = leastDemand > Large ? PowerOfTwoBelow(leastDemand / LargeInItsUnit) : 1;
        _leastSize = Math.Max(LeastShare * Math.Min(UnitFor(MainDemand(rows, families, demands)), 1), SmallestUnit);

        Rows = new double[rows.Count];
        for (int i = 0; i < families.Length; i++)
            ChooseRows(rows, families[i], demands[i]);
        Columns = ChooseColumns(model, rows);
        for (int row = 0; row < rows.Count; row++)
        {
            if (Rows[row] == 0)
                Rows[row] = OfSizelessRow(rows, row);
        }
        _steepRows = new SteepRows(model, _magnitudes, Columns);
        _steepRows.Level(rows, Rows);
        AreAllOne = !Rows.AsSpan().ContainsAnyExcept(1) && !Columns.AsSpan().ContainsAnyExcept(1);
    }

    public double[] Columns { get; }

    /// <summary>By position among the constraints.</summary>
    public double[] Rows { get; }

    public bool AreAllOne { get; }

    /// <summary>The unit of a row that is not among the constraints.</summary>
    public double OfRow(RowSet rows, int row)
    {
        double unit = _magnitudes.OfRow(rows, row) is > 0 and double size ? UnitOfSize(size) : OfSizelessRow(rows, row);
        return _steepRows.UnitOf(rows, row, unit);
    }

    /// <summary>
    /// The unit of the formula inside a square. Squaring doubles the digits lost, so even a modest size gets its own.
    /// </summary>
    public double OfRoot(ReadOnlySpan<int> columns, ReadOnlySpan<double> values)
    {
        double largest = 0;
        for (int k = 0; k < columns.Length; k++)
        {
            double size = _magnitudes[columns[k]];
            double unit = Columns[columns[k]];
            largest = Math.Max(largest, Math.Abs(values[k]) * (size > 0 ? Math.Min(size, unit) : unit));
        }
        return largest > 0 ? Math.Clamp(PowerOfTwoBelow(largest), _leastSize, _largestUnit) : 1;
    }

    private static double PowerOfTwoBelow(double size) => Math.ScaleB(1, Math.ILogB(size));

    private static double Median(List<double> values)
    {
        values.Sort();
        return values[values.Count / 2];
    }

    private static Range[] RowsByFamily(Model model, RowSet rows)
    {
        var families = new Range[model.Constraints.Length];
        int end = 0;
        for (int i = 0; i < families.Length; i++)
        {
            int start = end;
            while (end < rows.Count && rows.Keys[end] < model.Constraints[i].Offset + model.Constraints[i].Size)
                end++;
            families[i] = start..end;
        }
        return families;
    }

    private double UnitFor(double size) =>
        size < Small
            ? Math.Max(PowerOfTwoBelow(size), SmallestUnit)
            : Math.Clamp(PowerOfTwoBelow(size), 1, _largestUnit);

    private double UnitOfSize(double size) => UnitFor(Math.Max(size, _leastSize));

    private bool IsBalance(RowSet rows, int row) =>
        rows.Senses[row] == Sense.Equal
        && rows.ColumnsOf(row).Length > 1
        && _magnitudes.HasContinuous(rows.ColumnsOf(row));

    /// <summary>The largest right-hand side among a family's equations, such as the largest load.</summary>
    private double DemandOf(RowSet rows, Range family)
    {
        double demand = 0;
        for (int row = family.Start.Value; row < family.End.Value; row++)
        {
            if (IsBalance(rows, row))
                demand = Math.Max(demand, Math.Abs(rows.Rhs[row]));
        }
        return demand;
    }

    /// <summary>The demand of the family with the longest equation, which is the one that ties most together.</summary>
    private double MainDemand(RowSet rows, Range[] families, double[] demands)
    {
        (int Length, double Demand) main = (0, SmallestUnit);
        for (int i = 0; i < families.Length; i++)
        {
            for (int row = families[i].Start.Value; demands[i] > 0 && row < families[i].End.Value; row++)
            {
                if (rows.ColumnsOf(row).Length > main.Length && IsBalance(rows, row))
                    main = (rows.ColumnsOf(row).Length, demands[i]);
            }
        }
        return main.Demand;
    }

    /// <summary>Leaves zero for a row in which nothing has a known size.</summary>
    private void ChooseRows(RowSet rows, Range family, double demand)
    {
        List<double> balanceSizes = [];
        for (int row = family.Start.Value; row < family.End.Value; row++)
        {
            double size = _magnitudes.OfRow(rows, row);
            Rows[row] = size > 0 ? UnitOfSize(size) : 0;
            if (size > 0 && IsBalance(rows, row))
                balanceSizes.Add(size);
        }
        if (balanceSizes.Count == 0)
            return;

        // Equations that are tied by unbounded columns, as a network's are by its angles, are added to each other when
        // those are substituted out, so they share one unit. A demand far below their terms is not their size.
        double typical = Median(balanceSizes);
        double shared = UnitOfSize(demand > 0 ? Math.Max(demand, typical / LargestCoefficient) : balanceSizes[^1]);
        for (int row = family.Start.Value; row < family.End.Value; row++)
        {
            if (IsBalance(rows, row))
                Rows[row] = _magnitudes.HasUnbounded(rows.ColumnsOf(row)) ? shared : Math.Min(Rows[row], shared);
        }
    }

    private double[] ChooseColumns(Model model, RowSet rows)
    {
        double[] steepest = SteepestCoefficients(model, rows);
        double[] units = new double[model.ColumnCount];
        foreach (Variable variable in model.Variables)
        {
            List<double> sizeless = [];
            for (int column = variable.Offset; column < variable.Offset + variable.Size; column++)
            {
                if (Magnitudes.IsKnown(_magnitudes[column]))
                    units[column] = UnitOfSize(_magnitudes[column]);
                else if (steepest[column] > 0)
                    sizeless.Add(steepest[column]);
            }
            // Columns of no known size share the unit that gives them ordinary coefficients.
            double typical = sizeless.Count > 0 ? Median(sizeless) : 1;
            bool isOrdinary = typical is > Small and < LargestCoefficient;
            double shared = isOrdinary ? 1 : UnitFor(1 / typical);
            units.AsSpan(variable.Offset, variable.Size).Replace(0, shared);
        }
        return units;
    }

    /// <summary>Each column's largest coefficient in the rows that have a unit, measured in that unit.</summary>
    private double[] SteepestCoefficients(Model model, RowSet rows)
    {
        double[] steepest = new double[model.ColumnCount];
        for (int row = 0; row < rows.Count; row++)
        {
            for (int k = rows.Starts[row]; Rows[row] > 0 && k < rows.Starts[row + 1]; k++)
                steepest[rows.Columns[k]] = Math.Max(steepest[rows.Columns[k]], Math.Abs(rows.Values[k]) / Rows[row]);
        }
        return steepest;
    }

    private double OfSizelessRow(RowSet rows, int row)
    {
        double largest = 0;
        for (int k = rows.Starts[row]; k < rows.Starts[row + 1]; k++)
            largest = Math.Max(largest, Math.Abs(rows.Values[k]) * Columns[rows.Columns[k]]);
        return largest > 0 ? UnitFor(largest) : 1;
    }
}
