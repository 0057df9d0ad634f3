using UcTyped.Binding;
using UcTyped.CompilerServices;

namespace UcTyped.Auditing;

/// <summary>
/// Tells whether the rows depend on some values, by disturbing those in a replica and writing the rows again. That
/// holds through services, overrides and fallbacks that are read and then dropped.
/// </summary>
/// <param name="model">The routine's own model, which is never changed.</param>
/// <param name="replicate">Makes the replica, when it is first needed.</param>
internal sealed class Effects(Model model, Func<Model> replicate)
{
    // One rises and one falls, since a value may count only on one side of a limit. Both differ from any value.
    private static readonly Func<double, double>[] Disturbances =
    [
        value => double.IsFinite(value) ? (2 * Math.Abs(value)) + 1 : 1,
        value => value == 0 ? -1 : 0,
    ];

    public Model Replica => field ??= replicate();

    private RowPrints Prints => field ??= new RowPrints(Replica);

    private Readers Readers => model.Info.Readers;

    /// <summary>Whether all the rows that may read a member are stored ones, so that it can be tried.</summary>
    public bool CanTry(TrackedMember member) =>
        !Array.Exists(model.Pooled, family => family.Size > 0 && Readers.Of(family.Info).MayUse(member.Info));

    /// <summary>Whether the rows are the same whatever these values of a parameter or a service are.</summary>
    public bool AreIdle(TrackedMember member, int[] flats) => Matter(member, flats) == false;

    /// <summary>The optional parameters without any one of which these values would matter.</summary>
    public Parameter[] Shadows(TrackedMember member, int[] flats)
    {
        RowFamily[] families = FamiliesReading(member);
        return Array.FindAll(Replica.Parameters, other =>
            other.IsOptional
            && other.Info != member.Info
            && IsGivenFor(other, member, flats)
            && Array.Exists(families, family => Readers.Of(family.Info).MayUse(other.Info))
            && With(other, [.. other.Data.Select(_ => double.NaN)], () => Matter(member, flats) == true)
        );
    }

    /// <summary>Whether a parameter has a value for one of these elements, or any value if it is over others.</summary>
    private static bool IsGivenFor(Parameter optional, TrackedMember member, int[] flats)
    {
        if (optional.AxisArray is not [Axis axis, ..] || axis != member.AxisArray.FirstOrDefault())
            return optional.Data.AsSpan().ContainsAnyExcept(double.NaN);

        int length = optional.Size / axis.Count;
        return flats
            .Select(flat => member.PositionOn(0, flat))
            .Distinct()
            .Any(element => optional.Data.AsSpan(element * length, length).ContainsAnyExcept(double.NaN));
    }

    private static IEnumerable<double[]> Trials(Parameter parameter, int[] flats)
    {
        double[] current = parameter.Data;
        if (Array.Exists(flats, parameter.IsEdited))
            yield return Changed(flat => parameter.Loaded[flat]);
        foreach (Func<double, double> change in Disturbances)
            yield return Changed(flat => change(current[flat]));

        double[] Changed(Func<int, double> valueAt)
        {
            double[] values = [.. current];
            foreach (int flat in flats)
                values[flat] = valueAt(flat);
            return values;
        }
    }

    private static bool With(Parameter parameter, double[] values, Func<bool> test)
    {
        double[] current = parameter.Data;
        parameter.Swap(values);
        bool holds = test();
        parameter.Swap(current);
        return holds;
    }

    private static bool With(Service service, int[] flats, Func<double, double> change, Func<bool> test)
    {
        try
        {
            service.Disturb(flats, change);
            return test();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // It cannot be computed on this data, and the rows were written without it.
            return false;
        }
        finally
        {
            service.Invalidate();
        }
    }

    private RowFamily[] FamiliesReading(TrackedMember member) =>
        [.. Replica.Stored.Concat(Replica.Objectives).Where(family => Readers.Of(family.Info).MayUse(member.Info))];

    /// <summary>Null if the rows cannot be written even as they are.</summary>
    private bool? Matter(TrackedMember member, int[] flats)
    {
        IndexedMember twin = Replica.Find(member.Info.Key)!;
        RowFamily[] families = FamiliesReading(member);
        int?[] prints = Array.ConvertAll(families, Prints.Of);
        if (prints.Contains(null))
            return null;

        return twin is Parameter parameter
            ? Trials(parameter, flats).Any(values => With(parameter, values, HaveChanged))
            : Array.Exists(Disturbances, change => With((Service)twin, flats, change, HaveChanged));

        bool HaveChanged() => families.Where((family, i) => Prints.Of(family) != prints[i]).Any();
    }
}
