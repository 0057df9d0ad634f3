namespace UcTyped.Cluster;

internal enum ReplyKind
{
    /// <summary>Ask again.</summary>
    Working,
    NeedsCase,
    NeedsParameters,
    Ready,
    Refused,
    Solved,

    /// <summary>The scenario is wrong.</summary>
    Invalid,
    Failed,

    /// <summary>The node no longer has the study, or is stopping.</summary>
    Dropped,
}

/// <summary>A node's answer.</summary>
/// <param name="Kind">What it says.</param>
/// <param name="Cause">Of a refusal or a failure.</param>
/// <param name="Workers">Of a node that is ready.</param>
/// <param name="Result">Of a solved scenario: the whole, a piece or nothing.</param>
/// <param name="Length">The bytes in the whole result.</param>
[GenerateSerializer]
[Immutable]
internal sealed record Reply(
    ReplyKind Kind,
    string Cause = "",
    int Workers = 0,
    ArraySegment<byte> Result = default,
    int Length = 0
);
