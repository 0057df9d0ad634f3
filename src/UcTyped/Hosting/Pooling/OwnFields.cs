using System.Collections;
using System.Reflection;
using UcTyped.CompilerServices;

namespace UcTyped.Hosting;

/// <summary>The fields that subclasses add to a routine, as they were before it was lent to a caller.</summary>
internal sealed class OwnFields
{
    private readonly Routine _routine;
    private readonly Kept[] _fields;

    public OwnFields(Routine routine)
    {
        _routine = routine;
        _fields = [.. routine.RoutineInfo.OwnFields.Select(field => Keep(field, field.GetValue(routine)))];
    }

    /// <summary>
    /// Puts the values back. False if the caller changed, or may have changed, an object behind them.
    /// </summary>
    public bool TryRestore()
    {
        Kept[] changed = Array.FindAll(_fields, kept => !IsSame(kept.Value, kept.Field.GetValue(_routine)));
        CodeMap code = _routine.RoutineInfo.CodeMap;
        bool mayReadObjects = !code.IsComplete || code.StateRead.HasFlag(CodeTraits.ReadsShared);
        if (Array.Exists(_fields, kept => kept.IsOpaque) && (mayReadObjects || changed.Length > 0))
            return false;
        if (Array.Exists(_fields, kept => kept.Items is { } items && !items.SequenceEqual(ItemsOf(kept.Value)!)))
            return false;
        // Only the routine's own disposal would free it.
        if (Array.Exists(changed, kept => kept.Field.GetValue(_routine) is IDisposable))
            return false;
        foreach (Kept kept in changed)
            kept.Field.SetValue(_routine, kept.Value);
        return true;
    }

    private static Kept Keep(FieldInfo field, object? value)
    {
        object?[]? items = ItemsOf(value);
        bool isOpaque = items is null ? !IsPlain(value) : !Array.TrueForAll(items, IsPlain);
        return new Kept(field, value, items, isOpaque);
    }

    // A struct may define equality on only a part of itself, so it is always put back.
    private static bool IsSame(object? before, object? after) =>
        before is ValueType ? IsPlain(before) && before.Equals(after) : ReferenceEquals(before, after);

    private static bool IsPlain(object? value) =>
        value
            is null
                or string
                or decimal
                or Enum
                or IIndex
                or TimeSpan
                or DateTime
                or DateOnly
                or Case
                or TableSet
                or Axis
        || value.GetType().IsPrimitive;

    /// <summary>The contents of an array or of one of the framework's collections; null for anything else.</summary>
    private static object?[]? ItemsOf(object? value) =>
        value switch
        {
            Array array => [.. array],
            _ when value?.GetType().Namespace != typeof(List<>).Namespace => null,
            IDictionary map => [.. map.Keys, .. map.Values],
            IEnumerable list => [.. list],
            _ => null,
        };

    private sealed record Kept(FieldInfo Field, object? Value, object?[]? Items, bool IsOpaque);
}
