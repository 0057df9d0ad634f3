using UcTyped.Export;

namespace UcTyped;

public sealed partial class RoutineInfo
{
    /// <summary>The reference as plain text: variables, constraints with their formulas, services and parameters, with units and sources.</summary>
    /// <param name="inherited">False to list only what this class adds or overrides.</param>
    public string ToText(bool inherited = true) => TextReference.Write(new Reference(this, inherited));

    /// <summary>The reference as Markdown, under a second-level heading.</summary>
    /// <param name="inherited">False to list only what this class adds or overrides.</param>
    public string ToMarkdown(bool inherited = true) => MarkdownReference.Write(new Reference(this, inherited));
}
