using UcTyped.Binding;

namespace UcTyped.Auditing;

/// <summary>
/// Warns of the edits that the rows do not follow. There is one warning of a kind for each parameter.
/// </summary>
internal sealed class EditAudit(Model model, Effects effects, Findings warnings)
{
    private Readers Readers => model.Info.Readers;

    public void Run()
    {
        foreach (Parameter parameter in model.Parameters.Where(parameter => parameter.Marks.Length > 0))
        {
            Parameter[] series = Array.FindAll(model.Parameters, other => IsSeriesOf(other, parameter));
            // Whoever has set an element's series too has seen to it.
            int[] asked =
            [
                .. Enumerable
                    .Range(0, parameter.Size)
                    .Where(parameter.IsAskedFor)
                    .Where(flat => !Array.Exists(series, one => PlacesOf(one, flat).Any(one.IsAskedFor))),
            ];
            if (asked.Length == 0 || Array.Exists(series, one => WarnOfSeries(one, parameter, asked)))
                continue;
            if (!WarnOfScale(parameter, asked))
                WarnOfUnread(parameter, asked);
        }
        WarnOfSubsets();
    }

    private static string? ColumnOf(Parameter parameter) =>
        ((ParamAttribute)parameter.Info.Declaration).Source?.Split('.')[^1];

    /// <summary>Whether one is the other's column over one more axis, and optional. It then comes first.</summary>
    private static bool IsSeriesOf(Parameter series, Parameter usual) =>
        series is { IsOptional: true, Size: > 0 }
        && usual.AxisArray.Length > 0
        && series.AxisArray.SkipLast(1).SequenceEqual(usual.AxisArray)
        && ColumnOf(usual) is { } column
        && column.Equals(ColumnOf(series), StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<int> PlacesOf(Parameter series, int element) =>
        Enumerable.Range(element * series.AxisArray[^1].Count, series.AxisArray[^1].Count);

    /// <summary>The number of places in which a series says otherwise than the edit meant.</summary>
    private static int PlacesReplaced(Parameter series, Parameter usual, int flat)
    {
        double harmless = usual.Marks[flat] == EditMark.Scaled ? 0 : usual.Data[flat];
        return PlacesOf(series, flat)
            .Count(place => !double.IsNaN(series.Data[place]) && series.Data[place] != harmless);
    }

    private bool WarnOfSeries(Parameter series, Parameter usual, int[] asked)
    {
        int[] replaced = [.. asked.Where(flat => PlacesReplaced(series, usual, flat) > 0)];
        if (replaced.Length == 0 || !Readers.OfRows.MayUse(series.Info))
            return false;

        Axis axis = series.AxisArray[^1];
        int places = PlacesReplaced(series, usual, replaced[0]);
        string share = FormattableString.Invariant($"{places} of {axis.Count} {axis.Key}s");
        string cause = $"{Phrases.Naming(series)} replaces it in {share}, so set that too";
        warnings.AddAt(usual, replaced[0], cause + Phrases.AndMore(replaced.Length));
        return true;
    }

    private bool WarnOfScale(Parameter parameter, int[] asked)
    {
        bool isLost = Array.TrueForAll(asked, flat =>
            parameter.Marks[flat] == EditMark.Scaled
            && !parameter.IsEdited(flat)
            && (parameter.Data[flat] == 0 || !double.IsFinite(parameter.Data[flat]))
        );
        if (isLost)
        {
            warnings.Add(
                $"scaling {parameter.Info.Name} has no effect: the values scaled are 0, unlimited or not given"
            );
        }
        return isLost;
    }

    private void WarnOfUnread(Parameter parameter, int[] asked)
    {
        if (!Readers.OfAnything.MayUse(parameter.Info))
        {
            string cause = $"this has no effect, since {model.Info.Name} never reads it";
            warnings.AddAt(parameter, asked[0], cause + Phrases.AndMore(asked.Length));
            return;
        }
        if (!Readers.OfRows.MayUse(parameter.Info) || Readers.BesideRows.MayUse(parameter.Info))
            return;
        if (!Readers.BesideSubsets.MayUse(parameter.Info) || !effects.CanTry(parameter))
            return;

        int[][] idle = [.. Likeness.Groups(model, parameter, asked).Where(group => effects.AreIdle(parameter, group))];
        if (idle.Length == 0)
            return;

        string reason = Phrases.Because(effects.Shadows(parameter, idle[0]));
        string more = Phrases.AndMore(idle.Sum(group => group.Length));
        warnings.AddAt(parameter, idle[0][0], $"this has no effect, since {reason}{more}");
    }

    private void WarnOfSubsets()
    {
        for (int i = 0; i < model.SubsetChecks.Length; i++)
        {
            Parameter[] edited = SubsetEdits.EditsRead(model, model.SubsetChecks[i].Axis);
            if (edited.Length > 0 && !effects.Replica.SubsetChecks[i].IsCurrent())
                warnings.Add(SubsetEdits.Explain(model.SubsetChecks[i].Axis, edited));
        }
    }
}
