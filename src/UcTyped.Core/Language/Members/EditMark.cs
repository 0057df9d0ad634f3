namespace UcTyped;

/// <summary>What the value of a parameter does not tell about how it was set.</summary>
internal enum EditMark : byte
{
    /// <summary>It is an edit if it differs from the case's.</summary>
    None,

    /// <summary>It was set, even if to the value that the case gave.</summary>
    Stated,

    /// <summary>It was multiplied, which leaves 0 and NaN as they are.</summary>
    Scaled,

    /// <summary>The library set it on the way to something else, and answers for its effect.</summary>
    Implied,
}
