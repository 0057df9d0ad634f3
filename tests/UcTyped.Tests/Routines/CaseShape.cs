namespace UcTyped.Tests.Routines;

/// <summary>The size of a random case, and the features that it may have.</summary>
internal sealed record CaseShape
{
    public int Buses { get; init; } = 5;

    /// <summary>Thermal units. Wind and a battery come on top.</summary>
    public int Units { get; init; } = 5;

    public int Slots { get; init; } = 8;

    /// <summary>Null to draw it.</summary>
    public double? SlotHours { get; init; }

    public bool Reserves { get; init; } = true;

    public bool Shedding { get; init; } = true;

    public bool Quadratic { get; init; } = true;

    /// <summary>A must-run unit W with limits for each slot, which is also the device PV1.</summary>
    public bool Wind { get; init; } = true;

    /// <summary>A must-run unit BAT, which is the device E1.</summary>
    public bool Storage { get; init; } = true;

    /// <summary>One area, and the columns and the reserve table that <see cref="PglibUC"/> reads.</summary>
    public bool Pglib { get; init; }

    /// <summary>The default shape with what a built-in routine models.</summary>
    public static CaseShape For(string routine) =>
        routine == nameof(PglibUC)
            ? new CaseShape
            {
                Pglib = true,
                Storage = false,
                Shedding = false,
            }
            : new CaseShape
            {
                Storage =
                    routine
                        is nameof(UCES)
                            or nameof(UCAsPublished)
                            or nameof(SCUC)
                            or nameof(EgretUC)
                            or nameof(UcjlUC),
            };
}
