using System.Text.Json.Serialization;

namespace UcTyped;

/// <summary>One unit, line or bus that is out in a <see cref="Scenario"/>.</summary>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
public sealed record Outage
{
    /// <summary>A generating unit.</summary>
    public string? Unit { get; init; }

    /// <summary>A line or a DC link, which is out in every slot.</summary>
    public string? Line { get; init; }

    /// <summary>A bus, which is out in every slot with everything at it.</summary>
    public string? Bus { get; init; }

    /// <summary>The first slot in which the unit is out; null for the horizon's first.</summary>
    public string? From { get; init; }

    /// <summary>The last slot in which the unit is out; null for the horizon's last.</summary>
    public string? To { get; init; }
}
