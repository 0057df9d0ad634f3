namespace UcTyped;

/// <summary>
/// Says that inherited cuts still hold under this class's overrides. It cannot bring back a cut that the base class has
/// lost.
/// </summary>
/// <param name="cuts">The names of the cuts; none for all.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class VouchesForCutsAttribute(params string[] cuts) : Attribute
{
    /// <summary>The names of the cuts; none for all.</summary>
    public IReadOnlyList<string> Cuts { get; } = cuts;

    /// <summary>Further members that the cuts follow from in this class.</summary>
    public string[] Given { get; set; } = [];
}
