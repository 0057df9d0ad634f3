using System.Globalization;

namespace UcTyped;

/// <summary>What a routine's reference says, whatever its format.</summary>
internal sealed class Reference(RoutineInfo routine, bool inherited)
{
    private static readonly (MemberKind Kind, string Title)[] Order =
    [
        (MemberKind.Variable, "Variables"),
        (MemberKind.Objective, "Objective"),
        (MemberKind.Constraint, "Constraints"),
        (MemberKind.Expression, "Expressions"),
        (MemberKind.Output, "Outputs"),
        (MemberKind.Cut, "Cuts"),
        (MemberKind.Service, "Services"),
        (MemberKind.Parameter, "Parameters"),
        (MemberKind.Axis, "Axes"),
    ];

    public RoutineInfo Routine => routine;

    /// <summary>Where the routine comes from; empty for one with no base.</summary>
    public string Lineage =>
        routine.Base switch
        {
            null => "",
            { } parent when inherited => $"Derives from {parent.Name}.",
            { } parent => $"Derives from {parent.Name}. Only what it adds or overrides is listed.",
        };

    public IEnumerable<(string Title, RoutineMember[] Members)> Sections =>
        from section in Order
        let members = routine
            .Members.Where(member => member.Kind == section.Kind && (inherited || member.DeclaredBy == routine))
            .ToArray()
        where members.Length > 0
        select (section.Title, members);

    public static string Signature(RoutineMember member) =>
        member.Indices.Count == 0 || member.Kind == MemberKind.Axis
            ? member.Name
            : $"{member.Name}[{string.Join(", ", member.Indices)}]";

    /// <summary>The body's lines, without the indentation that they had in the source.</summary>
    public static string[] FormulaLines(RoutineMember member)
    {
        string[] lines = member.Formula?.ReplaceLineEndings("\n").Split('\n') ?? [];
        if (lines.Length < 2)
            return lines;
        int margin = lines
            .Skip(1)
            .Where(line => line.Trim().Length > 0)
            .Select(line => line.Length - line.TrimStart().Length)
            .DefaultIfEmpty()
            .Min();
        string hang = lines[0].StartsWith('{') ? "" : "    ";
        return [lines[0], .. lines.Skip(1).Select(line => (hang + line[Math.Min(margin, line.Length)..]).TrimEnd())];
    }

    /// <summary>The source, domain, bounds and default, and the class that the member comes from.</summary>
    public string Details(RoutineMember member)
    {
        string?[] declared = member.Declaration switch
        {
            VarAttribute variable =>
            [
                variable.Domain.ToString().ToLowerInvariant(),
                Limit(">=", variable.Lower),
                Limit("<=", variable.Upper),
            ],
            ParamAttribute parameter =>
            [
                parameter.Source is null ? "set in code" : $"from {parameter.Source}",
                DefaultOf(parameter),
            ],
            AxisAttribute { Table: { } table } => [$"the rows of {table}"],
            AxisAttribute { Where: { } test } => [$"the subset where {test}"],
            AxisAttribute axis => [axis.From is null ? $"{axis.Count} elements" : $"made by {axis.From}"],
            ConstraintAttribute { Lazy: true } => ["lazy"],
            ExpressionAttribute { IsCost: true } => ["a kind of cost"],
            CutAttribute { ImpliedBy.Count: > 0 } cut => [$"implied by {string.Join(", ", cut.ImpliedBy)}"],
            _ => [],
        };
        string? origin = member switch
        {
            { Overrides: { } replaced } => $"{member.DeclaredBy.Name} overrides {replaced.DeclaredBy.Name}",
            _ when inherited && member.DeclaredBy.Base is not null => $"added by {member.DeclaredBy.Name}",
            _ => null,
        };
        return string.Join(", ", declared.Append(RoleOf(member)).Append(origin).OfType<string>());
    }

    private static string? RoleOf(RoutineMember member) =>
        member.Declaration switch
        {
            AxisAttribute { BelongsTo: { } holder } => $"owned through {holder}",
            AxisAttribute { Role: AxisRole.Time } => "time",
            AxisAttribute { Role: AxisRole.Owner } => "owners",
            _ => member.Market is { } market ? $"clears the {market} market" : null,
        };

    private static string? Limit(string sense, double bound) =>
        double.IsFinite(bound) ? string.Create(CultureInfo.InvariantCulture, $"{sense} {bound}") : null;

    private static string? DefaultOf(ParamAttribute parameter) =>
        parameter switch
        {
            { HasDefault: false } => null,
            { Default: double.NaN } => "optional",
            _ => string.Create(CultureInfo.InvariantCulture, $"default {parameter.Default}"),
        };
}
