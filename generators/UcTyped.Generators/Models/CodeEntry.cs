namespace UcTyped.Generators.Models;

/// <summary>The library's <c>CodeTraits</c>, with the same numbers: compiled routines record them.</summary>
[Flags]
internal enum CodeTraits
{
    None = 0,
    Overrides = 1,
    Virtual = 2,
    CallsUnknown = 4,
    ReadsField = 8,
    ReadsShared = 16,
    ReadsUnset = 32,
}

/// <summary>What the methods or the property of one name do, and the names that they use on the routine.</summary>
internal sealed record CodeEntry(string Name, CodeTraits Traits, EquatableArray<string> Uses);
