namespace UcTyped.Export;

/// <summary>How files spell a status. Scripts rely on these, so they do not follow the enum's names.</summary>
internal static class StatusNames
{
    private static readonly (SolveStatus Status, string Name)[] Names =
    [
        (SolveStatus.Optimal, "optimal"),
        (SolveStatus.TimeLimit, "timeLimit"),
        (SolveStatus.Cancelled, "cancelled"),
        (SolveStatus.Infeasible, "infeasible"),
        (SolveStatus.Unbounded, "unbounded"),
        (SolveStatus.Feasible, "feasible"),
    ];

    public static string Of(SolveStatus status) => Array.Find(Names, entry => entry.Status == status).Name;

    public static SolveStatus? Parse(string name) =>
        Array.Find(Names, entry => entry.Name == name) is { Name: not null } found ? found.Status : null;
}
