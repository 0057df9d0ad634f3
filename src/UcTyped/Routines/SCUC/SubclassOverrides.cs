namespace UcTyped.Routines;

/// <summary>The members of a routine that a class derived from it overrides.</summary>
/// <param name="subclass">The derived class, or the routine itself.</param>
/// <param name="routine">The routine.</param>
internal sealed class SubclassOverrides(RoutineInfo subclass, RoutineInfo routine)
{
    // Inherited members come first, and keep their places.
    private readonly Dictionary<string, string?> _bodies = routine
        .Members.Zip(subclass.Members)
        .Where(pair => pair.First.DeclaredBy != pair.Second.DeclaredBy)
        .ToDictionary(pair => pair.First.MemberName, pair => pair.Second.Formula);

    public bool Overrides(string member) => _bodies.ContainsKey(member);

    /// <summary>Whether a member is overridden by a body that does not call the inherited one.</summary>
    public bool Replaces(string member) =>
        _bodies.TryGetValue(member, out string? body) && body?.Contains("base.", StringComparison.Ordinal) != true;
}
