using System.ComponentModel;

namespace UcTyped.CompilerServices;

/// <summary>How the left side of a row compares with the right.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum Sense
{
    /// <summary>There is no row.</summary>
    None,

    /// <summary>Left ≤ right.</summary>
    AtMost,

    /// <summary>Left ≥ right.</summary>
    AtLeast,

    /// <summary>Left = right.</summary>
    Equal,

    /// <summary>A formula between two numbers.</summary>
    Between,
}
