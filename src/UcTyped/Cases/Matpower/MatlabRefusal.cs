namespace UcTyped.Cases;

/// <summary>Abandons a statement that is more than simple arithmetic. The parser reports it, and goes on.</summary>
internal sealed class MatlabRefusal(string reason) : Exception(reason);
