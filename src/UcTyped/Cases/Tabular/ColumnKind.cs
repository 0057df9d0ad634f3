namespace UcTyped.Cases;

/// <summary>What a column holds, as far as its heading tells.</summary>
internal enum ColumnKind
{
    /// <summary>Nothing in the library reads it, though a subclass may.</summary>
    Unknown,

    /// <summary>Ids, words or lists, in which no mark separates thousands.</summary>
    Text,

    Numbers,
}
