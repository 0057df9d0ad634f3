namespace UcTyped;

/// <summary>
/// A routine's reference as Markdown: a table for members without a body, and a list with code for the others.
/// </summary>
internal static class MarkdownReference
{
    public static string Write(Reference reference)
    {
        List<string> lines = [$"## {Escape(reference.Routine.Name)}"];
        if ($"{reference.Routine.Description} {reference.Lineage}".Trim() is { Length: > 0 } introduction)
            lines.AddRange(["", Escape(introduction)]);
        foreach ((string title, RoutineMember[] members) in reference.Sections)
        {
            lines.AddRange(["", $"### {title}"]);
            if (members.All(member => member.Formula is null))
            {
                lines.AddRange([
                    "",
                    "| name | in C# | description | unit | details |",
                    "|---|---|---|---|---|",
                    .. members.Select(member => TableRow(reference, member)),
                ]);
            }
            else
            {
                lines.AddRange(members.SelectMany(member => Entry(reference, member)));
            }
        }
        return string.Join('\n', lines) + "\n";
    }

    private static string TableRow(Reference reference, RoutineMember member) =>
        $"| {Escape(Reference.Signature(member))} | `{member.MemberName}` | "
        + $"{Escape(member.Description)} | {Escape(member.Unit)} | {Escape(reference.Details(member))} |";

    private static string[] Entry(Reference reference, RoutineMember member)
    {
        string[] facts = [$"`{member.MemberName}`", Escape(member.Unit), Escape(reference.Details(member))];
        string heading =
            $"**{Escape(Reference.Signature(member))}** ({string.Join(", ", facts.Where(fact => fact.Length > 0))}). {Escape(member.Description)}".TrimEnd();
        if (member.Formula is null)
            return ["", heading];
        string fence = "```";
        while (member.Formula.Contains(fence, StringComparison.Ordinal))
            fence += '`';
        return ["", heading, "", fence, .. Reference.FormulaLines(member), fence];
    }

    /// <summary>
    /// Brackets make a link only before a parenthesis, and are common in names, so they are otherwise left as they are.
    /// </summary>
    private static string Escape(string text) =>
        string.Concat(
                text.ReplaceLineEndings(" ")
                    .Select(letter =>
                        "\\`*_<|$&#".Contains(letter, StringComparison.Ordinal) ? $"\\{letter}" : letter.ToString()
                    )
            )
            .Replace("](", "]\\(", StringComparison.Ordinal);
}
