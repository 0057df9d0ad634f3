using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Search;

/// <summary>Chooses the integer columns to fix so that the MIP that remains is small and likely to hold a good solution.</summary>
internal static class Neighbourhood
{
    /// <summary>
    /// Fixes the columns that are whole in the relaxation and agree with the best solution, but not those within
    /// <paramref name="reach"/> places, along their variable's last axis, of one that is not.
    /// </summary>
    public static List<(int Column, double Value)> Around(FullModel full, ReducedLp reduced, double[] relaxed, double[]? best, int reach)
    {
        List<(int, double)> fixings = [];
        foreach (Variable variable in full.Model.Variables.Where(variable => variable.IsInteger && !variable.Declaration.Implied))
        {
            int length = variable.AxisArray.Length < 2 ? 1 : variable.AxisArray[^1].Count;
            for (int flat = 0; flat < variable.Size; flat++)
            {
                (int column, int place) = (variable.Offset + flat, flat % length);
                bool isSettled = reduced.Numbering[column] >= 0;
                for (int near = Math.Max(place - reach, 0); isSettled && near <= Math.Min(place + reach, length - 1); near++)
                    isSettled = IsSettled(column + near - place);
                if (isSettled)
                    fixings.Add((reduced.Numbering[column], Math.Round(relaxed[column])));
            }
        }
        return fixings;

        bool IsSettled(int column) => Tolerance.IsWhole(relaxed[column]) && (best is null || best[column] == Math.Round(relaxed[column]));
    }
}
