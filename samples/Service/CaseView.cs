namespace UcTyped.Samples.Service;

/// <summary>The names and ids that a scenario can use.</summary>
internal sealed record CaseView(
    string Routine,
    double BaseMva,
    Dictionary<string, IReadOnlyList<string>> Ids,
    Dictionary<string, string[]> Parameters
)
{
    public static CaseView Of(UC routine) =>
        new(
            routine.RoutineInfo.Name,
            routine.BaseMva,
            routine
                .Parameters.SelectMany(parameter => parameter.Axes)
                .Distinct()
                .ToDictionary(axis => axis.Info.Name, axis => axis.Ids),
            routine.Parameters.ToDictionary(
                parameter => parameter.Info.Name,
                parameter => parameter.Axes.Select(axis => axis.Info.Name).ToArray()
            )
        );
}
