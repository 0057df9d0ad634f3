using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace UcTyped.Generators.Diagnostics;

/// <summary>
/// A diagnostic that compares by value. Its location stays in the user's syntax tree, so that pragmas and code fixes
/// apply.
/// </summary>
internal sealed record Finding(DiagnosticDescriptor Rule, Location Location, EquatableArray<string> Arguments)
{
    // A code fix reads the arguments from the properties "0", "1" and so on.
    public Diagnostic ToDiagnostic() =>
        Diagnostic.Create(
            Rule,
            Location,
            Enumerable.Range(0, Arguments.Count).ToImmutableDictionary(i => $"{i}", i => (string?)Arguments[i]),
            [.. Arguments]
        );
}

internal sealed class Findings : List<Finding>
{
    /// <summary>Always false, so that a check can report and fail in one expression.</summary>
    public bool Report(DiagnosticDescriptor rule, Location location, params string[] arguments)
    {
        var finding = new Finding(rule, location, [.. arguments]);
        if (!Contains(finding))
            Add(finding);
        return false;
    }
}
