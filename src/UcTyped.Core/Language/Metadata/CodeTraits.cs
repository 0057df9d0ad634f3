using System.ComponentModel;

namespace UcTyped.CompilerServices;

/// <summary>What the generator saw of a method or a property, beside the names that it uses.</summary>
[Flags]
[EditorBrowsable(EditorBrowsableState.Never)]
public enum CodeTraits
{
    /// <summary>Nothing of note.</summary>
    None = 0,

    /// <summary>It overrides an inherited one.</summary>
    Overrides = 1,

    /// <summary>It has no member's attribute, and a class whose code is not recorded may override it.</summary>
    Virtual = 2,

    /// <summary>It runs code that may use anything of the routine.</summary>
    CallsUnknown = 4,

    /// <summary>It reads a value that can change, and that a shallow copy of the routine keeps.</summary>
    ReadsField = 8,

    /// <summary>It reads what a shallow copy does not keep: a collection, an object, a delegate or a static.</summary>
    ReadsShared = 16,

    /// <summary>It reads what may be set only after the constructor of <see cref="Routine"/> has run.</summary>
    ReadsUnset = 32,
}
