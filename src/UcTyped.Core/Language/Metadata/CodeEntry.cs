using System.ComponentModel;

namespace UcTyped.CompilerServices;

/// <summary>What the methods, or the property, of one name in one class do.</summary>
/// <param name="name">The name in C#.</param>
/// <param name="traits">What the generator saw.</param>
/// <param name="uses">The names of the routine's methods and properties that they use, separated by spaces.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CodeEntry(string name, CodeTraits traits, string uses)
{
    internal string Name => name;

    internal CodeTraits Traits => traits;

    internal string[] Uses => field ??= uses.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
