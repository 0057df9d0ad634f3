using UcTyped.Cases;

namespace UcTyped.Hosting;

/// <summary>Applies edits by name, to any routine.</summary>
internal static class ParameterEdits
{
    public static void Apply(ScenarioDraft draft, ParameterEdit edit)
    {
        if (Find(draft, edit.Parameter ?? "") is not { } parameter)
            return;
        if (
            (edit.Value, edit.Values, edit.Scale)
            is not ((not null, null, null) or (null, not null, null) or (null, null, not null))
        )
        {
            draft.Fail($"give exactly one of value, values and scale for {parameter.Info.Name}");
            return;
        }
        IReadOnlyList<string> ids = edit.Ids ?? [];
        if (Locate(draft, parameter, ids) is not (int start, int count))
            return;

        Span<double> covered = draft.ValuesOf(parameter).Slice(start, count);
        draft.Name(parameter, start..(start + count), edit.Scale is null ? EditMark.Stated : EditMark.Scaled);
        if (edit.Scale is null && GridEdits.StatedTwinOf(draft.Routine, parameter) is { } stated)
            draft.ValuesOf(stated).Slice(start, count).Fill(1);
        if (edit.Value is { } value)
        {
            covered.Fill(value);
        }
        else if (edit.Scale is { } scale)
        {
            if (double.IsFinite(scale))
                Multiply(covered, scale);
            else
                draft.Fail($"scale must be a finite number, not {scale}");
        }
        else if (edit.Values!.Count == count)
        {
            for (int i = 0; i < count; i++)
                covered[i] = edit.Values[i];
        }
        else
        {
            string each =
                ids.Count == parameter.AxisArray.Length
                    ? ""
                    : $", one for each {Keys(parameter.AxisArray.Skip(ids.Count))}";
            draft.Fail($"values must list {count} for {parameter.Info.Name}{each}, not {edit.Values.Count}");
        }
    }

    public static void Multiply(Span<double> values, double factor)
    {
        foreach (ref double value in values)
            value *= factor;
    }

    private static (int Start, int Count)? Locate(ScenarioDraft draft, Parameter parameter, IReadOnlyList<string> ids)
    {
        Axis[] axes = parameter.AxisArray;
        if (ids.Count > axes.Length)
        {
            string takes = axes.Length == 0 ? "is one number and takes no ids" : $"is indexed by {Keys(axes)}";
            draft.Fail($"{parameter.Info.Name} {takes}, but ids lists {ids.Count}");
            return null;
        }
        int start = 0;
        int count = parameter.Size;
        for (int i = 0; i < ids.Count; i++)
        {
            int position = draft.Find(axes[i], ids[i]);
            if (position < 0)
                return null;
            count /= axes[i].Count;
            start += position * count;
        }
        return (start, count);
    }

    private static string Keys(IEnumerable<Axis> axes) => string.Join(" and ", axes.Select(axis => axis.Key));

    private static Parameter? Find(ScenarioDraft draft, string name)
    {
        Parameter[] all = draft.Routine.Model.Parameters;
        Parameter? found = Array.Find(all, parameter => parameter.Info.Name == name)
            ?? Array.Find(all, parameter => parameter.Info.MemberName == name);
        if (found is null)
            draft.Fail($"{Explain(draft.Routine, name)}");
        return found;
    }

    private static string Explain(Routine routine, string name)
    {
        if (
            routine.RoutineInfo.Members.FirstOrDefault(member => member.Name == name || member.MemberName == name) is
            { } other
        )
        {
            return other.Kind switch
            {
                MemberKind.Service => $"{other.Name} is computed from parameters, and follows when they are edited",
                MemberKind.Parameter => $"{other.Name} holds ids or text, which only the case can change",
                _ => $"{other.Name} is not a parameter but of the kind {other.Kind.ToString().ToLowerInvariant()}",
            };
        }

        // People know the file's columns better than the published names: p0 is pd for a load and pg0 for a unit.
        string[] readers =
        [
            .. routine
                .Model.Parameters.Select(parameter =>
                    (parameter.Info.Name, ((ParamAttribute)parameter.Info.Declaration).Source)
                )
                .Where(reader =>
                    reader.Source == name || (reader.Source?.EndsWith($".{name}", StringComparison.Ordinal) ?? false)
                )
                .Select(reader => $"'{reader.Name}' ({reader.Source})"),
        ];
        string hint =
            readers.Length > 0
                ? $"; did you mean {string.Join(" or ", readers)}?"
                : Spelling.Suggest(name, routine.Model.Parameters.Select(parameter => parameter.Info.Name));
        return $"{routine.RoutineInfo.Name} has no parameter {FileFindings.Quote(name)}{hint}";
    }
}
