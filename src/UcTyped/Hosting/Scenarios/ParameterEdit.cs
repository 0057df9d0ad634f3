using System.Text.Json.Serialization;

namespace UcTyped;

/// <summary>
/// A change to one parameter in a <see cref="Scenario"/>. It has exactly one of <see cref="Value"/>,
/// <see cref="Values"/> and <see cref="Scale"/>.
/// </summary>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
public sealed record ParameterEdit
{
    /// <summary>The parameter's published or C# name, such as <c>pd</c> or <c>RateA</c>.</summary>
    public required string Parameter { get; init; }

    /// <summary>An id for each of its first axes. The edit covers the whole of the axes that are left.</summary>
    public IReadOnlyList<string>? Ids { get; init; }

    /// <summary>One number for everything covered.</summary>
    public double? Value { get; init; }

    /// <summary>A number for each value covered, with the last axis running fastest.</summary>
    public IReadOnlyList<double>? Values { get; init; }

    /// <summary>A factor on everything covered.</summary>
    public double? Scale { get; init; }
}
