using UcTyped.Binding;

namespace UcTyped.Auditing;

/// <summary>
/// Refuses an edit whose only meaning is to change a subset. An axis keeps the elements that the case gave it, so the
/// edit would be lost whole.
/// </summary>
internal sealed class SubsetEdits(Model model)
{
    private Parameter[]? _readBySubsetsOnly;
    private long _versionsChecked;

    /// <summary>The edited parameters that the test of a subset may read.</summary>
    public static Parameter[] EditsRead(Model model, Axis subset) =>
        Array.FindAll(model.Parameters, parameter =>
            parameter.HasEdits && model.Info.Readers.Of(subset.Info).MayUse(parameter.Info)
        );

    public static string Explain(Axis subset, Parameter[] edited) =>
        $"{string.Join(" and ", edited.Select(parameter => parameter.Info.Name))}, as set, would change "
        + $"{subset.Info.MemberName}, but a subset keeps the elements that the case gave it: "
        + "change the case and make a new routine";

    /// <exception cref="CaseException">There is such an edit.</exception>
    public void RequireNoneLost()
    {
        long versions = 0;
        foreach (Parameter parameter in model.Parameters)
            versions += parameter.Version;
        if (versions == _versionsChecked)
            return;

        _readBySubsetsOnly ??= Array.FindAll(model.Parameters, parameter =>
            !model.Info.Readers.BesideSubsets.MayUse(parameter.Info)
            && Array.Exists(model.SubsetChecks, check => model.Info.Readers.Of(check.Axis.Info).MayUse(parameter.Info))
        );
        if (Array.Exists(_readBySubsetsOnly, parameter => parameter.HasEdits))
            Check(_readBySubsetsOnly);
        _versionsChecked = versions;
    }

    private void Check(Parameter[] suspects)
    {
        using var others = new LoadedValues([.. model.Parameters.Except(suspects)]);
        foreach ((Axis subset, Func<bool> isCurrent) in model.SubsetChecks)
        {
            if (EditsRead(model, subset) is { Length: > 0 } edited && !isCurrent())
                throw new CaseException([new Problem(Explain(subset, edited))]);
        }
    }
}
