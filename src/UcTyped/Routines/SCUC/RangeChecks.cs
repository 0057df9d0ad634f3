namespace UcTyped.Routines;

/// <summary>
/// Checks of a parameter's range, through what any subclass can call. NaN passes where it is the default.
/// </summary>
internal readonly struct RangeChecks(Findings errors, Axis<Slot> slots)
{
    public void Require(Allowed allowed, Param parameter)
    {
        if (Fault(parameter, parameter.Value, allowed) is { } cause)
            errors.Add(parameter, cause);
    }

    public void Require<T>(Allowed allowed, Axis<T> axis, params ReadOnlySpan<Param<T>> parameters)
        where T : struct, IIndex
    {
        foreach (Param<T> parameter in parameters)
        {
            foreach (T element in axis)
            {
                if (Fault(parameter, parameter[element], allowed) is { } cause)
                    errors.Add(parameter, element, cause);
            }
        }
    }

    public void RequireBySlot<T>(Allowed allowed, Axis<T> axis, params ReadOnlySpan<Param<T, Slot>> parameters)
        where T : struct, IIndex
    {
        foreach (Param<T, Slot> parameter in parameters)
        {
            ReadOnlySpan<double> values = parameter.AsSpan();
            for (int flat = 0; flat < values.Length; flat++)
            {
                if (!double.IsNaN(values[flat]) && Fault(parameter, values[flat], allowed) is { } cause)
                    errors.Add(parameter, axis[flat / slots.Count], slots[flat % slots.Count], cause);
            }
        }
    }

    /// <summary>Checks a value and the values that replace it by slot.</summary>
    public void RequireBoth<T>(Allowed allowed, Axis<T> axis, Param<T> own, Param<T, Slot> bySlot)
        where T : struct, IIndex
    {
        Require(allowed, axis, own);
        RequireBySlot(allowed, axis, bySlot);
    }

    /// <summary>Checks that a lower limit is not above an upper one, in any slot.</summary>
    public void RequireOrder<T>(
        Axis<T> axis,
        Param<T> low,
        Param<T, Slot> slotLow,
        Param<T> high,
        Param<T, Slot> slotHigh
    )
        where T : struct, IIndex
    {
        foreach (T element in axis)
        {
            foreach (Slot t in slots)
            {
                bool hasLow = !double.IsNaN(slotLow[element, t]);
                bool hasHigh = !double.IsNaN(slotHigh[element, t]);
                double least = hasLow ? slotLow[element, t] : low[element];
                double most = hasHigh ? slotHigh[element, t] : high[element];
                if (!(least > most))
                    continue;
                string cause = FormattableString.Invariant(
                    $"{ColumnOf(low)} ({least}) is above {ColumnOf(high)} ({most})"
                );
                if (hasLow || hasHigh)
                    errors.Add(hasLow ? slotLow : slotHigh, element, t, cause);
                else
                    errors.Add(low, element, cause);
                break;
            }
        }
    }

    private static string ColumnOf(Parameter parameter) =>
        (parameter.Info.Declaration as ParamAttribute)?.Source?.Split('.')[^1] ?? parameter.Info.Name;

    private static string? Fault(Parameter parameter, double value, Allowed allowed) =>
        allowed.Includes(value)
        || (double.IsNaN(value) && parameter.Info.Declaration is ParamAttribute { Default: double.NaN })
            ? null
            : FormattableString.Invariant($"{ColumnOf(parameter)} must be {allowed.Wording}, not {value}");
}
