using System.Text.Json.Serialization;

namespace UcTyped;

/// <summary>
/// A factor on the demand in a <see cref="Scenario"/>: of the whole system, of one area, or of one load.
/// </summary>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
public sealed record LoadScaling
{
    /// <summary>The factor, 0 or more.</summary>
    public required double Scale { get; init; }

    /// <summary>The area; null for all.</summary>
    public string? Area { get; init; }

    /// <summary>One load, which is scaled in every slot.</summary>
    public string? Load { get; init; }

    /// <summary>The first slot scaled; null for the horizon's first.</summary>
    public string? From { get; init; }

    /// <summary>The last slot scaled; null for the horizon's last.</summary>
    public string? To { get; init; }
}
