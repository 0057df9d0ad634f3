namespace UcTyped;

/// <summary>A routine's reference for a terminal.</summary>
internal static class TextReference
{
    public static string Write(Reference reference)
    {
        List<string> lines =
        [
            reference.Routine.Name,
            .. new[] { reference.Routine.Description, reference.Lineage }.Where(line => line.Length > 0),
        ];
        foreach ((string title, RoutineMember[] members) in reference.Sections)
        {
            lines.AddRange(["", title, new string('-', title.Length)]);
            foreach (RoutineMember member in members)
            {
                string?[] facts =
                [
                    member.Unit.Length > 0 ? $"in {member.Unit}" : null,
                    reference.Details(member),
                    member.MemberName.Equals(member.Name, StringComparison.OrdinalIgnoreCase)
                        ? null
                        : $"{member.MemberName} in C#",
                ];
                lines.Add(
                    $"{Reference.Signature(member)}  {string.Join(", ", facts.Where(fact => !string.IsNullOrEmpty(fact)))}".TrimEnd()
                );
                if (member.Description.Length > 0)
                    lines.Add($"    {member.Description}");
                lines.AddRange(Reference.FormulaLines(member).Select(line => $"        {line}".TrimEnd()));
            }
        }
        return string.Join('\n', lines) + "\n";
    }
}
