using UcTyped.Binding;
using UcTyped.CompilerServices;

namespace UcTyped;

/// <summary>
/// What a report reads beside a result's values: the data that was solved, and what a routine derives from it.
/// </summary>
public static class RoutineReading
{
    /// <summary>
    /// A copy of the routine with the parameters that were solved, whatever has happened to the original since.
    /// </summary>
    /// <typeparam name="TRoutine">The routine's class, or a base of it.</typeparam>
    /// <exception cref="InvalidCastException">The result is of another routine.</exception>
    public static TRoutine AsSolved<TRoutine>(this RoutineResult result)
        where TRoutine : Routine
    {
        ArgumentNullException.ThrowIfNull(result);
        return (TRoutine)result.Store.Replay();
    }

    /// <summary>
    /// Reads a service with no index by its C# name, even a protected one. The function follows later edits.
    /// </summary>
    /// <exception cref="KeyNotFoundException">The routine has no service of this name and these types.</exception>
    public static Func<TValue> FindService<TValue>(this Routine routine, string name)
    {
        Func<Service<TValue>> service = Find<TValue>(routine, name, []);
        return () => service().Value;
    }

    /// <summary>
    /// Reads a service over one axis by its C# name, even a protected one. The function follows later edits.
    /// </summary>
    /// <exception cref="KeyNotFoundException">The routine has no service of this name and these types.</exception>
    public static Func<T, TValue> FindService<T, TValue>(this Routine routine, string name)
        where T : struct, IIndex
    {
        Func<Service<TValue>> service = Find<TValue>(routine, name, [typeof(Axis<T>)]);
        return index => service()[index.Index];
    }

    /// <summary>
    /// Reads a service over two axes by its C# name, even a protected one. The function follows later edits.
    /// </summary>
    /// <exception cref="KeyNotFoundException">The routine has no service of this name and these types.</exception>
    public static Func<T1, T2, TValue> FindService<T1, T2, TValue>(this Routine routine, string name)
        where T1 : struct, IIndex
        where T2 : struct, IIndex
    {
        Func<Service<TValue>> service = Find<TValue>(routine, name, [typeof(Axis<T1>), typeof(Axis<T2>)]);
        return (first, second) => service()[first.Index, second.Index];
    }

    /// <summary>
    /// Reads a service over three axes by its C# name, even a protected one. The function follows later edits.
    /// </summary>
    /// <exception cref="KeyNotFoundException">The routine has no service of this name and these types.</exception>
    public static Func<T1, T2, T3, TValue> FindService<T1, T2, T3, TValue>(this Routine routine, string name)
        where T1 : struct, IIndex
        where T2 : struct, IIndex
        where T3 : struct, IIndex
    {
        Func<Service<TValue>> service = Find<TValue>(
            routine,
            name,
            [typeof(Axis<T1>), typeof(Axis<T2>), typeof(Axis<T3>)]
        );
        return (first, second, third) => service()[first.Index, second.Index, third.Index];
    }

    /// <inheritdoc cref="FindService{T, TValue}"/>
    public static Func<T1, T2, T3, T4, TValue> FindService<T1, T2, T3, T4, TValue>(this Routine routine, string name)
        where T1 : struct, IIndex
        where T2 : struct, IIndex
        where T3 : struct, IIndex
        where T4 : struct, IIndex
    {
        Func<Service<TValue>> service = Find<TValue>(
            routine,
            name,
            [typeof(Axis<T1>), typeof(Axis<T2>), typeof(Axis<T3>), typeof(Axis<T4>)]
        );
        return (first, second, third, fourth) => service()[first.Index, second.Index, third.Index, fourth.Index];
    }

    /// <inheritdoc cref="FindService{T, TValue}"/>
    public static Func<T1, T2, T3, T4, T5, TValue> FindService<T1, T2, T3, T4, T5, TValue>(
        this Routine routine,
        string name
    )
        where T1 : struct, IIndex
        where T2 : struct, IIndex
        where T3 : struct, IIndex
        where T4 : struct, IIndex
        where T5 : struct, IIndex
    {
        Func<Service<TValue>> service = Find<TValue>(
            routine,
            name,
            [typeof(Axis<T1>), typeof(Axis<T2>), typeof(Axis<T3>), typeof(Axis<T4>), typeof(Axis<T5>)]
        );
        return (first, second, third, fourth, fifth) =>
            service()[first.Index, second.Index, third.Index, fourth.Index, fifth.Index];
    }

    private static Func<Service<TValue>> Find<TValue>(Routine routine, string name, Type[] axes)
    {
        ArgumentNullException.ThrowIfNull(routine);
        ArgumentNullException.ThrowIfNull(name);
        Model model = routine.Model;
        if (model.Find(name) is not Service<TValue> service || !HasAxes(service, axes))
        {
            IEnumerable<string> services = model
                .Members.Values.OfType<Service>()
                .Select(other => other.Info.MemberName);
            string hint = model.Find(name) is Service ? " of these types" : Spelling.Suggest(name, services);
            throw new KeyNotFoundException($"{model.Info.Name} has no service '{name}'{hint}");
        }
        return () =>
        {
            routine.FollowStateIfIdle();
            return routine.IsBoundAs(model) ? service : (Service<TValue>)routine.Model.Find(name)!;
        };
    }

    private static bool HasAxes(Service service, Type[] axes) =>
        service.AxisArray.Length == axes.Length
        && axes.Zip(service.AxisArray).All(pair => pair.First.IsInstanceOfType(pair.Second));
}
