using System.Globalization;
using System.Text;
using UcTyped.Routines;

namespace UcTyped.Reports;

/// <summary>Words and numbers for people, the same in every locale.</summary>
internal static class Wording
{
    public static string Number(double value, int decimals = 1) =>
        double.IsFinite(value)
            ? (Math.Round(value, decimals) + 0.0).ToString(
                Math.Abs(value) < 1e15 ? $"N{decimals}" : "G6",
                CultureInfo.InvariantCulture
            )
            : "unknown";

    /// <summary>Six significant digits at most, for a number of unknown size.</summary>
    public static string Short(double value) =>
        Math.Abs(value) switch
        {
            < 1e-9 => "0",
            >= 1e5 or double.NaN => Number(value, 0),
            >= 1000 => value.ToString("#,0.##", CultureInfo.InvariantCulture),
            _ => value.ToString("G6", CultureInfo.InvariantCulture),
        };

    /// <summary>MW or MWh to a tenth, unless that would hide a small amount.</summary>
    public static string Amount(double value) => Short(Math.Round(value, Math.Abs(value) < 1 ? 4 : 1));

    public static string Percent(double share, int decimals = 1) =>
        double.IsFinite(share) ? $"{Number(100 * share, decimals)}%" : "unknown";

    public static string Gap(double gap) =>
        gap is > 1e-9 and < 5e-7 ? "below 0.0001%" : Percent(gap, gap < 0.01 ? 4 : 2);

    public static string Count(int count, string one, string? many = null) =>
        $"{Number(count, 0)} {(count == 1 ? one : many ?? one + "s")}";

    public static string Status(RoutineResult result) => Status(result.Status, result.HasSolution, result.Bound);

    public static string Status(SolveStatus status, bool hasSolution, double bound) =>
        (status, hasSolution) switch
        {
            (SolveStatus.Optimal, _) => "optimal",
            (SolveStatus.Feasible, _) when double.IsFinite(bound) => "feasible: the gap asked for was not reached",
            (SolveStatus.Feasible, _) => "feasible: nothing is proven about its cost",
            (SolveStatus.Infeasible, true) => "infeasible: this schedule breaks a constraint",
            (SolveStatus.Infeasible, false) => "infeasible: no schedule meets every constraint",
            (SolveStatus.Unbounded, _) => "unbounded: the cost has no lower limit",
            (SolveStatus.TimeLimit, true) => "time limit: this is the best schedule found",
            (SolveStatus.TimeLimit, false) => "time limit: no schedule was found in time",
            (_, true) => "cancelled: this is the best schedule found",
            (_, false) => "cancelled before a schedule was found",
        };

    public static string Prices(RoutineResult result) =>
        result.PriceKind switch
        {
            PriceKind.Fixed => "the prices of the fixed commitment",
            PriceKind.Relaxed => "the prices of the LP relaxation",
            _ when double.IsNaN(result.HullGap) => "convex-hull prices",
            _ => $"convex-hull prices, "
                + $"whose bound of {Number(result.HullBound, 2)} $ is within {Gap(result.HullGap)} of exact",
        };

    /// <summary>The size of a case, such as <c>5 buses, 6 lines, 5 units, 24 slots of 1 h</c>.</summary>
    public static string Size(UC uc) =>
        $"{Count(uc.Buses.Count, "bus", "buses")}, {Count(uc.Lines.Count, "line")}, "
        + $"{Count(uc.Gens.Count, "unit")}, {Count(uc.Slots.Count, "slot")} of {Lengths(uc)} h";

    /// <summary>The kinds of cost that are not zero, with <c>noLoadCost</c> as "no load".</summary>
    public static (string Kind, double Cost)[] Costs(RoutineResult result) =>
        [
            .. result
                .Costs.Where(cost =>
                    Math.Abs(cost.Value) >= Math.Min(0.005, 1e-6 * Math.Abs(result.Objective)) && cost.Value != 0
                )
                .Select(cost => (KindOfCost(cost.Key), cost.Value)),
        ];

    /// <summary>A text cut in the middle, since ids often differ only at their ends.</summary>
    public static string Shorten(string text, int length, string gap = "…")
    {
        if (text.Length <= length)
            return text;
        int tail = (length - gap.Length) / 2;
        int head = length - gap.Length - tail;
        head -= head > 0 && char.IsHighSurrogate(text[head - 1]) ? 1 : 0;
        tail -= tail > 0 && char.IsLowSurrogate(text[^tail]) ? 1 : 0;
        return text[..head] + gap + text[^tail..];
    }

    private static string Lengths(UC uc)
    {
        double[] hours = new SlotCalendar(uc).Hours;
        return hours.Min() == hours.Max() ? Short(hours[0]) : $"{Short(hours.Min())} to {Short(hours.Max())}";
    }

    private static string KindOfCost(string name)
    {
        string stem = name.Length > 4 && name.EndsWith("Cost", StringComparison.Ordinal) ? name[..^4] : name;
        var words = new StringBuilder();
        for (int i = 0; i < stem.Length; i++)
        {
            bool startsWord =
                i > 0
                && i + 1 < stem.Length
                && char.IsUpper(stem[i])
                && char.IsLower(stem[i - 1])
                && char.IsLower(stem[i + 1]);
            words.Append(startsWord ? $" {char.ToLowerInvariant(stem[i])}" : stem[i].ToString());
        }
        return words.ToString();
    }
}
