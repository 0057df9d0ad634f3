using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Search;

/// <summary>Chooses the integer columns to fix so that what remains is small and likely to hold a good solution.</summary>
internal static class Neighbourhood
{
    /// <summary>Fixes the columns that are whole in the relaxation and agree with the best solution, except near those that are not.</summary>
    /// <param name="full">The model.</param>
    /// <param name="relaxed">The relaxation's solution.</param>
    /// <param name="best">The best solution, if any.</param>
    /// <param name="reach">How many places on either side, along a variable's last axis, stay free.</param>
    /// <param name="freesSwitches">Whether the places beside a change of value stay free too, so that a start or a stop can move.</param>
    public static List<Fixing> Around(FullModel full, double[] relaxed, double[]? best, int reach, bool freesSwitches, bool[]? moved = null)
    {
        List<Fixing> fixings = [];
        foreach (Variable variable in Decisions(full))
        {
            int length = Length(variable);
            for (int flat = 0; flat < variable.Size; flat++)
            {
                (int column, int place) = (variable.Offset + flat, flat % length);
                bool isSettled = !freesSwitches || !((place > 0 && Switches(column - 1)) || (place < length - 1 && Switches(column)));
                for (int near = Math.Max(place - reach, 0); isSettled && near <= Math.Min(place + reach, length - 1); near++)
                    isSettled = IsSettled(column + near - place);
                if (isSettled)
                    fixings.Add(new Fixing(column, Math.Round(relaxed[column]) + 0.0));
            }
        }
        return fixings;

        bool IsSettled(int column) => moved?[column] != true && Tolerance.IsWhole(relaxed[column]) && (best is null || best[column] == Math.Round(relaxed[column]));

        bool Switches(int column) => Math.Round(relaxed[column]) != Math.Round(relaxed[column + 1]);
    }

    /// <summary>Fixes the best solution outside a window of places along each variable's last axis.</summary>
    public static List<Fixing> OutsideWindow(FullModel full, double[] best, int first, int count) =>
    [
        .. from variable in Decisions(full)
           from flat in Enumerable.Range(0, variable.Size)
           where (uint)((flat % Length(variable)) - first) >= (uint)count
           select new Fixing(variable.Offset + flat, best[variable.Offset + flat]),
    ];

    /// <summary>The number of places along the longest last axis.</summary>
    public static int Horizon(FullModel full) => Decisions(full).Select(Length).DefaultIfEmpty(1).Max();

    /// <summary>How far the best solution is from the relaxation's at each place.</summary>
    public static double[] Disagreement(FullModel full, double[] relaxed, double[] best)
    {
        double[] sums = new double[Horizon(full)];
        foreach (Variable variable in Decisions(full))
        {
            for (int flat = 0; flat < variable.Size; flat++)
                sums[flat % Length(variable)] += Math.Abs(relaxed[variable.Offset + flat] - best[variable.Offset + flat]);
        }
        return sums;
    }

    private static IEnumerable<Variable> Decisions(FullModel full) => full.Model.Variables.Where(variable => variable.IsInteger && !variable.Declaration.Implied && variable.Size > 0);

    private static int Length(Variable variable) => variable.AxisArray.Length < 2 ? 1 : variable.AxisArray[^1].Count;
}
