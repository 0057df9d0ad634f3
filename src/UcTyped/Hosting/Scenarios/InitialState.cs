using System.Text.Json.Serialization;

namespace UcTyped;

/// <summary>The state of one unit or storage device before the first slot of a <see cref="Scenario"/>.</summary>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
public sealed record InitialState
{
    /// <summary>A generating unit.</summary>
    public string? Unit { get; init; }

    /// <summary>Whether the unit is on.</summary>
    public bool? On { get; init; }

    /// <summary>
    /// How long it has been on, or off. If <see cref="On"/> changes the status and this is null, long enough for
    /// anything.
    /// </summary>
    public double? Hours { get; init; }

    /// <summary>Its output in p.u., which is also the fixed output of a unit that is not controllable.</summary>
    public double? Output { get; init; }

    /// <summary>A storage device.</summary>
    public string? Storage { get; init; }

    /// <summary>The device's state of charge, as a fraction.</summary>
    public double? Soc { get; init; }
}
