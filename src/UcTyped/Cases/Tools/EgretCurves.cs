using System.Text.Json;

namespace UcTyped.Cases;

/// <summary>The cost or fuel curve of a unit of Egret in each slot, as points.</summary>
internal sealed class EgretCurves
{
    // As a share of the slope: a smaller fall is rounding.
    private const double SlopeTolerance = 1e-9;

    private readonly Series _lowest;
    private readonly Series _highest;
    private readonly Func<double, double, (double Mw, double Amount)[]>[] _curves;

    public EgretCurves(ToolRecord unit, string key, Series lowest, Series highest)
    {
        _lowest = lowest;
        _highest = highest;
        JsonElement given = unit[key] ?? throw unit.Fatal(key, "a value is required");
        _curves = Array.ConvertAll(unit.SlotValues(given, key) ?? [given], curve => Read(unit.Part(curve), key));
    }

    public (double Mw, double Amount)[] In(int slot) =>
        _curves[_curves.Length == 1 ? 0 : slot](_lowest[slot], _highest[slot]);

    /// <summary>The segments that reach between two limits, or the nearest one if none does.</summary>
    private static (double Mw, double Amount)[] Cut((double Mw, double Amount)[] points, double least, double most)
    {
        int first = 0;
        while (first + 2 < points.Length && points[first + 1].Mw <= least)
            first++;
        int last = points.Length - 1;
        while (last - 1 > first && points[last - 1].Mw >= most)
            last--;
        return points[first..(last + 1)];
    }

    private static bool IsConvex((double Mw, double Amount)[] points)
    {
        double before = double.NegativeInfinity;
        for (int k = 1; k < points.Length; k++)
        {
            double width = points[k].Mw - points[k - 1].Mw;
            double slope = (points[k].Amount - points[k - 1].Amount) / width;
            if (width <= 0 || slope < before - (SlopeTolerance * Math.Abs(before)))
                return false;
            before = slope;
        }
        return true;
    }

    /// <summary>
    /// A curve's points between two limits. Egret replaces a polynomial by two segments of equal width.
    /// </summary>
    private Func<double, double, (double, double)[]> Read(ToolRecord curve, string key)
    {
        string type = curve.Text(curve.KeyAmong("cost_curve_type", "fuel_curve_type"), isRequired: false).Id;
        if (type is "" or "piecewise")
            return Piecewise(curve, key);
        ToolRecord terms = curve.Part(curve["values"] ?? default);
        double constant = terms.Number("0", 0);
        double linear = terms.Number("1", 0);
        double square = terms.Number("2", 0);
        if (type != "polynomial" || terms.Unread.Any())
            curve.Refuse(key, "a curve that is neither piecewise nor a polynomial of degree 2 at most");
        return (least, most) =>
            Array.ConvertAll([least, (least + most) / 2, most], mw =>
                (mw, constant + (linear * mw) + (square * mw * mw))
            );
    }

    /// <summary>
    /// Egret judges a curve only between the unit's limits. As much is kept as is convex, so that the curve is the same
    /// in every slot if it can be, and an edit of the limits still finds it.
    /// </summary>
    private Func<double, double, (double, double)[]> Piecewise(ToolRecord curve, string key)
    {
        (double Mw, double Amount)[] points = [.. curve.Points("values").Distinct()];
        if (points.Length == 0)
            curve.Warn(key, "the curve has no points, so it counts as 0");
        (double Mw, double Amount)[] kept = IsConvex(points) ? points : Cut(points, _lowest.Lowest, _highest.Highest);
        return IsConvex(kept) ? (_, _) => kept : (least, most) => Cut(points, least, most);
    }
}
