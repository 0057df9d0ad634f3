namespace UcTyped.Routines;

/// <summary>What a call for reserve asks of a unit.</summary>
internal enum ReserveKind
{
    /// <summary>To raise its output while it is on.</summary>
    Running,

    /// <summary>To start.</summary>
    Standby,

    /// <summary>To lower its output.</summary>
    Down,
}
