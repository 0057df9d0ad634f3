using System.Globalization;
using UcTyped.Binding;

namespace UcTyped.CompilerServices;

// The kinds of axis. One that is computed runs the user's code, and is made anew when the routine is bound again.
public sealed partial class ModelBuilder
{
    /// <summary>The ids of an axis that is made by a count: 1, 2 and so on.</summary>
    public static IEnumerable<string> Numbered(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        ModelLimits.Require(count, "an axis");
        return Enumerable.Range(1, count).Select(number => number.ToString(CultureInfo.InvariantCulture));
    }

    /// <summary>Registers an axis over a table, or of the count that its attribute gives.</summary>
    public Axis<T> Axis<T>(string member)
        where T : struct, IIndex
    {
        var axis = (Axis<T>?)(_original ?? _earlier)?.FindAxis(member) ?? new Axis<T>(Info(member));
        return AddAxis<T, Axis<T>>(member, axis, new BindingStep([], binder => binder.BindAxis(axis)));
    }

    /// <summary>Registers an axis whose ids are made in code.</summary>
    public Axis<T> Axis<T>(string member, Func<IEnumerable<string>> ids)
        where T : struct, IIndex
    {
        var axis = (Axis<T>?)_original?.FindAxis(member) ?? new Axis<T>(Info(member)) { IsComputed = true };
        SubsetChecks.Add((axis, () => ids().SequenceEqual(axis.Ids)));
        return AddAxis<T, Axis<T>>(
            member,
            axis,
            new BindingStep([], _ => axis.BindIds([.. ids()])) { RunsUserCode = true }
        );
    }

    /// <summary>Registers a subset, after its parent.</summary>
    public Subset<T, TParent> Subset<T, TParent>(string member, Func<TParent, bool> includes)
        where T : struct, IIndex
        where TParent : struct, IIndex
    {
        var subset = (Subset<T, TParent>?)_original?.FindAxis(member)
            ?? new Subset<T, TParent>(Info(member)) { IsComputed = true };
        Axis<TParent> parent = AxisOf<TParent>();
        SubsetChecks.Add((subset, () => subset.IsPickedBy(parent, includes)));
        return AddAxis<T, Subset<T, TParent>>(
            member,
            subset,
            new BindingStep([parent], _ => subset.Select(parent, includes)) { RunsUserCode = true }
        );
    }

    /// <summary>Registers the pairs that a table lists, after the axes that they are of.</summary>
    public Pairs<T, TFirst, TSecond> Pairs<T, TFirst, TSecond>(string member)
        where T : struct, IIndex
        where TFirst : struct, IIndex
        where TSecond : struct, IIndex
    {
        Axis[] parts = [AxisOf<TFirst>(), AxisOf<TSecond>()];
        bool isComputed = Array.Exists(parts, part => part.IsComputed);
        var pairs = (Pairs<T, TFirst, TSecond>?)(_original ?? (isComputed ? null : _earlier))?.FindAxis(member)
            ?? new Pairs<T, TFirst, TSecond>(Info(member), parts) { IsComputed = isComputed };
        return AddAxis<T, Pairs<T, TFirst, TSecond>>(
            member,
            pairs,
            new BindingStep(parts, binder => pairs.Bind(binder.ReadPairs(pairs)))
        );
    }

    /// <summary>Registers the pairs that a test keeps, after the axes that they are of.</summary>
    public Pairs<T, TFirst, TSecond> Pairs<T, TFirst, TSecond>(string member, Func<TFirst, TSecond, bool> includes)
        where T : struct, IIndex
        where TFirst : struct, IIndex
        where TSecond : struct, IIndex
    {
        Axis[] parts = [AxisOf<TFirst>(), AxisOf<TSecond>()];
        var pairs = (Pairs<T, TFirst, TSecond>?)_original?.FindAxis(member)
            ?? new Pairs<T, TFirst, TSecond>(Info(member), parts) { IsComputed = true };
        SubsetChecks.Add((pairs, () => pairs.IsPickedBy(includes)));
        return AddAxis<T, Pairs<T, TFirst, TSecond>>(
            member,
            pairs,
            new BindingStep(parts, _ => pairs.Select(includes)) { RunsUserCode = true }
        );
    }

    private TAxis AddAxis<T, TAxis>(string member, TAxis axis, BindingStep step)
        where T : struct, IIndex
        where TAxis : Axis<T>
    {
        _axes[typeof(T)] = Axes[NameOf(member)] = axis;
        Steps.Add(step);
        return axis;
    }
}
