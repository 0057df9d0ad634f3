namespace UcTyped.Generators.Models;

/// <summary>
/// The names by which generated code reaches that of its bases. Compiled routines depend on them, so they never change.
/// </summary>
internal static class GeneratedNames
{
    public static string Field(string key) => "__" + key.Replace(".", "__");

    /// <summary>
    /// The class that holds the twins of a class's static helpers, given the names from the outermost type in.
    /// </summary>
    public static string Companion(IEnumerable<string> types) => string.Join("__", types) + "__Formulas";

    public static string Loop(string member) => "Loop_" + member;

    public static string Lowered(string member, BodyKind kind) =>
        kind switch
        {
            BodyKind.Row => "Row_",
            BodyKind.Terms => "Terms_",
            BodyKind.Data => "Compute_",
            _ => "Value_",
        } + member;

    public static string Lowered(string member, MemberKind kind) => Lowered(member, BodyOf(kind));

    public static BodyKind BodyOf(MemberKind kind) =>
        kind switch
        {
            MemberKind.Constraint or MemberKind.Cut => BodyKind.Row,
            MemberKind.Expression or MemberKind.Objective => BodyKind.Terms,
            MemberKind.Output => BodyKind.Value,
            _ => BodyKind.Data,
        };

    /// <summary>Whether a name is one that would be generated for one of the members.</summary>
    public static bool IsGeneratedFor(string name, Func<string, bool> isMember) =>
        name is "Info" or "GeneratedInfo" or "DeclareGenerated" or "CreateGeneratedResult"
        || Array.Exists(["__", "Loop_", "Row_", "Terms_", "Compute_", "Value_"], prefix =>
            name.StartsWith(prefix, StringComparison.Ordinal) && isMember(name.Substring(prefix.Length))
        );
}
