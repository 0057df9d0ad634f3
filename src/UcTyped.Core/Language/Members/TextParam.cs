namespace UcTyped;

/// <summary>A column of text, such as each unit's fuel. It cannot be changed.</summary>
public sealed class TextParam<T> : IndexedMember
    where T : struct, IIndex
{
    internal TextParam(RoutineMember info, Axis axis)
        : base(info, [axis]) { }

    /// <summary>An element's text, trimmed; empty where the data has none.</summary>
    public string this[T element] => Texts[element.Index];

    internal string[] Texts { get; set; } = [];
}
