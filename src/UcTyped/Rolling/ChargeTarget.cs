namespace UcTyped.Rolling;

/// <summary>Where storage must end a window that stops short of the horizon's end.</summary>
internal enum ChargeTarget
{
    /// <summary>
    /// On the straight line from the initial to the final state of charge. With no target, every window would empty it.
    /// </summary>
    OnCourse,

    /// <summary>Anywhere from which charging at full power still reaches the final state.</summary>
    WithinReach,

    /// <summary>Anywhere.</summary>
    Free,
}
