using System.Runtime.InteropServices;

namespace UcTyped.Solving.Sketching;

/// <summary>A line over a slot's level, below which the cost of one column cannot lie.</summary>
internal readonly record struct CostLine(int Slot, int Column, double Slope, double Intercept);

/// <summary>Adds up each slot's columns of cost to one curve. Each column is on its highest line, or at 0.</summary>
internal static class CostCurves
{
    public static void Fit(OutlineSlot[] slots, List<CostLine> lines)
    {
        lines.Sort(
            (a, b) =>
                a.Slot != b.Slot ? a.Slot - b.Slot
                : a.Column != b.Column ? a.Column - b.Column
                : a.Slope.CompareTo(b.Slope)
        );
        ReadOnlySpan<CostLine> rest = CollectionsMarshal.AsSpan(lines);
        List<double> bends = [];
        for (int t = 0; t < slots.Length; t++)
        {
            int count = 0;
            while (count < rest.Length && rest[count].Slot == t)
                count++;
            Fit(slots[t], rest[..count], bends);
            rest = rest[count..];
        }
    }

    private static void Fit(OutlineSlot slot, ReadOnlySpan<CostLine> lines, List<double> bends)
    {
        double most = Math.Max(Math.Max(slot.Most, slot.MostAtStart), slot.Least);
        bends.Clear();
        for (int i = 0; i < lines.Length; i++)
        {
            CostLine below = i > 0 && lines[i - 1].Column == lines[i].Column ? lines[i - 1] : default;
            double crossing = (below.Intercept - lines[i].Intercept) / (lines[i].Slope - below.Slope);
            if (
                crossing > slot.Least + Tolerance.Feasibility
                && crossing < most - Tolerance.Feasibility
                && !bends.Contains(crossing)
            )
            {
                bends.Add(crossing);
            }
        }
        if (most > slot.Least)
            bends.Add(most);
        bends.Sort();
        slot.CostAtLeast = CostAt(lines, slot.Least);
        slot.Curve = new CostPiece[bends.Count];
        for (int i = 0; i < bends.Count; i++)
        {
            double begin = i == 0 ? slot.Least : bends[i - 1];
            slot.Curve[i] = new CostPiece(
                bends[i],
                (CostAt(lines, bends[i]) - CostAt(lines, begin)) / (bends[i] - begin)
            );
        }
    }

    private static double CostAt(ReadOnlySpan<CostLine> lines, double level)
    {
        double total = 0;
        double highest = 0;
        for (int i = 0; i < lines.Length; i++)
        {
            highest = Math.Max(highest, lines[i].Intercept + (lines[i].Slope * level));
            if (i + 1 < lines.Length && lines[i + 1].Column == lines[i].Column)
                continue;
            total += highest;
            highest = 0;
        }
        return total;
    }
}
