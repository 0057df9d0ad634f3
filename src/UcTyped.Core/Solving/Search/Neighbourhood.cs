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
    public static List<Fixing> Around(FullModel full, double[] relaxed, double[]? best, int reach, bool freesSwitches)
    {
        List<Fixing> fixings = [];
        foreach (Variable variable in full.Model.Variables.Where(variable => variable.IsInteger && !variable.Declaration.Implied))
        {
            int length = variable.AxisArray.Length < 2 ? 1 : variable.AxisArray[^1].Count;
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

        bool IsSettled(int column) => Tolerance.IsWhole(relaxed[column]) && (best is null || best[column] == Math.Round(relaxed[column]));

        bool Switches(int column) => Math.Round(relaxed[column]) != Math.Round(relaxed[column + 1]);
    }
}
