using System.ComponentModel;

namespace UcTyped.CompilerServices;

/// <summary>
/// Lists what a class had when it was first released. Whatever it has gained since gives way to a namesake in a
/// subclass in another assembly. Compiled subclasses depend on the list, so it never changes.
/// </summary>
/// <param name="type">A routine, a result or a class of duals.</param>
/// <param name="names">The C# names of its members, separated by white space.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class FirstReleaseAttribute(Type type, string names) : Attribute
{
    /// <summary>The class.</summary>
    public Type Type { get; } = type;

    /// <summary>The C# names of its members, separated by white space.</summary>
    public string Names { get; } = names;
}
